// Solving linear equations whose coefficients are polynomials, modulo other polynomials.
import { Basis, markerDegree } from './basis.ts';
import { ancestry, Combination, premise, type Effort } from './consequences.ts';
import {
  add,
  constant,
  exponentOf,
  monomialOf,
  monomialQuotient,
  multiple,
  multiply,
  type Polynomial,
} from './polynomials.ts';
import { substituteDefinitions } from './substitution.ts';

export interface LinearSystem {
  /** Polynomials that are known to vanish. */
  readonly hypotheses: readonly Polynomial[];
  /** Polynomials that must be made to vanish. A summand has at most one of the sought unknowns. */
  readonly goals: readonly Polynomial[];
  readonly sought: readonly number[];
  /** For each goal, an unknown that occurs nowhere else. */
  readonly markers: readonly number[];
}

/**
 * A value for each sought unknown, with integer coefficients, for which each goal is a sum of
 * multiples of the hypotheses. Null if there are none.
 */
export function findWitnesses(effort: Effort, system: LinearSystem): Polynomial[] | null {
  const { hypotheses, goals, sought, markers } = system;
  // The goals as one vector. Its constant part must be a combination of the columns.
  const vector = goals
    .map((goal, i) => multiple({ coefficient: 1n, monomial: monomialOf([markers[i]]) }, goal))
    .reduce(add, []);
  const target = premise(vector.filter(({ monomial }) => markerDegree(sought, monomial) === 0));
  const columns = sought.map((unknown) =>
    premise(
      vector
        .filter(({ monomial }) => exponentOf(monomial, unknown) > 0)
        .map(({ coefficient, monomial }) => ({
          coefficient,
          monomial: monomialQuotient(monomial, monomialOf([unknown])),
        })),
    ),
  );

  const [equations, [start, ...generators]] = substituteDefinitions(
    effort,
    markers,
    hypotheses.map(premise),
    [target, ...columns],
  );
  const basis = new Basis(effort, markers);
  basis.include([...equations, ...generators]);
  const remainder = new Combination(effort, start);
  while (remainder.polynomial.length > 0) {
    if (!basis.grow()) return null;
    basis.reduce(remainder);
  }

  // No vector was ever scaled or divided, so each column's total cofactor is its witness.
  const zero = remainder.finish(false);
  const cofactors = new Map([[zero, constant(1n)]]);
  for (const step of ancestry(zero).reverse()) {
    for (const [source, cofactor] of step.sources) {
      const [leader] = source.polynomial;
      if (leader && markerDegree(markers, leader.monomial) === 0) continue;
      const share = multiply(cofactors.get(step) ?? [], cofactor);
      effort.spend(share.length * cofactor.length);
      cofactors.set(source, add(cofactors.get(source) ?? [], share));
    }
  }
  return columns.map((column) => cofactors.get(column) ?? []);
}
