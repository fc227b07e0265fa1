// The comparisons of a totally ordered type, and how each comes down to `<=` and `<`.
import { EQUALS, instance, type Term, type Theorem, type Type } from '../../kernel/index.ts';
import { applyFunction } from '../rules/index.ts';
import { isNegation } from '../terms/shapes.ts';
import type { Theory } from '../theory/theory.ts';
import { libraryLaws, libraryTerm, type Laws } from './schemas.ts';

export type Relation = 'le' | 'lt' | 'ge' | 'gt' | 'eq';

const LAWS = ['ge', 'gt', 'eq', 'not_le', 'not_lt', 'not_eq'] as const;

export interface Order extends Readonly<Record<Relation, Term>> {
  readonly type: Type;
  readonly laws: Laws<(typeof LAWS)[number]>;
}

/** The order of `num`, `real` or `int`, with the laws `NAME_order_…`. */
export function libraryOrder(theory: Theory, name: string, relations: readonly string[]): Order {
  const [le, lt, ge, gt] = relations.map((relation) => libraryTerm(theory, relation));
  const type = le.type.args[0];
  const eq = instance(EQUALS, le.type);
  return { type, le, lt, ge, gt, eq, laws: libraryLaws(theory, `${name}_order`, LAWS) };
}

export interface Comparison {
  readonly relation: Relation;
  readonly sides: readonly [Term, Term];
}

const RELATIONS: readonly Relation[] = ['le', 'lt', 'eq', 'ge', 'gt'];

export function asComparison(order: Order, term: Term): Comparison | null {
  if (term.kind !== 'app' || term.fn.kind !== 'app') return null;
  const operator = term.fn.fn;
  const relation = RELATIONS.find((candidate) => order[candidate] === operator);
  return relation ? { relation, sides: [term.fn.arg, term.arg] } : null;
}

/** One step from a comparison or its negation towards `<=` and `<`. Null once it is there. */
export function unfoldComparison(order: Order, term: Term): Theorem | null {
  const negated = isNegation(term);
  const comparison = asComparison(order, negated ? term.arg : term);
  if (!comparison) return null;
  const { relation, sides } = comparison;
  if (relation === 'ge' || relation === 'gt') {
    const turned = order.laws[relation](sides);
    return negated ? applyFunction(term.fn, turned) : turned;
  }
  if (negated) return order.laws[`not_${relation}`](sides);
  return relation === 'eq' ? order.laws.eq(sides) : null;
}
