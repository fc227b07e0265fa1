// Quotients and square roots: found with big integers, and checked by a product.
import { failure, type Theorem } from '../../../kernel/index.ts';
import { right } from '../../../logic/terms/shapes.ts';
import { compareFloats, opposite, type Direction, type Float, type Rounded } from './float.ts';
import type { Floats } from './operations.ts';

const hundredTo = (exponent: number): bigint => 100n ** BigInt(exponent);

/** Rounds `magnitude`, or a number a fraction above it. It has at least `digits` digits, or is 0. */
function roundMagnitude(magnitude: bigint, exact: boolean, digits: number, away: boolean): bigint {
  const length = Math.ceil(magnitude.toString().length / 2);
  const unit = hundredTo(Math.max(0, length - digits));
  const dropped = magnitude % unit;
  return magnitude - dropped + (away && (!exact || dropped > 0n) ? unit : 0n);
}

/** `⊢ x * y <= limit` for `up`, and `⊢ limit <= x * y` for `down`. It must be true. */
function productWithin(
  floats: Floats,
  x: Float,
  y: Float,
  limit: Float,
  direction: Direction,
): Theorem {
  // At the limit's own precision, rounding cannot pass it.
  const { value, theorem } = floats.multiply(x, y, Math.max(1, limit.magnitude.length), direction);
  if (compareFloats(value, limit) === 0) return theorem;
  return direction === 'up'
    ? floats.chain(theorem, floats.lessOrEqual(value, limit)!)
    : floats.chain(floats.lessOrEqual(limit, value)!, theorem);
}

export function divide(
  floats: Floats,
  a: Float,
  b: Float,
  digits: number,
  direction: Direction,
): Rounded {
  if (b.sign === 0) throw failure`a number cannot be divided by 0`;
  const shift = Math.max(0, digits + b.magnitude.length - a.magnitude.length);
  const [dividend, divisor] = [a.magnitude.value * hundredTo(shift), b.magnitude.value];
  const negative = a.sign * b.sign < 0;
  const away = negative !== (direction === 'up');
  const magnitude = roundMagnitude(dividend / divisor, dividend % divisor === 0n, digits, away);
  const value = floats.float(negative ? -magnitude : magnitude, a.exponent - b.exponent - shift);
  const check = productWithin(floats, value, b, a, b.sign > 0 ? opposite(direction) : direction);
  const name = `float_div_${b.sign > 0 ? 'positive' : 'negative'}_${direction}`;
  const terms = [a.term, b.term, value.term];
  return { value, theorem: floats.law(name, terms, floats.strictSign(b), check) };
}

/** Newton's method, from above. */
function integerRoot(square: bigint): bigint {
  if (square === 0n) return 0n;
  let root = 1n << BigInt(2 * square.toString(16).length);
  for (;;) {
    const next = (root + square / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}

/** A bound on an odd function at any number, from `bound`, which takes those that are not negative. */
export function boundOddMap(
  floats: Floats,
  odd: Theorem,
  a: Float,
  direction: Direction,
  bound: (a: Float, direction: Direction) => Rounded,
): Rounded {
  if (a.sign >= 0) return bound(a, direction);
  const absolute = floats.negate(a).value;
  const mirrored = bound(absolute, opposite(direction));
  const { value, theorem } = floats.negate(mirrored.value);
  const terms = [right(odd.conclusion), a.term, absolute.term, mirrored.value.term, value.term];
  const premises = [odd, floats.negate(absolute).theorem, theorem, mirrored.theorem];
  return { value, theorem: floats.law(`odd_map_${direction}`, terms, ...premises) };
}

export function squareRoot(
  floats: Floats,
  a: Float,
  digits: number,
  direction: Direction,
): Rounded {
  return boundOddMap(floats, floats.law('sqrt_is_odd_map', []), a, direction, (x, way) => {
    let shift = Math.max(0, 2 * digits - x.magnitude.length);
    if ((x.exponent - shift) % 2 !== 0) shift++;
    const square = x.magnitude.value * hundredTo(shift);
    const root = integerRoot(square);
    const magnitude = roundMagnitude(root, root * root === square, digits, way === 'up');
    const value = floats.float(magnitude, (x.exponent - shift) / 2);
    const check = productWithin(floats, value, value, x, opposite(way));
    const premises = way === 'up' ? [floats.sign(value), check] : [check];
    return { value, theorem: floats.law(`float_sqrt_${way}`, [x.term, value.term], ...premises) };
  });
}
