// One case of a statement, sorted into bounds, what is claimed, and side conditions.
import { alphaEqual, type Theorem } from '../../../kernel/index.ts';
import { asBound, extentOf, tightest, type Bound, type Extent } from './bounds.ts';
import { includesTerm, type ExpressionReader } from './expressions.ts';
import { unknownsIn, type Comparison, type Facts } from './facts.ts';

export interface Obligation {
  readonly facts: Facts;
  /** With the assumptions'. */
  readonly comparisons: readonly Comparison[];
  readonly extents: readonly Extent[];
  /** A lower and an upper bound that seem to leave no room between them. */
  readonly clash: readonly [Bound, Bound] | null;
  /** The denials of what is claimed. */
  readonly denials: readonly Comparison[];
  /** The premises that are not bounds, and whose unknowns are all bounded. */
  readonly conditions: readonly Comparison[];
  /** The assumptions that are such, and bear on the statement. */
  readonly reserves: readonly Comparison[];
  /** What is known, but of no use to the verifier. */
  readonly unusable: readonly Theorem[];
}

function clashIn(extents: readonly Extent[]): Obligation['clash'] {
  for (const { lower, upper } of extents) {
    if (!lower || !upper) continue;
    const gap = upper.limit.estimate - lower.limit.estimate;
    if (gap < 0 || (gap === 0 && (lower.source.strict || upper.source.strict)))
      return [lower, upper];
  }
  return null;
}

/** Of `x < &0 \/ f x < &0` only the second part is claimed: the denial of the first is a bound. */
function claimedAmong(denials: readonly Comparison[], bounds: readonly Bound[]): Comparison[] {
  const boundIn = (denial: Comparison) => bounds.find(({ source }) => source === denial);
  const mentioned = unknownsIn(denials.filter((denial) => !boundIn(denial)));
  const claimed = denials.filter((denial) => {
    const unknown = boundIn(denial)?.unknown;
    return !unknown || (unknown.kind !== 'var' && !includesTerm(mentioned, unknown));
  });
  return claimed.length > 0 ? claimed : denials.slice(-1);
}

/** Those of `candidates` that share an unknown with `core`, directly or through each other. */
function bearingOn(core: readonly Comparison[], candidates: readonly Comparison[]): Comparison[] {
  if (core.length === 0) return [...candidates];
  const unknowns = unknownsIn(core);
  const near = candidates.filter((candidate) =>
    unknownsIn([candidate]).some((one) => unknowns.some((other) => alphaEqual(one, other))),
  );
  if (near.length === 0) return [];
  const far = candidates.filter((candidate) => !near.includes(candidate));
  return [...near, ...bearingOn(near, far)];
}

export function obligationOf(reader: ExpressionReader, facts: Facts, assumed: Facts): Obligation {
  const comparisons = [...facts.comparisons, ...assumed.comparisons];
  const bounds = comparisons.flatMap((comparison) => asBound(reader, comparison) ?? []);
  const denials = claimedAmong(
    facts.comparisons.filter(({ denial }) => denial),
    bounds,
  );
  const links = comparisons.filter(
    (comparison) =>
      !denials.includes(comparison) && !bounds.some(({ source }) => source === comparison),
  );
  const given = bounds.filter(({ source }) => !denials.includes(source));
  const extents = tightest(reader, given, links);
  const usable = links.filter((link) =>
    unknownsIn([link])
      .map((unknown) => extentOf(extents, unknown))
      .every(({ lower, upper }) => lower && upper),
  );
  const conditions = usable.filter((link) => facts.comparisons.includes(link));
  const reserves = bearingOn(
    [...denials, ...conditions],
    usable.filter((link) => !conditions.includes(link)),
  );
  const unusable = [
    ...links.filter((link) => !usable.includes(link)),
    ...facts.others,
    ...assumed.others,
  ].map(({ theorem }) => theorem);
  const clash = clashIn(tightest(reader, bounds, links));
  return { facts, comparisons, extents, clash, denials, conditions, reserves, unusable };
}
