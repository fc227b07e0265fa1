// Reading comparisons as bounds, and choosing the tightest for each unknown.
import { alphaEqual, type Term, type Theorem } from '../../../kernel/index.ts';
import { libraryClause, librarySchema } from '../../../logic/arithmetic/schemas.ts';
import { sides } from '../../../logic/terms/shapes.ts';
import { isConstant, type Expression, type ExpressionReader } from './expressions.ts';
import type { Comparison } from './facts.ts';

export type Side = 'lower' | 'upper';
export const SIDES: readonly Side[] = ['lower', 'upper'];

export interface Bound {
  readonly unknown: Term;
  readonly side: Side;
  readonly limit: Expression;
  /** `limit <= unknown`, or `unknown <= limit`. */
  readonly theorem: Theorem;
  readonly source: Comparison;
}

/** The tightest bounds that are known. */
export interface Extent {
  readonly unknown: Term;
  readonly lower?: Bound;
  readonly upper?: Bound;
}

function weakened({ theory }: ExpressionReader, comparison: Comparison): Theorem {
  const { theorem, strict, lesser, greater } = comparison;
  return strict
    ? librarySchema(theory, 'REAL_LT_IMP_LE')([lesser.term, greater.term], theorem)
    : theorem;
}

/** The clause of `claim_lower_moves` and `claim_upper_moves` that undoes the operation. */
function moveFor({ operator, operands }: Expression): number | null {
  if (operator === 'real_neg') return 0;
  if (operator !== 'real_add' && operator !== 'real_sub') return null;
  const constant = operands.findIndex(isConstant);
  return constant < 0 ? null : (operator === 'real_add' ? 1 : 3) + constant;
}

/** Moves signs and constant summands across, until an unknown stands alone. */
function isolate(reader: ExpressionReader, theorem: Theorem, source: Comparison): Bound | null {
  const [lesser, greater] = sides(theorem.conclusion).map((term) => reader.read(term));
  const side = isConstant(lesser) ? 'lower' : 'upper';
  const [limit, varying] = side === 'lower' ? [lesser, greater] : [greater, lesser];
  if (varying.operator === null) return { unknown: varying.term, side, limit, theorem, source };
  const move = moveFor(varying);
  if (move === null) return null;
  const terms = [...varying.operands, limit].map(({ term }) => term);
  const moved = libraryClause(reader.theory, `claim_${side}_moves`, move)(terms, theorem);
  return isolate(reader, moved, source);
}

export function asBound(reader: ExpressionReader, comparison: Comparison): Bound | null {
  const { lesser, greater } = comparison;
  if (isConstant(lesser) === isConstant(greater)) return null;
  if (lesser.unknowns.length + greater.unknowns.length > 1) return null;
  return isolate(reader, weakened(reader, comparison), comparison);
}

export function extentOf(extents: readonly Extent[], unknown: Term): Extent {
  return extents.find((extent) => alphaEqual(extent.unknown, unknown)) ?? { unknown };
}

function isTighter({ side, limit }: Bound, known: Bound | undefined): boolean {
  if (!known || !Number.isFinite(known.limit.estimate)) return true;
  const gain = (limit.estimate - known.limit.estimate) * (side === 'lower' ? 1 : -1);
  return Number.isFinite(gain) && gain > 0;
}

function withBound(extents: readonly Extent[], bound: Bound): readonly Extent[] {
  const known = extentOf(extents, bound.unknown);
  if (!isTighter(bound, known[bound.side])) return extents;
  const [index, tighter] = [extents.indexOf(known), { ...known, [bound.side]: bound }];
  return index < 0 ? [...extents, tighter] : extents.with(index, tighter);
}

/** A bound that one unknown lacks, and gets from another through `x <= y`. */
function inheritedBound(
  reader: ExpressionReader,
  extents: readonly Extent[],
  link: Comparison,
): Bound | null {
  if (link.lesser.operator !== null || link.greater.operator !== null) return null;
  const [x, y] = [link.lesser.term, link.greater.term];
  const [below, above] = [extentOf(extents, x), extentOf(extents, y)];
  const chain = (terms: Term[], first: Theorem, second: Theorem): Theorem =>
    librarySchema(reader.theory, 'claim_chain')(terms, first, second);
  if (below.lower && !above.lower) {
    const { limit, theorem } = below.lower;
    const chained = chain([limit.term, x, y], theorem, weakened(reader, link));
    return { ...below.lower, unknown: y, theorem: chained };
  }
  if (above.upper && !below.upper) {
    const { limit, theorem } = above.upper;
    const chained = chain([x, y, limit.term], weakened(reader, link), theorem);
    return { ...above.upper, unknown: x, theorem: chained };
  }
  return null;
}

/** In the order in which the unknowns are first bounded. `links` are the other comparisons. */
export function tightest(
  reader: ExpressionReader,
  bounds: readonly Bound[],
  links: readonly Comparison[],
): readonly Extent[] {
  let extents = bounds.reduce(withBound, []);
  for (let before = null; before !== extents;) {
    before = extents;
    for (const link of links) {
      const bound = inheritedBound(reader, extents, link);
      if (bound) extents = withBound(extents, bound);
    }
  }
  return extents;
}

export function haveSameBounds(first: readonly Extent[], second: readonly Extent[]): boolean {
  const same = (one?: Bound, other?: Bound): boolean =>
    one && other ? alphaEqual(one.theorem.conclusion, other.theorem.conclusion) : one === other;
  return (
    first.length === second.length &&
    first.every((extent, i) => SIDES.every((side) => same(extent[side], second[i][side])))
  );
}
