// Floating-point numbers, and what can be said of them with no proof.
import type { Term, Theorem } from '../../../kernel/index.ts';
import { EXACT_DIGITS, smallValue, type Natural } from '../digits/digits.ts';
import type { Scale } from './scales.ts';

/** `large_float scale magnitude`, where the magnitude's last digit is not 0. Zero is `&0`. */
export class Float {
  declare readonly scale: Scale;
  declare readonly magnitude: Natural;
  declare readonly term: Term;
  /** `⊢ &0 <= x` or `⊢ x <= &0`, once it has been asked for. */
  declare signTheorem: Theorem | null;

  constructor(scale: Scale, magnitude: Natural, term: Term) {
    this.scale = scale;
    this.magnitude = magnitude;
    this.term = term;
    this.signTheorem = null;
  }

  /** The value is `mantissa * 100 ** exponent`. */
  get mantissa(): bigint {
    return this.scale.negative ? -this.magnitude.value : this.magnitude.value;
  }

  get exponent(): number {
    return this.scale.exponent;
  }

  get sign(): number {
    return this.scale.negative ? -1 : this.magnitude.length === 0 ? 0 : 1;
  }

  /** The least power of 100 above the absolute value. */
  get order(): number {
    return this.scale.exponent + this.magnitude.length;
  }
}

export type Direction = 'down' | 'up';

export const opposite = (direction: Direction): Direction => (direction === 'up' ? 'down' : 'up');

/** `⊢ t <= value` for `up`, and `⊢ value <= t` for `down`. */
export interface Rounded {
  readonly value: Float;
  readonly theorem: Theorem;
}

/** Of two numbers that are not zero. */
export function compareMagnitudes(a: Float, b: Float): number {
  if (a.order !== b.order) return a.order - b.order;
  let m = a.magnitude;
  let n = b.magnitude;
  let order = m.length - n.length;
  while (m.length > n.length) m = m.high;
  while (n.length > m.length) n = n.high;
  for (; m.length > 0; m = m.high, n = n.high) order = m.digit - n.digit || order;
  return order;
}

/** -1, 0 or 1, as `a - b` is negative, zero or positive. */
export function compareFloats(a: Float, b: Float): number {
  if (a.sign !== b.sign || a.sign === 0) return Math.sign(a.sign - b.sign);
  return Math.sign(a.sign > 0 ? compareMagnitudes(a, b) : compareMagnitudes(b, a));
}

const EXACT_POWERS = [1, 1e2, 1e4, 1e6, 1e8, 1e10, 1e12, 1e14, 1e16, 1e18, 1e20, 1e22];

/** The nearest JavaScript number. */
export function toNumber(x: Float): number {
  const { exponent, magnitude } = x;
  if (magnitude.length > EXACT_DIGITS || Math.abs(exponent) >= EXACT_POWERS.length)
    return Number(`${x.mantissa}e${2 * exponent}`);
  const mantissa = x.sign * smallValue(magnitude);
  return exponent < 0 ? mantissa / EXACT_POWERS[-exponent] : mantissa * EXACT_POWERS[exponent];
}
