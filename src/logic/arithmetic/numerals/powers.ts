// Powers of a literal, by repeated squaring.
import { transitivity, type Term, type Theorem } from '../../../kernel/index.ts';
import { applyBinary, applyFunction, symmetry } from '../../rules/index.ts';
import { asApplication, headOf } from '../../terms/shapes.ts';
import type { Theory } from '../../theory/theory.ts';
import { libraryClause, librarySchema } from '../schemas.ts';
import { naturalArithmetic } from './naturals.ts';

/** A numeral is as deep as it has digits, and the kernel recurses on terms. */
export const MOST_BINARY_DIGITS = 4096;

export interface PowerLaws {
  /** The definition: `x ^ 0 = 1 /\ x ^ SUC n = x * x ^ n`. */
  readonly definition: string;
  /** `x ^ (m + n) = x ^ m * x ^ n` */
  readonly sum: string;
}

export function isTooLarge(base: bigint, exponent: bigint): boolean {
  const digits = BigInt((base < 0n ? -base : base).toString(2).length - 1);
  return digits * exponent > MOST_BINARY_DIGITS;
}

/** From `⊢ e = n` and `⊢ x ^ e = t`, derive `⊢ x ^ n = t`. */
function atExponent(exponent: Theorem, law: Theorem): Theorem {
  const raise = asApplication(law.lhs).fn;
  return transitivity(applyFunction(raise, symmetry(exponent)), law);
}

/** `⊢ x ^ n = 1` if `n` is 0, and otherwise `⊢ x ^ n = x * x ^ m`, where `m` is `n - 1`. */
export function unfoldPower(theory: Theory, laws: PowerLaws, base: Term, n: bigint): Theorem {
  if (n === 0n) return libraryClause(theory, laws.definition, 0)([base]);
  const naturals = naturalArithmetic(theory);
  const m = naturals.numeral(n - 1n);
  return atExponent(naturals.successor(m), libraryClause(theory, laws.definition, 1)([base, m]));
}

/** `⊢ base ^ n = c`, where `multiply` gives `⊢ a * b = c` for literals. */
export function evaluatePower(
  theory: Theory,
  laws: PowerLaws,
  multiply: (first: Term, second: Term) => Theorem,
  base: Term,
  n: bigint,
): Theorem {
  if (n === 0n) return unfoldPower(theory, laws, base, n);
  if (n % 2n === 1n) {
    const step = unfoldPower(theory, laws, base, n);
    const rest = evaluatePower(theory, laws, multiply, base, n - 1n);
    const product = applyFunction(asApplication(step.rhs).fn, rest);
    return transitivity(transitivity(step, product), multiply(base, rest.rhs));
  }
  const naturals = naturalArithmetic(theory);
  const half = naturals.numeral(n / 2n);
  const step = atExponent(
    naturals.add(half, half),
    librarySchema(theory, laws.sum)([base, half, half]),
  );
  const root = evaluatePower(theory, laws, multiply, base, n / 2n);
  const square = applyBinary(headOf(step.rhs), root, root);
  return transitivity(transitivity(step, square), multiply(root.rhs, root.rhs));
}
