// The end of a refutation: the unknowns of the total cancel, and its constants are too great.
import { failure, transitivity } from '../../../kernel/index.ts';
import type { Term, Theorem } from '../../../kernel/index.ts';
import { lcm } from '../../../logic/arithmetic/rational.ts';
import { tick } from '../../../logic/budget.ts';
import { left, right } from '../../../logic/terms/shapes.ts';
import type { Context } from './context.ts';
import { FIRST_CONSTANT } from './expressions.ts';
import type { Literal } from './literals.ts';
import type { Tree } from './trees.ts';
import type { Weights } from './weights.ts';

export interface TotalContext extends Context {
  readonly weights: Weights;
  /** By their keys. */
  readonly constants: readonly Literal[];
}

/** `⊢ tree <= &0`, or `⊢ tree < &0` if strict. */
export interface Total {
  readonly tree: Tree;
  readonly strict: boolean;
  readonly theorem: Theorem;
}

/** `⊢ &denominator * tree = &p - &n` */
interface Value {
  readonly denominator: bigint;
  readonly theorem: Theorem;
}

/** The digits of `d`, `p` and `n` in `⊢ &d * a = &p - &n`. */
function numbersIn({ lhs, rhs }: Theorem): Term[] {
  return [right(left(lhs)), right(left(rhs)), right(right(rhs))];
}

/** `⊢ tree = &0`, for a tree of unknowns. */
function cancel(context: TotalContext, { term, key, bit, low, high, weight }: Tree): Theorem {
  const { law, weights, addEquals, operators } = context;
  if (!low || !high) {
    if (weight!.count === 0n) return law('lp_never', [left(term), left(weight!.term)]);
    const signed = left(term);
    const isNegation = key % 2 === 1 && signed.kind === 'app' && signed.fn === operators.negate;
    throw failure`${isNegation ? signed.arg : signed} does not cancel in the weighted sum`;
  }
  if (bit === 1 && low.weight === high.weight)
    return law('lp_cancel', [left(low.term), low.weight!.term]);
  const equal = bit === 1 && weights.equal(low.weight!, high.weight!);
  if (equal) return law('lp_cancel_equal', [left(low.term), equal.lhs, equal.rhs], equal);
  return transitivity(addEquals(cancel(context, low), cancel(context, high)), law('lp_zeros', []));
}

function withDenominator({ law, binary }: Context, value: Value, denominator: bigint): Theorem {
  if (value.denominator === denominator) return value.theorem;
  const factor = binary.digits(denominator / value.denominator);
  const numbers = numbersIn(value.theorem);
  const products = numbers.map((number) => binary.multiply(factor, number));
  const terms = [right(value.theorem.lhs), ...numbers, factor, ...products.map(({ rhs }) => rhs)];
  return law('lp_value_expand', terms, value.theorem, ...products);
}

function evaluate(context: TotalContext, tree: Tree): Value {
  tick();
  const { law, binary } = context;
  const { term, key, bit, low, high } = tree;
  if (key < FIRST_CONSTANT && bit < FIRST_CONSTANT)
    return { denominator: 1n, theorem: law('lp_value_zero', [term], cancel(context, tree)) };
  if (!low || !high) {
    const { negative, numerator, denominator, theorem } = context.constants[key - FIRST_CONSTANT];
    const [d, a, weight] = [binary.digits(denominator), binary.digits(numerator), right(term)];
    const digits = context.weights.inDigits(tree.weight!);
    const product = binary.multiply(a, digits.rhs);
    const name = negative ? 'lp_value_negative' : 'lp_value_positive';
    return {
      denominator,
      theorem: law(
        name,
        [left(term), d, a, weight, digits.rhs, product.rhs],
        theorem,
        digits,
        product,
      ),
    };
  }
  const values = [low, high].map((half) => evaluate(context, half));
  const denominator = lcm(values[0].denominator, values[1].denominator);
  const [first, second] = values.map((value) => withDenominator(context, value, denominator));
  const [[d, p, m], [, q, n]] = [numbersIn(first), numbersIn(second)];
  const [gains, losses] = [binary.add(p, q), binary.add(m, n)];
  const terms = [low.term, high.term, d, p, m, q, n, gains.rhs, losses.rhs];
  return { denominator, theorem: law('lp_value_add', terms, first, second, gains, losses) };
}

/** `⊢ F`, or a failure. */
export function contradict(context: TotalContext, total: Total): Theorem {
  const { law, binary } = context;
  const { denominator, theorem } = evaluate(context, total.tree);
  const [d, p, n] = numbersIn(theorem);
  const carry = total.strict ? 0 : 1;
  const excess = binary.valueOf(p)! - binary.valueOf(n)! - BigInt(carry);
  if (excess < 0n) throw failure`the weighted sum of the facts is true, and contradicts nothing`;
  const gap = binary.digits(excess);
  const terms = [total.tree.term, d, p, n, gap];
  const premises = [total.theorem, theorem, binary.add(n, gap, carry)];
  if (!total.strict) return law('lp_refute_le', terms, ...premises);
  const lesser = binary.digits(denominator - 1n);
  return law('lp_refute_lt', [...terms, lesser], ...premises, binary.successor(lesser));
}
