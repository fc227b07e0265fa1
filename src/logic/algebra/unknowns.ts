// Between the normaliser's polynomials, whose atoms are terms, and those of the searches.
import type { Term } from '../../kernel/index.ts';
import { atomsOf, summandsOf, type Polynomial as NormalForm } from '../arithmetic/index.ts';
import type { Semiring } from '../arithmetic/index.ts';
import { lcm, Rational } from '../arithmetic/rational.ts';
import { binary } from '../arithmetic/schemas.ts';
import { compareTerms } from '../terms/order.ts';
import { joinAll } from '../terms/shapes.ts';
import { collect, monomialOf, unknownsOf, type Polynomial } from './search/polynomials.ts';

/** The normaliser's order. It sums a list in this order in linear time. */
function compareProducts(first: readonly Term[], second: readonly Term[]): number {
  if (first.length !== second.length) return second.length - first.length;
  const i = first.findIndex((atom, position) => atom !== second[position]);
  return i < 0 ? 0 : compareTerms(first[i], second[i]);
}

export class Unknowns {
  readonly atoms: Term[] = [];
  readonly #ring: Semiring;
  readonly #indices = new Map<Term, number>();
  /** The normaliser remembers its results by the identity of a term. */
  readonly #products = new Map<Term, Map<Term, Term>>();

  constructor(ring: Semiring) {
    this.#ring = ring;
  }

  indexOf(atom: Term): number {
    if (!this.#indices.has(atom)) this.#indices.set(atom, this.atoms.push(atom) - 1);
    return this.#indices.get(atom)!;
  }

  /** The normal form times the common denominator of its coefficients, and that denominator. */
  read(normal: NormalForm): [Polynomial, bigint] {
    const [sums, last] = summandsOf(normal);
    const parts = sums.map(({ coefficient, monomial }) => ({ coefficient, of: atomsOf(monomial) }));
    parts.push({ coefficient: last, of: [] });
    const common = parts.reduce(
      (known, { coefficient }) => lcm(known, coefficient.denominator),
      1n,
    );
    const summands = parts.map(({ coefficient, of }) => ({
      coefficient: coefficient.numerator * (common / coefficient.denominator),
      monomial: monomialOf(of.map((atom) => this.indexOf(atom))),
    }));
    return [collect(summands), common];
  }

  write(polynomial: Polynomial): Term {
    const ring = this.#ring;
    const summands = polynomial
      .map(({ coefficient, monomial }) => ({
        literal: ring.literal(new Rational(coefficient)),
        factors: unknownsOf(monomial)
          .map((unknown) => this.atoms[unknown])
          .sort(compareTerms),
      }))
      .sort((s, t) => compareProducts(s.factors, t.factors))
      .map(({ literal, factors }) =>
        factors.length === 0 ? literal : binary(ring.times, literal, this.#product(factors)),
      );
    if (summands.length === 0) return ring.literal(new Rational(0n));
    return joinAll((first, rest) => binary(ring.plus, first, rest), summands);
  }

  #product(factors: readonly Term[]): Term {
    return factors.reduceRight((rest, atom) => {
      if (!this.#products.has(rest)) this.#products.set(rest, new Map());
      const multiples = this.#products.get(rest)!;
      if (!multiples.has(atom)) multiples.set(atom, binary(this.#ring.times, atom, rest));
      return multiples.get(atom)!;
    });
  }
}
