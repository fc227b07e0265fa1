// Multiplies a linear expression by a weight, and sorts the result into a tree.
import { apply, instantiate, reflexivity, transitivity, variable } from '../../../kernel/index.ts';
import type { Term, Theorem, Variable } from '../../../kernel/index.ts';
import { left, right } from '../../../logic/terms/shapes.ts';
import type { Context } from './context.ts';
import type { Expression } from './expressions.ts';
import type { Literal } from './literals.ts';
import { Multiples } from './multiples.ts';
import { leaf, type Tree, type TreeSums } from './trees.ts';

const DISTRIBUTE = {
  plus: ['lp_plus', 'lp_negated_plus'],
  minus: ['lp_minus', 'lp_negated_minus'],
} as const;

/** `scale` returns its theorem and leaves the tree in `result`, to spare an allocation. */
export class Scaling {
  result!: Tree;
  readonly #context: Context;
  readonly #sums: TreeSums;
  readonly #x: Variable;
  readonly #multiples = new Map<bigint, Multiples>();
  /** `⊢ lp_times (c * x) w = lp_times x p`, or the same with `--x`, for the weight in hand. */
  readonly #coefficients = new Map<Literal, Theorem>();
  #weight = 0n;

  constructor(context: Context, sums: TreeSums) {
    this.#context = context;
    this.#sums = sums;
    this.#x = variable('x', context.real);
  }

  /** `⊢ lp_times term weight = tree`. Every coefficient's denominator must divide the weight. */
  scale(expression: Expression, term: Term, weight: bigint): Theorem {
    const { binary, operators } = this.#context;
    if (weight !== this.#weight && this.#coefficients.size > 0) this.#coefficients.clear();
    this.#weight = weight;
    return this.#expand(expression, apply(apply(operators.multiple, term), binary.digits(weight)));
  }

  #expand(expression: Expression, multiple: Term): Theorem {
    const { law, addEquals } = this.#context;
    const weight = right(multiple);
    switch (expression.kind) {
      case 'atom':
        this.result = leaf(multiple, expression.atom.key);
        return reflexivity(multiple);
      case 'double-negation': {
        const step = law('lp_negated_twice', [expression.operand, weight]);
        return transitivity(step, this.#expand(expression.inner, step.rhs));
      }
      case 'product': {
        const { coefficient, unknown } = expression;
        const product = instantiate([[this.#x, unknown]], this.#absorb(coefficient, weight));
        this.result = leaf(product.rhs, expression.key);
        if (!expression.negated) return product;
        return transitivity(
          law('lp_negated_product', [expression.written, unknown, weight]),
          product,
        );
      }
      default: {
        const name = DISTRIBUTE[expression.kind][Number(expression.negated)];
        const step = law(name, [expression.left, expression.right, weight]);
        const first = this.#expand(expression.first, left(step.rhs));
        const firstTree = this.result;
        const parts = addEquals(first, this.#expand(expression.second, right(step.rhs)));
        const sum = this.#sums.add(firstTree, this.result);
        this.result = this.#sums.result;
        return transitivity(transitivity(step, parts), sum);
      }
    }
  }

  #absorb(coefficient: Literal, weight: Term): Theorem {
    let absorbed = this.#coefficients.get(coefficient);
    if (absorbed) return absorbed;
    const { term, negative, numerator, denominator, theorem } = coefficient;
    const quotient = this.#weight / denominator;
    const whole = this.#multiplesOf(denominator).times(quotient);
    const part = this.#multiplesOf(numerator).times(quotient);
    absorbed = this.#context.law(
      negative ? 'lp_negative_coefficient' : 'lp_positive_coefficient',
      [term, right(whole.lhs), right(part.lhs), left(part.lhs), weight, part.rhs],
      theorem,
      whole,
      part,
    );
    this.#coefficients.set(coefficient, absorbed);
    return absorbed;
  }

  #multiplesOf(factor: bigint): Multiples {
    let multiples = this.#multiples.get(factor);
    if (!multiples) {
      const { binary, law } = this.#context;
      this.#multiples.set(factor, (multiples = new Multiples(binary, law, binary.digits(factor))));
    }
    return multiples;
  }
}
