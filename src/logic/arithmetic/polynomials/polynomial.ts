// The normal form: `c1 * m1 + (c2 * m2 + (… + k))`, with literals `c1 …` that are not zero, monomials
// in order, and always a last literal `k`. Having one shape, it needs few laws.
import type { Term, Theorem } from '../../../kernel/index.ts';
import { compareTerms } from '../../terms/order.ts';
import type { Rational } from '../rational.ts';

/**
 * `atom * rest`, or just `atom`. The atoms are in order, and a power repeats its atom. Within one
 * normaliser, equal monomials are the same object.
 */
export interface Monomial {
  readonly term: Term;
  readonly atom: Term;
  readonly rest: Monomial | null;
  readonly degree: number;
}

export interface Sum {
  readonly term: Term;
  readonly coefficient: Rational;
  readonly monomial: Monomial;
  readonly rest: Polynomial;
}

export interface Literal {
  readonly term: Term;
  readonly coefficient: Rational;
  readonly monomial: null;
  readonly rest: null;
}

export type Polynomial = Sum | Literal;

/** `⊢ t = p`, where `p` is the polynomial's term. */
export interface Normal {
  readonly theorem: Theorem;
  readonly polynomial: Polynomial;
}

export function literalNormal(theorem: Theorem, coefficient: Rational): Normal {
  return { theorem, polynomial: { term: theorem.rhs, coefficient, monomial: null, rest: null } };
}

export function sumNormal(
  theorem: Theorem,
  coefficient: Rational,
  monomial: Monomial,
  rest: Polynomial,
): Normal {
  return { theorem, polynomial: { term: theorem.rhs, coefficient, monomial, rest } };
}

/** The higher degree first, and then as in a dictionary. Null, for the literal, is last. */
export function compareMonomials(first: Monomial | null, second: Monomial | null): number {
  const byDegree = (second?.degree ?? 0) - (first?.degree ?? 0);
  if (byDegree !== 0) return byDegree;
  for (; first && second && first !== second; first = first.rest, second = second.rest)
    if (first.atom !== second.atom) return compareTerms(first.atom, second.atom);
  return 0;
}

export function atomsOf(monomial: Monomial): Term[] {
  const atoms: Term[] = [];
  for (let rest: Monomial | null = monomial; rest; rest = rest.rest) atoms.push(rest.atom);
  return atoms;
}

/** The summands that have a monomial, and the last literal. */
export function summandsOf(polynomial: Polynomial): [Sum[], Rational] {
  const summands: Sum[] = [];
  for (; polynomial.monomial; polynomial = polynomial.rest) summands.push(polynomial);
  return [summands, polynomial.coefficient];
}
