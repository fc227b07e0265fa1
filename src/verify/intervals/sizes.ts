// Untrusted estimates, from which precisions and numbers of terms are chosen.
import type { Float, Interval } from '../arithmetic/index.ts';

const decimalsOf = (mantissa: bigint): string => String(mantissa < 0n ? -mantissa : mantissa);

export function lengthOf({ mantissa }: Pick<Float, 'mantissa'>): number {
  return Math.ceil(decimalsOf(mantissa).length / 2);
}

/** The logarithm of `|x|` to base 100, also where a double cannot hold `x`. */
export function sizeOf({ mantissa, exponent }: Float): number {
  const decimals = decimalsOf(mantissa);
  return exponent + (decimals.length + Math.log10(Number(`0.${decimals.slice(0, 17)}`))) / 2;
}

export function greatestSize({ lo, hi }: Interval): number {
  return Math.max(sizeOf(lo), sizeOf(hi));
}

/** How many digits an interval lacks to fix its value to `digits`. Infinite if nothing is known. */
export function missingDigits({ lo, hi }: Interval, digits: number): number {
  if (lo.mantissa === hi.mantissa && lo.exponent === hi.exponent) return 0;
  if (lo.mantissa * hi.mantissa <= 0n || Math.abs(sizeOf(lo) - sizeOf(hi)) > 1) return Infinity;
  const exponent = Math.min(lo.exponent, hi.exponent);
  const [from, to] = [lo, hi].map((end) => end.mantissa * 100n ** BigInt(end.exponent - exponent));
  const known = lengthOf({ mantissa: from > 0n ? from : to }) - lengthOf({ mantissa: to - from });
  return Math.max(0, digits - known);
}

/** The greatest integer that is at most `a / b`, for a positive `b`. */
export function floorDivide(a: bigint, b: bigint): bigint {
  return a / b - (a % b < 0n ? 1n : 0n);
}

/** The number of whole turns in `x + quarters * pi / 2`, rounded down. */
export function turnsIn(x: Float, quarters: bigint, pi: Float): bigint {
  const shift = x.exponent - pi.exponent;
  const scaled =
    shift >= 0
      ? x.mantissa * 100n ** BigInt(shift)
      : floorDivide(x.mantissa, 100n ** BigInt(Math.min(-shift, lengthOf(x))));
  return floorDivide(2n * scaled + quarters * pi.mantissa, 4n * pi.mantissa);
}
