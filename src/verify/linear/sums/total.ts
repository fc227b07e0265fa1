// The end of a refutation: the unknowns of the total cancel, and its constants are too great.
import { failure, reflexivity, transitivity } from '../../../kernel/index.ts';
import type { Theorem } from '../../../kernel/index.ts';
import { lcm } from '../../../logic/arithmetic/rational.ts';
import { tick } from '../../../logic/budget.ts';
import { left, right, sides } from '../../../logic/terms/shapes.ts';
import type { Computed } from '../../arithmetic/digits/digits.ts';
import type { Context } from './context.ts';
import { FIRST_CONSTANT } from './expressions.ts';
import type { Literal } from './literals.ts';
import type { Tree } from './trees.ts';
import type { Weight, Weights } from './weights.ts';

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

/** Null stands for the digits `_0`, which have no unit. */
type Amount = Weight | null;

/** `⊢ &denominator * tree = &gain - &loss` */
interface Value {
  readonly denominator: bigint;
  readonly gain: Amount;
  readonly loss: Amount;
  readonly theorem: Theorem;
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

function times({ binary, weights }: TotalContext, k: bigint, a: Amount): Computed<Amount> {
  if (a) return weights.times(k, a);
  return { value: null, theorem: binary.multiply(binary.digits(k), binary.zero) };
}

function plus({ binary, weights }: TotalContext, a: Amount, b: Amount): Computed<Amount> {
  if (a && b) return weights.add(a, b);
  return { value: a ?? b, theorem: binary.add(a?.term ?? binary.zero, b?.term ?? binary.zero) };
}

function withDenominator(context: TotalContext, value: Value, denominator: bigint): Value {
  if (value.denominator === denominator) return value;
  const { law, binary } = context;
  const factor = denominator / value.denominator;
  const common = binary.multiply(binary.digits(factor), binary.digits(value.denominator));
  const [gain, loss] = [value.gain, value.loss].map((amount) => times(context, factor, amount));
  const products = [common, gain.theorem, loss.theorem];
  const terms = [
    right(value.theorem.lhs),
    left(common.lhs),
    ...products.flatMap(({ lhs, rhs }) => [right(lhs), rhs]),
  ];
  const theorem = law('lp_value_expand', terms, value.theorem, ...products);
  return { denominator, gain: gain.value, loss: loss.value, theorem };
}

function evaluateConstant(context: TotalContext, { term, key, weight }: Tree): Value {
  const { law, binary, weights, constants } = context;
  const { negative, numerator, denominator, theorem: literal } = constants[key - FIRST_CONSTANT];
  const { value, theorem: product } = weights.times(numerator, weight!);
  const terms = [left(term), binary.digits(denominator), ...sides(product.lhs), product.rhs];
  const theorem = law(
    negative ? 'lp_value_negative' : 'lp_value_positive',
    terms,
    literal,
    product,
  );
  return { denominator, gain: negative ? null : value, loss: negative ? value : null, theorem };
}

function evaluate(context: TotalContext, tree: Tree): Value {
  tick();
  const { term, key, bit, low, high } = tree;
  if (key < FIRST_CONSTANT && bit < FIRST_CONSTANT) {
    const theorem = context.law('lp_value_zero', [term], cancel(context, tree));
    return { denominator: 1n, gain: null, loss: null, theorem };
  }
  if (!low || !high) return evaluateConstant(context, tree);
  const values = [low, high].map((half) => evaluate(context, half));
  const denominator = lcm(values[0].denominator, values[1].denominator);
  const [first, second] = values.map((value) => withDenominator(context, value, denominator));
  const gain = plus(context, first.gain, second.gain);
  const loss = plus(context, first.loss, second.loss);
  const sums = [gain.theorem, loss.theorem];
  const d = right(left(first.theorem.lhs));
  const terms = [low.term, high.term, d, ...sums.flatMap(({ lhs, rhs }) => [...sides(lhs), rhs])];
  const theorem = context.law('lp_value_add', terms, first.theorem, second.theorem, ...sums);
  return { denominator, gain: gain.value, loss: loss.value, theorem };
}

/** `⊢ F`, or a failure. */
export function contradict(context: TotalContext, total: Total): Theorem {
  const { law, binary, weights } = context;
  const { denominator, gain, loss, theorem } = evaluate(context, total.tree);
  const [p, n] = [gain, loss].map((amount) =>
    amount ? weights.inDigits(amount) : reflexivity(binary.zero),
  );
  const carry = total.strict ? 0 : 1;
  const excess = binary.valueOf(p.rhs)! - binary.valueOf(n.rhs)! - BigInt(carry);
  if (excess < 0n) throw failure`the weighted sum of the facts is true, and contradicts nothing`;
  const gap = binary.digits(excess);
  const terms = [total.tree.term, binary.digits(denominator), p.lhs, n.lhs, p.rhs, n.rhs, gap];
  const premises = [total.theorem, theorem, p, n, binary.add(n.rhs, gap, carry)];
  if (!total.strict) return law('lp_refute_le', terms, ...premises);
  const lesser = binary.digits(denominator - 1n);
  return law('lp_refute_lt', [...terms, lesser], ...premises, binary.successor(lesser));
}
