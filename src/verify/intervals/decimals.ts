// Enclosures restated with the literals that people write.
import { apply, failure, type Term, type Theorem } from '../../kernel/index.ts';
import { binary } from '../../logic/arithmetic/schemas.ts';
import { conjoin } from '../../logic/rules/index.ts';
import { numeral } from '../../logic/terms/numerals.ts';
import type { Direction, Enclosure, Float } from '../arithmetic/index.ts';
import { subjectOf, type Calculator } from './calculator.ts';
import type { Evaluator } from './evaluator.ts';
import { floorDivide, sizeOf } from './sizes.ts';

/** A literal has no exponent, so it must write all its zeros out. */
const MOST_ZEROS = 1000;

function literalNear(calculator: Calculator, x: Float, decimals: number, to: Direction): Term {
  const length = String(x.mantissa < 0n ? -x.mantissa : x.mantissa).length;
  const dropped = Math.max(0, length - decimals);
  const sign = to === 'down' ? 1n : -1n;
  let mantissa = sign * floorDivide(sign * x.mantissa, 10n ** BigInt(dropped));
  let exponent = mantissa === 0n ? 0 : 2 * x.exponent + dropped;
  for (; exponent < 0 && mantissa % 10n === 0n; exponent++) mantissa /= 10n;
  const natural = (n: bigint): Term => numeral(calculator.theory, n);
  const size = mantissa < 0n ? -mantissa : mantissa;
  const scale = 10n ** BigInt(Math.abs(exponent));
  const unsigned =
    exponent < 0
      ? binary(calculator.constant('DECIMAL'), natural(size), natural(scale))
      : apply(calculator.constant('real_of_num'), natural(size * scale));
  return mantissa < 0n ? apply(calculator.constant('real_neg'), unsigned) : unsigned;
}

/** `⊢ a <= x /\ x <= b`, where the literals have at most `decimals` significant digits. */
export function inDecimals(evaluator: Evaluator, x: Enclosure, decimals: number): Theorem {
  const { calculator } = evaluator;
  const { lo, hi } = x.interval;
  if ([lo, hi].some((end) => end.mantissa !== 0n && 2 * Math.abs(sizeOf(end)) > MOST_ZEROS))
    throw failure`the value of ${subjectOf(x)} is too large or too small to write in decimals`;
  const literal = (end: Float, to: Direction): Enclosure =>
    evaluator.evaluate(literalNear(calculator, end, decimals, to), Math.ceil(decimals / 2) + 1);
  return conjoin(
    calculator.order(literal(lo, 'down'), x)!,
    calculator.order(x, literal(hi, 'up'))!,
  );
}
