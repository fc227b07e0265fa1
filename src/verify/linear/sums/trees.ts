// Sparse sums as binary tries over the keys of their terms. A sum costs steps only where they overlap.
import { congruence, reflexivity, transitivity } from '../../../kernel/index.ts';
import type { Application, Term, Theorem } from '../../../kernel/index.ts';
import { binary, type Schema } from '../../../logic/arithmetic/schemas.ts';
import { left } from '../../../logic/terms/shapes.ts';
import type { Context } from './context.ts';
import type { Weight, Weights } from './weights.ts';

/** A leaf is `lp_times x n`, and a branch is `low + high`. */
export interface Tree {
  readonly term: Term;
  /** Of some leaf. All leaves agree with it above `bit`. */
  readonly key: number;
  /** The power of two that tells the keys of `low` from those of `high`. 0 for a leaf. */
  readonly bit: number;
  readonly low: Tree | null;
  readonly high: Tree | null;
  /** Of a leaf. */
  readonly weight: Weight | null;
}

export function leaf(term: Term, key: number, weight: Weight): Tree {
  return { term, key, bit: 0, low: null, high: null, weight };
}

/** `add` returns its theorem and leaves the tree in `result`, to spare an allocation. */
export class TreeSums {
  result!: Tree;
  readonly #context: Context;
  readonly #weights: Weights;
  readonly #likeTerms: Schema;
  readonly #swap: Schema;
  readonly #both: Schema;
  readonly #firstLow: Schema;
  readonly #firstHigh: Schema;
  readonly #secondLow: Schema;
  readonly #secondHigh: Schema;

  constructor(context: Context, weights: Weights) {
    const { schema } = context;
    this.#context = context;
    this.#weights = weights;
    this.#likeTerms = schema('lp_like_terms');
    this.#swap = schema('lp_swap');
    this.#both = schema('lp_both');
    this.#firstLow = schema('lp_first_low');
    this.#firstHigh = schema('lp_first_high');
    this.#secondLow = schema('lp_second_low');
    this.#secondHigh = schema('lp_second_high');
  }

  /** `⊢ a + b = c` */
  add(a: Tree, b: Tree): Theorem {
    const differing = a.key ^ b.key;
    const top = differing === 0 ? 0 : 1 << (31 - Math.clz32(differing));
    if (top > a.bit && top > b.bit) return this.#join(a, b, top);
    if (a.bit > b.bit) return this.#enter(a, b, true);
    if (a.bit < b.bit) return this.#enter(b, a, false);
    return a.bit === 0 ? this.#addLeaves(a, b) : this.#addBranches(a, b);
  }

  #join(a: Tree, b: Tree, bit: number): Theorem {
    if (a.key & bit) return this.#branch(this.#swap([a.term, b.term]), bit, b, a);
    const sum = binary(this.#context.operators.plus, a.term, b.term);
    return this.#branch(reflexivity(sum), bit, a, b);
  }

  /** Adds `inner` to the half of `outer` in which its keys lie. */
  #enter(outer: Tree, inner: Tree, outerFirst: boolean): Theorem {
    const { addEquals } = this.#context;
    const low = outer.low!;
    const high = outer.high!;
    const terms = [low.term, high.term, inner.term];
    if (inner.key & outer.bit) {
      const step = outerFirst ? this.#firstHigh(terms) : this.#secondHigh(terms);
      const sum = outerFirst ? this.add(high, inner) : this.add(inner, high);
      const within = congruence(reflexivity((step.rhs as Application).fn), sum);
      return this.#branch(transitivity(step, within), outer.bit, low, this.result);
    }
    const step = outerFirst ? this.#firstLow(terms) : this.#secondLow(terms);
    const sum = outerFirst ? this.add(low, inner) : this.add(inner, low);
    const within = addEquals(sum, reflexivity(high.term));
    return this.#branch(transitivity(step, within), outer.bit, this.result, high);
  }

  #addBranches(a: Tree, b: Tree): Theorem {
    const step = this.#both([a.low!.term, a.high!.term, b.low!.term, b.high!.term]);
    const lows = this.add(a.low!, b.low!);
    const low = this.result;
    const within = this.#context.addEquals(lows, this.add(a.high!, b.high!));
    return this.#branch(transitivity(step, within), a.bit, low, this.result);
  }

  #addLeaves(a: Tree, b: Tree): Theorem {
    const step = this.#likeTerms([left(a.term), a.weight!.term, b.weight!.term]);
    const { value, theorem } = this.#weights.add(a.weight!, b.weight!);
    const sum = transitivity(step, congruence(reflexivity((step.rhs as Application).fn), theorem));
    this.result = leaf(sum.rhs, a.key, value);
    return sum;
  }

  #branch(sum: Theorem, bit: number, low: Tree, high: Tree): Theorem {
    this.result = { term: sum.rhs, key: low.key, bit, low, high, weight: null };
    return sum;
  }
}
