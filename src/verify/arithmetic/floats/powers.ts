// Powers of floating-point numbers, by repeated squaring.
import type { Direction, Float, Rounded } from './float.ts';
import type { Floats } from './operations.ts';

/**
 * The partial powers keep this many more digits than the result. If they fit, the result is rounded
 * once. If not, it is still a bound, and at most one unit in the last place from the best.
 */
const GUARD_DIGITS = 12;

/** A bound on `to_power n x`, where `x` is not negative and `n` is positive. */
export function power(
  floats: Floats,
  x: Float,
  n: number,
  digits: number,
  direction: Direction,
): Rounded {
  const { ordinary } = floats.naturals.digits;
  const working = digits + GUARD_DIGITS;
  const boundPower = (k: number, precision: number): Rounded => {
    if (k <= 2) {
      const equal = floats.law(k === 1 ? 'to_power_one' : 'to_power_two', [x.term]);
      const bound =
        k === 1
          ? floats.round(x, precision, direction)
          : floats.multiply(x, x, precision, direction);
      return floats.through(equal, bound, direction);
    }
    const j = k % 2 === 0 ? k / 2 : 1;
    const u = boundPower(k - j, working);
    const v = j === k - j ? u : boundPower(j, working);
    const { value, theorem } = floats.multiply(u.value, v.value, precision, direction);
    const exponents = [k - j, j, k].map((exponent) => ordinary.numeral(BigInt(exponent)));
    const signs = (direction === 'up' ? [x] : [u.value, v.value]).map((y) => floats.sign(y));
    const terms = [...exponents, x.term, u.value.term, v.value.term, value.term];
    const premises = [ordinary.add(exponents[0], exponents[1]), ...signs, u.theorem, v.theorem];
    return { value, theorem: floats.law(`to_power_${direction}`, terms, ...premises, theorem) };
  };
  return boundPower(n, digits);
}
