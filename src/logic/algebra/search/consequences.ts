// Polynomials that are known to vanish, each with the step that shows it.
import { failure } from '../../../kernel/index.ts';
import { MOST_BINARY_DIGITS } from '../../arithmetic/numerals/powers.ts';
import { gcd } from '../../arithmetic/rational.ts';
import { tick } from '../../budget.ts';
import {
  add,
  collect,
  content,
  monomialQuotient,
  multiple,
  scale,
  UNIT,
  type Polynomial,
  type Summand,
} from './polynomials.ts';

/** `divisor * polynomial` is the sum of `cofactor * source`. A premise has no sources. */
export interface Consequence {
  readonly polynomial: Polynomial;
  readonly divisor: bigint;
  readonly sources: readonly (readonly [source: Consequence, cofactor: Polynomial])[];
}

export const premise = (polynomial: Polynomial): Consequence => ({
  polynomial,
  divisor: 1n,
  sources: [],
});

/** All that the consequence rests on, each after its sources, and then the consequence. */
export function ancestry(last: Consequence): Consequence[] {
  const ordered = new Set<Consequence>();
  const stack = [last];
  while (stack.length > 0) {
    const missing = stack.at(-1)!.sources.find(([source]) => !ordered.has(source));
    if (missing) stack.push(missing[0]);
    else ordered.add(stack.pop()!);
  }
  return [...ordered];
}

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

const WORD = 1n << 64n;

/** About how many machine words a number fills. */
export const wordsIn = (value: bigint): number =>
  magnitude(value) < WORD ? 1 : 1 + (value.toString(16).length >> 4);

const MOST_OPERATIONS = 20_000_000;
/** The kernel could not check a step with longer coefficients. */
const MOST_WORDS = MOST_BINARY_DIGITS / 64;

/** What all the searches for one statement may spend. */
export class Effort {
  #spent = 0;

  /** Charges for operations on summands whose coefficients have this many words. */
  spend(operations: number, words = 1): void {
    tick();
    this.#spent += operations * words;
    if (this.#spent > MOST_OPERATIONS || words > MOST_WORDS)
      throw failure`the polynomials grew too large, and the search gave up. Prove the statement in smaller steps, or with fewer hypotheses`;
  }
}

/** A consequence in the making: a sum of multiples of others. */
export class Combination {
  polynomial: Polynomial = [];
  readonly #effort: Effort;
  /** Each multiple, with what the sum had been scaled by when it was added. */
  readonly #parts: [Consequence, Summand, bigint][] = [];
  #scale = 1n;

  constructor(effort: Effort, start?: Consequence) {
    this.#effort = effort;
    if (start) this.add({ coefficient: 1n, monomial: UNIT }, start);
  }

  add(factor: Summand, source: Consequence): this {
    this.#parts.push([source, factor, this.#scale]);
    this.polynomial = add(this.polynomial, multiple(factor, source.polynomial));
    const words = wordsIn(factor.coefficient * (source.polynomial[0]?.coefficient ?? 1n));
    this.#effort.spend(this.polynomial.length + source.polynomial.length, words);
    return this;
  }

  /** Removes `summand` with a multiple of `pivot`, a summand of `source`. It may scale the sum. */
  cancel(summand: Summand, source: Consequence, pivot: Summand): void {
    const common =
      gcd(summand.coefficient, pivot.coefficient) * (pivot.coefficient < 0n ? -1n : 1n);
    const factor = pivot.coefficient / common;
    this.polynomial = scale(factor, this.polynomial);
    this.#scale *= factor;
    const monomial = monomialQuotient(summand.monomial, pivot.monomial);
    this.add({ coefficient: -summand.coefficient / common, monomial }, source);
  }

  /** With `primitive`, the common factor of the coefficients is divided out. */
  finish(primitive: boolean): Consequence {
    const divisor = primitive ? content(this.polynomial) : 1n;
    const [first] = this.#parts[0];
    if (divisor === 1n && this.#parts.length === 1) return first;
    const cofactors = new Map<Consequence, Summand[]>();
    for (const [source, { coefficient, monomial }, scaled] of this.#parts) {
      if (!cofactors.has(source)) cofactors.set(source, []);
      cofactors.get(source)!.push({ coefficient: coefficient * (this.#scale / scaled), monomial });
    }
    return {
      polynomial: this.polynomial.map(({ coefficient, monomial }) => ({
        coefficient: coefficient / divisor,
        monomial,
      })),
      divisor,
      sources: [...cofactors].map(([source, summands]) => [source, collect(summands)]),
    };
  }
}
