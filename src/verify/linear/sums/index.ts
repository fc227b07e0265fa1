// The kernel's check of a certificate: a weighted sum of linear facts that comes to a contradiction.
import { failure, transitivity, type Term, type Theorem } from '../../../kernel/index.ts';
import { binary as applied } from '../../../logic/arithmetic/schemas.ts';
import { tick } from '../../../logic/budget.ts';
import { symmetry } from '../../../logic/rules/index.ts';
import { left, right } from '../../../logic/terms/shapes.ts';
import type { Theory } from '../../../logic/theory/theory.ts';
import { contextOf, type Context } from './context.ts';
import { ExpressionReader, type Expression, type Tally } from './expressions.ts';
import { Scaling } from './scaling.ts';
import { contradict, type Total } from './total.ts';
import { TreeSums } from './trees.ts';
import { chooseWeights } from './units.ts';
import { Weights } from './weights.ts';

/**
 * `Γ ⊢ s <= t`, `s < t` or `s = t`. Each side is a sum or difference of terms `c * x`, `x`, `--x`
 * and `c`, for a literal `c` (`&3`, `#1.25`, `&1 / &3`, or `--` of one) and any other term `x`.
 * The weight multiplies `s - t`. Only that of an equation may be negative.
 */
export interface WeightedFact {
  readonly theorem: Theorem;
  readonly weight: bigint;
}

interface Summand extends WeightedFact {
  readonly relation: 'le' | 'lt' | 'eq';
  readonly expression: Expression;
  readonly tally: Tally;
}

/** By whether each of the two facts is strict. */
const ADDITIONS = [
  ['lp_add_le_le', 'lp_add_le_lt'],
  ['lp_add_lt_le', 'lp_add_lt_lt'],
] as const;

function relationOf(
  { operators, real }: Context,
  { conclusion, isEquation }: Theorem,
): Summand['relation'] {
  if (conclusion.kind === 'app' && conclusion.fn.kind === 'app') {
    const operator = conclusion.fn.fn;
    if (operator === operators.atMost) return 'le';
    if (operator === operators.below) return 'lt';
    if (isEquation && conclusion.arg.type === real) return 'eq';
  }
  throw failure`${conclusion} is not an equation or an inequality between real numbers`;
}

function readFact(context: Context, reader: ExpressionReader, fact: WeightedFact): Summand {
  tick();
  const relation = relationOf(context, fact.theorem);
  const turned = fact.weight < 0n;
  if (turned && relation !== 'eq')
    throw failure`${fact.theorem.conclusion} is no equation, and cannot have a negative weight`;
  const theorem = turned ? symmetry(fact.theorem) : fact.theorem;
  const { expression, tally } = reader.difference(
    left(theorem.conclusion),
    right(theorem.conclusion),
  );
  return { theorem, weight: turned ? -fact.weight : fact.weight, relation, expression, tally };
}

/** Adds the facts in a balanced order. */
function addAll(context: Context, weights: Weights, summands: readonly Summand[]): Total {
  const { law, binary, operators } = context;
  const sums = new TreeSums(context, weights);
  const scaling = new Scaling(context, sums, weights);
  const chosen = chooseWeights(weights, summands);

  function weigh(index: number): Total {
    tick();
    const { theorem: fact, relation, expression } = summands[index];
    const weight = chosen[index];
    const s = left(fact.conclusion);
    const t = right(fact.conclusion);
    const multiple = applied(operators.multiple, applied(operators.minus, s, t), weight.term);
    const scaled = scaling.scale(expression, weight, multiple);
    const terms: Term[] = [s, t, weight.term, scaled.rhs];
    const tree = scaling.result;
    if (relation !== 'lt') {
      const name = relation === 'le' ? 'lp_weigh_le' : 'lp_weigh_eq';
      return { tree, strict: false, theorem: law(name, terms, fact, scaled) };
    }
    const lesser = binary.digits(weight.unit * weight.count - 1n);
    const positive = transitivity(binary.successor(lesser), symmetry(weights.inDigits(weight)));
    const theorem = law('lp_weigh_lt', [...terms, lesser], fact, scaled, positive);
    return { tree, strict: true, theorem };
  }

  function addRange(from: number, to: number): Total {
    if (to - from === 1) return weigh(from);
    const middle = (from + to) >> 1;
    const first = addRange(from, middle);
    const second = addRange(middle, to);
    const sum = sums.add(first.tree, second.tree);
    const name = ADDITIONS[Number(first.strict)][Number(second.strict)];
    const terms = [first.tree.term, second.tree.term, sum.rhs];
    const theorem = law(name, terms, first.theorem, second.theorem, sum);
    return { tree: sums.result, strict: first.strict || second.strict, theorem };
  }

  return addRange(0, summands.length);
}

/** `Γ ⊢ F`, if the unknowns cancel in the weighted sum and what remains is false. Else a failure. */
export function refute(theory: Theory, facts: readonly WeightedFact[]): Theorem {
  const context = contextOf(theory);
  const reader = new ExpressionReader(context);
  const summands = facts
    .filter(({ weight }) => weight !== 0n)
    .map((fact) => readFact(context, reader, fact));
  if (summands.length === 0) throw failure`there are no facts to add up`;
  const constants = reader.numberConstants();
  // Facts about the same unknowns meet early, while their trees are still small.
  summands.sort((a, b) => a.tally.greatestKey - b.tally.greatestKey);
  const weights = new Weights(context);
  const total = addAll(context, weights, summands);
  return contradict({ ...context, weights, constants }, total);
}
