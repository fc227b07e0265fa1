// Deciding a comparison between two literals.
import {
  equalityMp,
  reflexivity,
  transitivity,
  type Term,
  type Theorem,
} from '../../../kernel/index.ts';
import {
  disjoinLeft,
  disjoinRight,
  equalsFalse,
  equalsTrue,
  fromEqualsFalse,
  fromEqualsTrue,
  symmetry,
} from '../../rules/index.ts';
import { left, right, T } from '../../terms/shapes.ts';
import type { Theory } from '../../theory/theory.ts';
import { chooseArm, conditionOf, isConditional } from '../conditionals.ts';
import { asComparison, type Order } from '../order.ts';

/** Literals with values of type `Value`. `atMost` and `below` prove only true statements. */
export interface OrderedLiterals<Value> {
  readonly order: Order;
  valueOf(term: Term): Value | null;
  compare(first: Value, second: Value): number;
  atMost(first: Value, second: Value): Theorem;
  below(first: Value, second: Value): Theorem;
}

/** `⊢ a R b <=> T` or `⊢ a R b <=> F`. Null if the term is no comparison of literals. */
export function decideComparison<Value>(
  literals: OrderedLiterals<Value>,
  term: Term,
): Theorem | null {
  const comparison = asComparison(literals.order, term);
  if (!comparison) return null;
  const { relation, sides } = comparison;
  const [a, b] = sides.map((side) => literals.valueOf(side));
  if (a === null || b === null) return null;
  const { laws } = literals.order;
  const sign = literals.compare(a, b);
  const refute = (law: Theorem, opposite: Theorem): Theorem =>
    equalsFalse(equalityMp(symmetry(law), opposite));
  switch (relation) {
    case 'le':
      return sign <= 0
        ? equalsTrue(literals.atMost(a, b))
        : refute(laws.not_le(sides), literals.below(b, a));
    case 'lt':
      return sign < 0
        ? equalsTrue(literals.below(a, b))
        : refute(laws.not_lt(sides), literals.atMost(b, a));
    case 'eq': {
      if (sign === 0) return equalsTrue(reflexivity(sides[0]));
      const law = laws.not_eq(sides);
      return sign < 0
        ? refute(law, disjoinLeft(literals.below(a, b), right(law.rhs)))
        : refute(law, disjoinRight(left(law.rhs), literals.below(b, a)));
    }
    default: {
      const turned = laws[relation](sides);
      return transitivity(turned, decideComparison(literals, turned.rhs)!);
    }
  }
}

/** From `⊢ t = if a R b then x else y`, with literals `a` and `b`, derive `⊢ t = x` or `⊢ t = y`; and so on. */
export function decideConditional<Value>(
  theory: Theory,
  literals: OrderedLiterals<Value>,
  definition: Theorem,
): Theorem {
  const verdict = decideComparison(literals, conditionOf(definition.rhs))!;
  const holds = verdict.rhs === T;
  const evidence = holds ? fromEqualsTrue(verdict) : fromEqualsFalse(verdict);
  const arm = transitivity(definition, chooseArm(theory, definition.rhs, holds, evidence));
  return isConditional(theory, arm.rhs) ? decideConditional(theory, literals, arm) : arm;
}
