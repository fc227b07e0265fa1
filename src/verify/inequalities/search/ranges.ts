// Interval arithmetic on JavaScript numbers, which foresees what the kernel will find. It proves nothing.
import type { Guard } from '../graph/derivatives.ts';
import { ELEMENTARY, type Node } from '../graph/node.ts';

/** Both ends are NaN where the function may be undefined. */
export interface Range {
  readonly lo: number;
  readonly hi: number;
}

export const UNDEFINED: Range = { lo: NaN, hi: NaN };

export const magnitude = ({ lo, hi }: Range): number => Math.max(-lo, hi);

const range = (lo: number, hi: number): Range => ({ lo, hi });

const absolute = (x: Range): Range => range(Math.max(x.lo, -x.hi, 0), magnitude(x));

const rising = (fn: (x: number) => number, { lo, hi }: Range): Range => range(fn(lo), fn(hi));

/** The range of a sine wave that has a crest at `crest`. */
function wave(fn: (x: number) => number, crest: number, { lo, hi }: Range): Range {
  const reaches = (at: number): boolean =>
    Math.ceil((lo - at) / (2 * Math.PI)) <= Math.floor((hi - at) / (2 * Math.PI));
  return range(
    reaches(crest + Math.PI) ? -1 : Math.min(fn(lo), fn(hi)),
    reaches(crest) ? 1 : Math.max(fn(lo), fn(hi)),
  );
}

/** `y` is the second operand, if there is one. */
export function operate({ operator, index }: Node, x: Range, y: Range): Range {
  switch (operator) {
    case 'add':
      return range(x.lo + y.lo, x.hi + y.hi);
    case 'sub':
      return range(x.lo - y.hi, x.hi - y.lo);
    case 'mul': {
      const [a, b, c, d] = [x.lo * y.lo, x.lo * y.hi, x.hi * y.lo, x.hi * y.hi];
      return range(Math.min(a, b, c, d), Math.max(a, b, c, d));
    }
    case 'real_neg':
      return range(-x.hi, -x.lo);
    case 'to_power': {
      const { lo, hi } = index % 2 === 0 ? absolute(x) : x;
      return index === 2 ? range(lo * lo, hi * hi) : range(lo ** index, hi ** index);
    }
    case 'real_inv':
      return x.lo > 0 || x.hi < 0 ? range(1 / x.hi, 1 / x.lo) : UNDEFINED;
    case 'real_abs':
      return absolute(x);
    case 'real_sgn':
      return rising(Math.sign, x);
    case 'sqrt':
      return rising((end) => Math.sign(end) * Math.sqrt(Math.abs(end)), x);
    case 'exp':
      return rising(Math.exp, x);
    case 'log':
      return x.lo > 0 ? rising(Math.log, x) : UNDEFINED;
    case 'atn':
      return rising(Math.atan, x);
    case 'asn':
      return magnitude(x) <= 1 ? rising(Math.asin, x) : UNDEFINED;
    case 'acs':
      return magnitude(x) <= 1 ? range(Math.acos(x.hi), Math.acos(x.lo)) : UNDEFINED;
    case 'sin':
      return wave(Math.sin, Math.PI / 2, x);
    case 'cos':
      return wave(Math.cos, 0, x);
    default:
      return UNDEFINED;
  }
}

export function liesIn(domain: Guard['domain'], x: Range): boolean {
  if (domain === 'small') return magnitude(x) < 1;
  return x.lo > 0 || (domain === 'nonzero' && x.hi < 0);
}

/** Rounding to more digits of base 100 than this is lost in a number's own. */
export const MOST_IMITATED_DIGITS = 7;

const SCALES = Array.from({ length: 301 }, (_, i) => Number(`1e${2 * (i - 150)}`));

/** `slack` is in units of the last place. */
export function roundUp(x: number, digits: number, slack = 0): number {
  if (digits > MOST_IMITATED_DIGITS) return x;
  const scale = SCALES[digits + 149 - Math.floor(Math.log10(Math.abs(x)) / 2)];
  if (scale === undefined) return x;
  const scaled = x * scale;
  // A decimal that fits must stay as it is, though its number is a little off.
  return (Math.ceil(scaled - Math.abs(scaled) * 1e-15) + slack) / scale;
}

const APPROXIMATED: ReadonlySet<string> = new Set(ELEMENTARY);

export function roundOutward({ operator }: Node, x: Range, digits: number): Range {
  if (digits > MOST_IMITATED_DIGITS) return x;
  // A series may end a unit wide of the mark, and the last imitated digit is not to be trusted.
  const isLoose = digits === MOST_IMITATED_DIGITS || APPROXIMATED.has(operator);
  const slack = (end: number): number => (isLoose && !Number.isInteger(end) ? 1 : 0);
  return range(-roundUp(-x.lo, digits, slack(x.lo)), roundUp(x.hi, digits, slack(x.hi)));
}
