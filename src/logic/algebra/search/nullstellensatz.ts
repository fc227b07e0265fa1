// Hilbert's Nullstellensatz: polynomials have no common zero in any field of characteristic 0
// exactly when a sum of their multiples is a constant other than zero.
import { Basis } from './basis.ts';
import { Combination, type Consequence, type Effort } from './consequences.ts';
import { isNonzeroConstant } from './polynomials.ts';
import { substituteDefinitions } from './substitution.ts';

const SQUARINGS = 2;
const LONGEST_SQUARED = 100;

/** The constant that results if `q` has a low power in the ideal. Its proof is short, as a rule. */
function vanishingPower(effort: Effort, basis: Basis, denial: Consequence): Consequence | null {
  for (let i = 0; i < SQUARINGS && denial.polynomial.length <= LONGEST_SQUARED; i++) {
    // From `q * z - c` to the difference of their squares.
    const squared = new Combination(effort);
    for (const { coefficient, monomial } of denial.polynomial)
      squared.add(
        { coefficient: monomial.degree > 0 ? coefficient : -coefficient, monomial },
        denial,
      );
    basis.reduce(squared);
    denial = squared.finish(true);
    if (isNonzeroConstant(denial.polynomial)) return denial;
  }
  return null;
}

/**
 * A consequence that is such a constant, or null if there is none. A denial is `q * z - 1`, with an
 * unknown `z` of its own, and says that `q` is not zero.
 */
export function findAbsurdity(
  effort: Effort,
  allEquations: readonly Consequence[],
  allDenials: readonly Consequence[],
): Consequence | null {
  const [equations, denials] = substituteDefinitions(effort, null, allEquations, allDenials);
  const basis = new Basis(effort);
  basis.include(equations);

  // Most often some `q` is a sum of multiples of the equations, and part of a basis shows it.
  const remainders = denials.map((denial) => new Combination(effort, denial));
  for (;;) {
    const absurd = remainders.find(({ polynomial }) => isNonzeroConstant(polynomial));
    if (absurd) return absurd.finish(true);
    const element = basis.grow();
    if (!element) break;
    if (isNonzeroConstant(element.polynomial)) return element;
    for (const remainder of remainders) basis.reduce(remainder);
  }

  const reduced = remainders.map((remainder) => remainder.finish(true));
  for (const denial of reduced) {
    const absurd = vanishingPower(effort, basis, denial);
    if (absurd) return absurd;
  }

  basis.include(reduced);
  for (let element = basis.grow(); element; element = basis.grow())
    if (isNonzeroConstant(element.polynomial)) return element;
  return null;
}
