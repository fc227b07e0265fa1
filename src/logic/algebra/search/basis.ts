// Buchberger's algorithm, one new element at a time, over the rationals or over the integers.
import { gcd, lcm } from '../../arithmetic/rational.ts';
import { Combination, magnitude, wordsIn, type Consequence, type Effort } from './consequences.ts';
import {
  compareMonomials,
  divides,
  exponentOf,
  leastMultiple,
  monomialQuotient,
  type Monomial,
  type Summand,
} from './polynomials.ts';

interface Element {
  readonly consequence: Consequence;
  readonly leader: Summand;
  /** What it adds to a polynomial that it reduces. */
  readonly size: number;
  /** The elements with which its pair is still to be examined. */
  readonly waiting: Set<Element>;
  /** Whether a later leader divides this one, so that it needs no new pairs. */
  superseded: boolean;
}

interface Pair {
  readonly first: Element;
  readonly second: Element;
  readonly overlap: Monomial;
}

/**
 * With markers, the coefficients are integers. Markers are unknowns that stand for the components
 * of a vector: a summand has at most one, and a vector is never divided by a number.
 */
export type Markers = readonly number[] | null;

/** `[x, y]`, where `a * x + b * y` is a greatest common divisor. */
function bezout(a: bigint, b: bigint): [bigint, bigint] {
  let [previous, current] = [
    [a, 1n, 0n],
    [b, 0n, 1n],
  ];
  while (current[0] !== 0n) {
    const quotient = previous[0] / current[0];
    [previous, current] = [current, previous.map((entry, i) => entry - quotient * current[i])];
  }
  return [previous[1], previous[2]];
}

export function markerDegree(markers: Markers, monomial: Monomial): number {
  return markers?.reduce((degree, marker) => degree + exponentOf(monomial, marker), 0) ?? 0;
}

export function conclude(markers: Markers, combination: Combination): Consequence {
  const [leader] = combination.polynomial;
  return combination.finish(!leader || markerDegree(markers, leader.monomial) === 0);
}

export class Basis {
  readonly #effort: Effort;
  readonly #markers: Markers;
  readonly #elements: Element[] = [];
  /** The least overlap last. */
  readonly #pairs: Pair[] = [];
  readonly #candidates: Combination[] = [];

  constructor(effort: Effort, markers: Markers = null) {
    this.#effort = effort;
    this.#markers = markers;
  }

  include(generators: readonly Consequence[]): void {
    const ordered = generators
      .filter(({ polynomial }) => polynomial.length > 0)
      .sort((p, q) => compareMonomials(q.polynomial[0].monomial, p.polynomial[0].monomial));
    for (const generator of ordered)
      this.#candidates.push(new Combination(this.#effort, generator));
  }

  /** Adds one element and gives it, or gives null if the basis is complete. */
  grow(): Consequence | null {
    for (;;) {
      const candidate = this.#candidates.pop();
      if (candidate) {
        this.reduce(candidate);
        if (candidate.polynomial.length > 0) return this.#adopt(conclude(this.#markers, candidate));
      } else if (this.#pairs.length > 0) this.#examine(this.#pairs.pop()!);
      else return null;
    }
  }

  /** Leaves no summand that a leader divides. */
  reduce(combination: Combination): void {
    for (let i = 0; i < combination.polynomial.length;) {
      const summand = combination.polynomial[i];
      const reducer = this.#reducerOf(summand);
      if (reducer) combination.cancel(summand, reducer.consequence, reducer.leader);
      else i++;
    }
  }

  #divides(divisor: Summand, { coefficient, monomial }: Summand): boolean {
    return (
      divides(divisor.monomial, monomial) &&
      (!this.#markers || coefficient % divisor.coefficient === 0n)
    );
  }

  /** The smallest, which keeps the proof small. */
  #reducerOf(summand: Summand): Element | null {
    let best: Element | null = null;
    for (const element of this.#elements) {
      if (best && best.size <= element.size) continue;
      if (this.#divides(element.leader, summand)) best = element;
    }
    return best;
  }

  #adopt(consequence: Consequence): Consequence {
    const [leader] = consequence.polynomial;
    const second: Element = {
      consequence,
      leader,
      size: consequence.polynomial.reduce(
        (words, { coefficient }) => words + wordsIn(coefficient),
        0,
      ),
      waiting: new Set(),
      superseded: false,
    };
    for (const first of this.#elements) {
      if (first.superseded) continue;
      first.superseded = this.#divides(leader, first.leader);
      const overlap = leastMultiple(first.leader.monomial, leader.monomial);
      if (markerDegree(this.#markers, overlap) > 1) continue;
      const disjoint =
        overlap.degree === first.leader.monomial.degree + leader.monomial.degree &&
        (!this.#markers || gcd(first.leader.coefficient, leader.coefficient) === 1n);
      if (disjoint && !this.#needsBezout(first, second)) continue;
      first.waiting.add(second);
      second.waiting.add(first);
      this.#pairs.push({ first, second, overlap });
    }
    this.#pairs.sort((p, q) => compareMonomials(q.overlap, p.overlap));
    this.#effort.spend(this.#pairs.length);
    this.#elements.push(second);
    return consequence;
  }

  /** Over the integers, leaders `2 * x` and `3 * y` also give `x * y`. */
  #needsBezout(first: Element, second: Element): boolean {
    if (!this.#markers) return false;
    const [a, b] = [first, second].map(({ leader }) => magnitude(leader.coefficient));
    return a % b !== 0n && b % a !== 0n;
  }

  #examine({ first, second, overlap }: Pair): void {
    first.waiting.delete(second);
    second.waiting.delete(first);
    const raised = ({ leader }: Element, coefficient: bigint): Summand => ({
      coefficient,
      monomial: monomialQuotient(overlap, leader.monomial),
    });
    const propose = (x: bigint, y: bigint): void => {
      const sum = new Combination(this.#effort).add(raised(first, x), first.consequence);
      this.#candidates.push(sum.add(raised(second, y), second.consequence));
    };
    const [a, b] = [first.leader.coefficient, second.leader.coefficient];
    const common = { coefficient: lcm(a, b), monomial: overlap };
    this.#effort.spend(this.#elements.length);
    // Buchberger's chain criterion: the pair follows from two that have been examined.
    const redundant = this.#elements.some(
      (third) =>
        third !== first &&
        third !== second &&
        !third.superseded &&
        !first.superseded &&
        !second.superseded &&
        !third.waiting.has(first) &&
        !third.waiting.has(second) &&
        this.#divides(third.leader, common),
    );
    if (!redundant) propose(common.coefficient / a, -common.coefficient / b);
    if (this.#needsBezout(first, second)) propose(...bezout(a, b));
  }
}
