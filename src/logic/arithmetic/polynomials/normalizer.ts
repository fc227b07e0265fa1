// Multiplying out a term of a commutative semiring.
import { reflexivity, transitivity, type Term, type Theorem } from '../../../kernel/index.ts';
import { applyBinary, applyFunction, applyToArgument, symmetry } from '../../rules/index.ts';
import { joinAll } from '../../terms/shapes.ts';
import type { Theory } from '../../theory/theory.ts';
import { naturalArithmetic } from '../numerals/naturals.ts';
import { evaluatePower, isTooLarge, unfoldPower } from '../numerals/powers.ts';
import { Rational } from '../rational.ts';
import { binary, libraryOperator, libraryTerm } from '../schemas.ts';
import { Polynomials } from './operations.ts';
import {
  atomsOf,
  literalNormal,
  summandsOf,
  type Monomial,
  type Normal,
  type Polynomial,
} from './polynomial.ts';
import type { Expansion, Semiring } from './semiring.ts';

/** A higher power of anything but a literal is an atom. */
const HIGHEST_EXPONENT = 256n;

/** It remembers its atoms and results: use one for the terms of one problem. */
export class Normalizer {
  readonly theory: Theory;
  readonly ring: Semiring;
  readonly polynomials: Polynomials;
  readonly #further: Expansion | null;
  readonly #results = new Map<Term, Normal>();

  /** `further` may take apart terms that would otherwise be atoms. */
  constructor(theory: Theory, ring: Semiring, further: Expansion | null = null) {
    this.theory = theory;
    this.ring = ring;
    this.polynomials = new Polynomials(ring);
    this.#further = further;
  }

  normalize(term: Term): Normal {
    let normal = this.#results.get(term);
    if (!normal) {
      normal = this.#takeApart(term) ?? this.#further?.(this, term) ?? this.polynomials.atom(term);
      this.#results.set(term, normal);
    }
    return normal;
  }

  /** From `⊢ s = t`, the normal form of `s`, by way of `t`. */
  through(equal: Theorem): Normal {
    return after(equal, this.normalize(equal.rhs));
  }

  /** `⊢ t = t'`, where `t'` is the normal form as HOL Light writes it: `2 * x pow 2 + y`. */
  readable(term: Term): Theorem {
    const { theorem, polynomial } = this.normalize(term);
    return transitivity(theorem, symmetry(this.normalize(this.write(polynomial)).theorem));
  }

  /** The polynomial with powers, and with no factor 1 or summand 0. */
  write(polynomial: Polynomial): Term {
    const { ring } = this;
    const [summands, constant] = summandsOf(polynomial);
    const terms = summands.map(({ coefficient, monomial }) =>
      coefficient.isOne
        ? this.#writeMonomial(monomial)
        : binary(ring.times, ring.literal(coefficient), this.#writeMonomial(monomial)),
    );
    if (constant.sign !== 0 || terms.length === 0) terms.push(ring.literal(constant));
    return joinAll((first, rest) => binary(ring.plus, first, rest), terms);
  }

  #writeMonomial(monomial: Monomial): Term {
    const { theory, ring } = this;
    const exponents = new Map<Term, bigint>();
    for (const atom of atomsOf(monomial)) exponents.set(atom, (exponents.get(atom) ?? 0n) + 1n);
    const factors = [...exponents].flatMap(([atom, exponent]) => {
      if (exponent === 1n || exponent > HIGHEST_EXPONENT)
        return Array<Term>(Number(exponent)).fill(atom);
      const power = libraryTerm(theory, ring.power.constant);
      return [binary(power, atom, naturalArithmetic(theory).numeral(exponent))];
    });
    return joinAll((first, rest) => binary(ring.times, first, rest), factors);
  }

  #takeApart(term: Term): Normal | null {
    if (term.kind !== 'app') return null;
    const { ring, polynomials } = this;
    const value = ring.valueOf(term);
    if (value) return literalNormal(reflexivity(term), value);
    if (term.fn.kind !== 'app') return ring.expand(this, term);
    const operator = term.fn.fn;
    if (operator === ring.plus || operator === ring.times) {
      const [p, q] = [this.normalize(term.fn.arg), this.normalize(term.arg)];
      return after(
        applyBinary(operator, p.theorem, q.theorem),
        operator === ring.plus
          ? polynomials.add(p.polynomial, q.polynomial)
          : polynomials.multiply(p.polynomial, q.polynomial),
      );
    }
    if (libraryOperator(this.theory, operator) !== ring.power.constant)
      return ring.expand(this, term);
    return this.#power(operator, term.fn.arg, term.arg);
  }

  #power(operator: Term, base: Term, exponent: Term): Normal | null {
    const { theory, ring } = this;
    const n = naturalArithmetic(theory).valueOf(exponent);
    if (n === null) return null;
    const { theorem, polynomial } = this.normalize(base);
    const { numerator, denominator } = polynomial.coefficient;
    if (polynomial.monomial || !theory.libraryLemmas.has(ring.power.sum))
      return n > HIGHEST_EXPONENT ? null : this.through(unfoldPower(theory, ring.power, base, n));
    if (isTooLarge(numerator, n) || isTooLarge(denominator, n)) return null;
    const multiply = (a: Term, b: Term): Theorem =>
      ring.multiply(ring.valueOf(a)!, ring.valueOf(b)!);
    const power = transitivity(
      applyToArgument(applyFunction(operator, theorem), exponent),
      evaluatePower(theory, ring.power, multiply, polynomial.term, n),
    );
    return literalNormal(power, new Rational(numerator ** n, denominator ** n));
  }
}

/** From `⊢ s = t` and the normal form of `t`, that of `s`. */
export function after(equal: Theorem, { theorem, polynomial }: Normal): Normal {
  return { theorem: transitivity(equal, theorem), polynomial };
}

/** `⊢ t = t'`, where `t'` is a sum of products. A term of another type stays as it is. */
export function multiplyOut(theory: Theory, ring: Semiring, term: Term): Theorem {
  return term.type === ring.type ? new Normalizer(theory, ring).readable(term) : reflexivity(term);
}
