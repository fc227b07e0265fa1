// Multiplies a linear expression by a weight, and sorts the result into a tree.
import { instantiate, reflexivity, transitivity, variable } from '../../../kernel/index.ts';
import type { Term, Theorem, Variable } from '../../../kernel/index.ts';
import { left, right } from '../../../logic/terms/shapes.ts';
import type { Context } from './context.ts';
import type { Expression } from './expressions.ts';
import { leaf, type Tree, type TreeSums } from './trees.ts';
import type { Weight, Weights } from './weights.ts';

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
  readonly #weights: Weights;

  constructor(context: Context, sums: TreeSums, weights: Weights) {
    this.#context = context;
    this.#sums = sums;
    this.#weights = weights;
    this.#x = variable('x', context.real);
  }

  /**
   * `⊢ multiple = tree`, where `multiple` is `lp_times expression weight`. The denominator of every
   * coefficient must divide the weight's unit or its count.
   */
  scale(expression: Expression, weight: Weight, multiple: Term): Theorem {
    const { law, addEquals } = this.#context;
    switch (expression.kind) {
      case 'atom':
        this.result = leaf(multiple, expression.atom.key, weight);
        return reflexivity(multiple);
      case 'padded': {
        const step = law(expression.law, [expression.operand, weight.term]);
        return transitivity(step, this.scale(expression.inner, weight, step.rhs));
      }
      case 'product': {
        const { coefficient, written, unknown } = expression;
        const { value, theorem } = this.#weights.absorb(weight, coefficient);
        const product = instantiate([[this.#x, unknown]], theorem);
        this.result = leaf(product.rhs, expression.key, value);
        if (!expression.negated) return product;
        return transitivity(law('lp_negated_product', [written, unknown, weight.term]), product);
      }
      default: {
        const name = DISTRIBUTE[expression.kind][Number(expression.negated)];
        const step = law(name, [expression.left, expression.right, weight.term]);
        const first = this.scale(expression.first, weight, left(step.rhs));
        const firstTree = this.result;
        const parts = addEquals(first, this.scale(expression.second, weight, right(step.rhs)));
        const sum = this.#sums.add(firstTree, this.result);
        this.result = this.#sums.result;
        return transitivity(transitivity(step, parts), sum);
      }
    }
  }
}
