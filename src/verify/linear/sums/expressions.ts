// Reads the sides of facts as linear expressions, and numbers their unknowns and constants.
import { alphaEqual, type Term } from '../../../kernel/index.ts';
import { lcm } from '../../../logic/arithmetic/rational.ts';
import { TermMap } from '../../../logic/automation/term-map.ts';
import type { Context } from './context.ts';
import { Literals, type Literal } from './literals.ts';

/** Unknowns have the keys below this one: `x` an even key, and `--x` the next. */
export const FIRST_CONSTANT = 1 << 29;

export interface Atom {
  key: number;
}

/** A term, or its negation if `negated`. */
export type Expression =
  | {
      readonly kind: 'plus' | 'minus';
      readonly negated: boolean;
      readonly left: Term;
      readonly right: Term;
      readonly first: Expression;
      readonly second: Expression;
    }
  /** The law says that the expression is just `inner`. */
  | {
      readonly kind: 'padded';
      readonly law: string;
      readonly operand: Term;
      readonly inner: Expression;
    }
  | {
      readonly kind: 'product';
      readonly negated: boolean;
      readonly written: Term;
      /** With the sign of the whole expression. */
      readonly coefficient: Literal;
      readonly unknown: Term;
      readonly key: number;
    }
  | { readonly kind: 'atom'; readonly atom: Atom };

/** What one fact mentions. */
export interface Tally {
  greatestKey: number;
  /** Counted with repetitions. */
  unknowns: number;
  /** Common to the coefficients. */
  denominator: bigint;
}

export class ExpressionReader {
  readonly #context: Context;
  readonly #literals: Literals;
  // All variables of a type have one hash, so they are kept by identity.
  readonly #keys = new Map<Term, number>();
  readonly #compounds = new TermMap<number>();
  readonly #constants = new Map<Literal, Atom>();
  #unknowns = 0;
  #tally: Tally = { greatestKey: 0, unknowns: 0, denominator: 1n };

  constructor(context: Context) {
    this.#context = context;
    this.#literals = new Literals(context);
  }

  /** Reads `left - right`. */
  difference(left: Term, right: Term): { expression: Expression; tally: Tally } {
    const tally = (this.#tally = { greatestKey: 0, unknowns: 0, denominator: 1n });
    return { expression: this.#difference(left, right), tally };
  }

  #difference(left: Term, right: Term): Expression {
    const { zero } = this.#context;
    if (alphaEqual(right, zero))
      return {
        kind: 'padded',
        law: 'lp_minus_zero',
        operand: left,
        inner: this.#read(left, false),
      };
    if (alphaEqual(left, zero))
      return {
        kind: 'padded',
        law: 'lp_zero_minus',
        operand: right,
        inner: this.#read(right, true),
      };
    return this.#sum('minus', left, right, false);
  }

  /** Gives the constants their keys, those of one denominator together, and lists them by key. */
  numberConstants(): Literal[] {
    const sorted = [...this.#constants.keys()].sort((a, b) =>
      Number(a.denominator - b.denominator),
    );
    sorted.forEach((literal, i) => (this.#constants.get(literal)!.key = FIRST_CONSTANT + i));
    return sorted;
  }

  #read(term: Term, negated: boolean): Expression {
    if (term.kind === 'app') {
      const { plus, minus, negate, times } = this.#context.operators;
      const { fn, arg } = term;
      if (fn === negate) {
        if (!negated) return this.#read(arg, true);
        return {
          kind: 'padded',
          law: 'lp_negated_twice',
          operand: arg,
          inner: this.#read(arg, false),
        };
      }
      if (fn.kind === 'app') {
        if (fn.fn === plus) return this.#sum('plus', fn.arg, arg, negated);
        if (fn.fn === minus) return this.#sum('minus', fn.arg, arg, negated);
        const coefficient = fn.fn === times && this.#literals.read(fn.arg);
        if (coefficient) return this.#product(coefficient, arg, negated);
      }
      const literal = this.#literals.read(term);
      if (literal) return this.#constant(negated ? this.#literals.negated(literal) : literal);
    }
    return { kind: 'atom', atom: { key: this.#keyOf(term) + Number(negated) } };
  }

  #sum(kind: 'plus' | 'minus', left: Term, right: Term, negated: boolean): Expression {
    const first = this.#read(left, negated);
    const second = this.#read(right, negated !== (kind === 'minus'));
    return { kind, negated, left, right, first, second };
  }

  #product(written: Literal, unknown: Term, negated: boolean): Expression {
    const coefficient = negated ? this.#literals.negated(written) : written;
    if (this.#tally.denominator % written.denominator !== 0n)
      this.#tally.denominator = lcm(this.#tally.denominator, written.denominator);
    const key = this.#keyOf(unknown) + Number(coefficient.negative);
    return { kind: 'product', negated, written: written.term, coefficient, unknown, key };
  }

  #constant(literal: Literal): Expression {
    let atom = this.#constants.get(literal);
    if (!atom) this.#constants.set(literal, (atom = { key: FIRST_CONSTANT }));
    return { kind: 'atom', atom };
  }

  #keyOf(unknown: Term): number {
    let key = this.#keys.get(unknown);
    if (key === undefined) {
      const fresh = (): number => 2 * this.#unknowns++;
      key = unknown.kind === 'var' ? fresh() : this.#compounds.obtain(unknown, fresh);
      this.#keys.set(unknown, key);
    }
    this.#tally.greatestKey = Math.max(this.#tally.greatestKey, key);
    this.#tally.unknowns++;
    return key;
  }
}
