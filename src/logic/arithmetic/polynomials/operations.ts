// Sums and products of polynomials in normal form, each with its proof.
import { alphaEqual, reflexivity, type Term, type Theorem } from '../../../kernel/index.ts';
import { tick } from '../../budget.ts';
import { compareTerms } from '../../terms/order.ts';
import { left, right } from '../../terms/shapes.ts';
import { ONE, ZERO } from '../rational.ts';
import { binary, type Schema } from '../schemas.ts';
import {
  compareMonomials,
  literalNormal,
  sumNormal,
  type Literal,
  type Monomial,
  type Normal,
  type Polynomial,
  type Sum,
} from './polynomial.ts';
import type { Semiring } from './semiring.ts';

const isZero = (p: Polynomial): boolean => p.coefficient.sign === 0;
const firstSummand = (p: Sum): Term => left(p.term);
const firstCoefficient = (p: Sum): Term => left(left(p.term));

export class Polynomials {
  readonly #ring: Semiring;
  readonly #compoundAtoms: Term[] = [];
  readonly #monomials = new Map<Term, Map<Monomial | null, Monomial>>();
  readonly #zero: Literal;

  constructor(ring: Semiring) {
    this.#ring = ring;
    this.#zero = { term: ring.literal(ZERO), coefficient: ZERO, monomial: null, rest: null };
  }

  /** `⊢ x = 1 * x + 0` */
  atom(term: Term): Normal {
    let atom = term.kind === 'var' ? term : this.#compoundAtoms.find((x) => alphaEqual(x, term));
    if (!atom) this.#compoundAtoms.push((atom = term));
    return sumNormal(this.#ring.laws.atom([atom]), ONE, this.#monomial(atom, null), this.#zero);
  }

  #monomial(atom: Term, rest: Monomial | null): Monomial {
    let multiples = this.#monomials.get(atom);
    if (!multiples) this.#monomials.set(atom, (multiples = new Map()));
    let monomial = multiples.get(rest);
    if (!monomial) {
      const term = rest ? binary(this.#ring.times, atom, rest.term) : atom;
      multiples.set(rest, (monomial = { term, atom, rest, degree: (rest?.degree ?? 0) + 1 }));
    }
    return monomial;
  }

  /** `⊢ p + q = r` */
  add(p: Polynomial, q: Polynomial): Normal {
    tick();
    const { laws } = this.#ring;
    if (isZero(q)) return { theorem: laws.add_zero([p.term]), polynomial: p };
    if (isZero(p)) return { theorem: laws.zero_add([q.term]), polynomial: q };
    const order = compareMonomials(p.monomial, q.monomial);
    if (p.monomial && order < 0) return this.#takeFirst(laws.add_left, p, p.rest, q);
    if (q.monomial && order > 0) return this.#takeFirst(laws.add_right, q, p, q.rest);

    const coefficient = p.coefficient.plus(q.coefficient);
    const sum = this.#ring.add(p.coefficient, q.coefficient);
    if (!p.monomial || !q.monomial) return literalNormal(sum, coefficient);
    const { theorem, polynomial } = this.add(p.rest, q.rest);
    const terms = [left(sum.lhs), right(sum.lhs), p.monomial.term, p.rest.term, q.rest.term];
    if (coefficient.sign === 0)
      return { theorem: laws.add_cancel([...terms, polynomial.term], sum, theorem), polynomial };
    const merged = laws.add_both([...terms, polynomial.term, sum.rhs], sum, theorem);
    return sumNormal(merged, coefficient, p.monomial, polynomial);
  }

  /** The first summand of `leader`, followed by `p + q`. */
  #takeFirst(law: Schema, leader: Sum, p: Polynomial, q: Polynomial): Normal {
    const { theorem, polynomial } = this.add(p, q);
    const sum = law([firstSummand(leader), p.term, q.term, polynomial.term], theorem);
    return sumNormal(sum, leader.coefficient, leader.monomial, polynomial);
  }

  /** `⊢ p * q = r` */
  multiply(p: Polynomial, q: Polynomial): Normal {
    if (!p.monomial) return this.#scale(p, q);
    if (!q.monomial) {
      const { theorem, polynomial } = this.#scale(q, p);
      return { theorem: this.#swap(theorem), polynomial };
    }
    const first = this.#multiplySummand(p, q);
    const rest = this.multiply(p.rest, q);
    const { theorem, polynomial } = this.add(first.polynomial, rest.polynomial);
    const products = [first.polynomial.term, rest.polynomial.term, polynomial.term];
    const terms = [firstSummand(p), p.rest.term, q.term, ...products];
    return {
      theorem: this.#ring.laws.mul(terms, first.theorem, rest.theorem, theorem),
      polynomial,
    };
  }

  /** From `⊢ y * x = z`, derive `⊢ x * y = z`. */
  #swap(product: Theorem): Theorem {
    return this.#ring.laws.swap([right(product.lhs), left(product.lhs), product.rhs], product);
  }

  #scale(c: Literal, p: Polynomial): Normal {
    const { laws } = this.#ring;
    if (isZero(c)) return { theorem: laws.zero_mul([p.term]), polynomial: c };
    if (c.coefficient.isOne) return { theorem: laws.one_mul([p.term]), polynomial: p };
    const coefficient = c.coefficient.times(p.coefficient);
    const product = this.#ring.multiply(c.coefficient, p.coefficient);
    if (!p.monomial) return literalNormal(product, coefficient);
    const { theorem, polynomial } = this.#scale(c, p.rest);
    const literals = [c.term, firstCoefficient(p), product.rhs];
    const terms = [...literals, p.monomial.term, p.rest.term, polynomial.term];
    return sumNormal(laws.scale(terms, product, theorem), coefficient, p.monomial, polynomial);
  }

  /** `⊢ (a * m) * q = r`, where `a * m` is the first summand of `p`. */
  #multiplySummand(p: Sum, q: Polynomial): Normal {
    const { laws } = this.#ring;
    if (isZero(q)) return { theorem: this.#swap(laws.zero_mul([firstSummand(p)])), polynomial: q };
    const coefficient = p.coefficient.times(q.coefficient);
    const product = this.#ring.multiply(p.coefficient, q.coefficient);
    const known = [left(product.lhs), right(product.lhs), product.rhs, p.monomial.term];
    if (!q.monomial)
      return sumNormal(laws.term_constant(known, product), coefficient, p.monomial, this.#zero);
    const [merged, monomial] = this.#multiplyMonomials(p.monomial, q.monomial);
    const { theorem, polynomial } = this.#multiplySummand(p, q.rest);
    const terms = [...known, q.monomial.term, monomial.term, q.rest.term, polynomial.term];
    const whole = laws.term_mul(terms, product, merged, theorem);
    return sumNormal(whole, coefficient, monomial, polynomial);
  }

  #multiplyMonomials(m: Monomial, n: Monomial): [Theorem, Monomial] {
    if (compareTerms(m.atom, n.atom) > 0) {
      const [swapped, product] = this.#multiplyMonomials(n, m);
      return [this.#swap(swapped), product];
    }
    if (!m.rest) {
      const product = this.#monomial(m.atom, n);
      return [reflexivity(product.term), product];
    }
    const [merged, rest] = this.#multiplyMonomials(m.rest, n);
    const theorem = this.#ring.laws.factor([m.atom, m.rest.term, n.term, rest.term], merged);
    return [theorem, this.#monomial(m.atom, rest)];
  }
}
