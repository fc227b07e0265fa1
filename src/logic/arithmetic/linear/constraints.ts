// Inequalities between polynomials, as bounds on the unknowns of a simplex tableau.
import type { Term, Theorem } from '../../../kernel/index.ts';
import type { Theory } from '../../theory/theory.ts';
import type { Comparison } from '../order.ts';
import { Normalizer } from '../polynomials/normalizer.ts';
import { summandsOf, type Monomial } from '../polynomials/polynomial.ts';
import { coprimeMultiples, ONE, Rational, ZERO } from '../rational.ts';
import type { Premise } from './certificates.ts';
import type { Domain } from './domain.ts';
import { Simplex, type Quantity, type Side, type Unknown } from './simplex.ts';

/** A monomial, which the search treats as a variable. */
export interface Column {
  readonly monomial: Monomial;
  readonly system: System;
  readonly unknown: Unknown<Premise>;
  /** `⊢ 0 <= m`, where that is known. */
  readonly sign: Theorem | null;
}

/** A sum of columns with coprime integer coefficients. */
export interface Form {
  readonly summands: readonly (readonly [Column, bigint])[];
  readonly unknown: Unknown<Premise>;
}

/** `l <= r` or `l < r`. */
export interface Constraint {
  readonly system: System;
  readonly sides: readonly [Term, Term];
  readonly strict: boolean;
  /** Null if the monomials cancel, and the limit then bounds 0. */
  readonly form: Form | null;
  readonly side: Side;
  readonly limit: Quantity;
  /** The distance from the form to its limit, times this, is the distance from `l` to `r`. */
  readonly scale: Rational;
}

/** All that a problem says of one type of numbers. */
export class System {
  readonly domain: Domain;
  readonly normalizer: Normalizer;
  readonly simplex = new Simplex<Premise>();
  readonly constraints: Constraint[] = [];
  readonly forms = new Map<string, Form>();
  readonly #columns = new Map<Monomial, Column>();

  constructor(theory: Theory, domain: Domain) {
    this.domain = domain;
    this.normalizer = new Normalizer(theory, domain.ring, domain.expand);
  }

  constraint({ relation, sides }: Comparison): Constraint {
    const strict = relation === 'lt';
    const [difference, constant] = this.#subtract(sides);
    let form: Form | null = null;
    let factor = ONE;
    if (difference.length > 0) {
      const integers = coprimeMultiples(difference.map(([, coefficient]) => coefficient));
      const sign = integers[0] < 0n ? -1n : 1n;
      form = this.#form(difference.map(([column], i) => [column, sign * integers[i]]));
      factor = difference[0][1].over(new Rational(sign * integers[0]));
    }
    const constraint: Constraint = {
      system: this,
      sides,
      strict,
      form,
      side: factor.sign > 0 ? 'upper' : 'lower',
      limit: {
        standard: constant.negated().over(factor),
        epsilons: strict ? new Rational(BigInt(-factor.sign)) : ZERO,
      },
      scale: factor.abs(),
    };
    this.constraints.push(constraint);
    return constraint;
  }

  /** `l - r`, with its columns in the order in which they were met. */
  #subtract(sides: readonly [Term, Term]): [[Column, Rational][], Rational] {
    const [[added, first], [subtracted, second]] = sides.map((side) =>
      summandsOf(this.normalizer.normalize(side).polynomial),
    );
    const coefficients = new Map(added.map(({ monomial, coefficient }) => [monomial, coefficient]));
    for (const { monomial, coefficient } of subtracted)
      coefficients.set(monomial, (coefficients.get(monomial) ?? ZERO).minus(coefficient));
    const difference: [Column, Rational][] = [];
    for (const [monomial, coefficient] of coefficients)
      if (coefficient.sign !== 0) difference.push([this.#column(monomial), coefficient]);
    difference.sort(([a], [b]) => a.unknown.index - b.unknown.index);
    return [difference, first.minus(second)];
  }

  #column(monomial: Monomial): Column {
    let column = this.#columns.get(monomial);
    if (!column) {
      const sign = this.domain.signOf(monomial);
      column = { monomial, system: this, unknown: this.simplex.addUnknown(), sign };
      this.#columns.set(monomial, column);
    }
    return column;
  }

  #form(summands: Form['summands']): Form {
    const key = summands.map(([{ unknown }, factor]) => `${factor}*${unknown.index}`).join();
    let form = this.forms.get(key);
    if (!form) {
      const unknown =
        summands.length === 1
          ? summands[0][0].unknown
          : this.simplex.addUnknown(
              summands.map(([column, factor]) => [column.unknown, new Rational(factor)]),
            );
      this.forms.set(key, (form = { summands, unknown }));
    }
    return form;
  }
}
