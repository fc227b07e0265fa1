// Says why a clause was not proved: it is false, its bound is attained, or it meets a pole.
import { Failure, failure, type Term } from '../../kernel/index.ts';
import { toNumber, type Interval } from '../arithmetic/index.ts';
import { pointBox, type Box } from './box.ts';
import { reachable, type Node } from './graph/node.ts';
import { CONSTANT_DIGITS, type Claim } from './model.ts';
import { Cell } from './replay/cell.ts';
import { Estimate } from './search/estimate.ts';
import { clamp, climb, isDoubtful, roundings } from './search/peaks.ts';
import type { Setting } from './setting.ts';

type Point = readonly number[];

const short = (value: number, digits: number): string => String(Number(value.toPrecision(digits)));

const DANGERS: Partial<Record<Node['operator'], [string, string]>> = {
  real_inv: ['a pole lies in the box: the divisor ', ' may be zero'],
  log: ['log may be undefined: ', ' may be zero or negative'],
  asn: ['asn may be undefined: ', ' may lie outside [-1, 1]'],
  acs: ['acs may be undefined: ', ' may lie outside [-1, 1]'],
};

/** `before`, then ` at x = 1, y = 2` or the like, then `after`. */
function located(
  before: Failure,
  word: string,
  { variables }: Setting,
  point: Point,
  after = '',
): Failure {
  const text = [...before.text];
  variables.forEach((_, axis) => {
    text[text.length - 1] += axis === 0 ? ` ${word} ` : ', ';
    text.push(` = ${point[axis]}`);
  });
  text[text.length - 1] += after;
  return new Failure(text, [...before.values, ...variables]);
}

/** The first operation whose operands are defined on the box, though it may not be. */
function culpritOn({ model }: Setting, claims: readonly Claim[], box: Box): Node | undefined {
  const estimate = new Estimate(model, box, Infinity);
  const isDefined = (node: Node): boolean =>
    Number.isFinite(estimate.range(node).hi - estimate.range(node).lo);
  const suspects = claims.map(({ node }) => node).filter((node) => !isDefined(node));
  return [...reachable(suspects)].find(
    (node) => !isDefined(node) && node.operands.every(isDefined),
  );
}

function danger({ model }: Setting, culprit: Node): Failure {
  const source = (node: Node): Term | string => model.graph.sources.get(node) ?? 'a part of it';
  const [before, after] = DANGERS[culprit.operator] ?? [];
  return before
    ? new Failure(
        [`cannot settle the inequality, because ${before}`, after!],
        [source(culprit.operands[0])],
      )
    : failure`cannot settle the inequality, because ${source(culprit)} is too large to search, past 1e308,`;
}

/** The kernel's bounds of the claims at the point. A range too narrow to hold a number is taken whole. */
function boundsAt(
  setting: Setting,
  claims: readonly Claim[],
  point: Point,
): (Interval | undefined)[] {
  const { whole, inner, model } = setting;
  const isNarrow = (axis: number): boolean =>
    whole.box.hi[axis] - whole.box.lo[axis] <= 1e-11 * Math.abs(point[axis]);
  const end = (ends: Point): number[] =>
    point.map((at, axis) => (isNarrow(axis) ? ends[axis] : at));
  const cell = new Cell(model, whole.points, { lo: end(inner.lo), hi: end(inner.hi) });
  return claims.map(({ node }) => cell.bound(node, CONSTANT_DIGITS)?.interval);
}

/** `box` is the one on which the work stopped, if it could not be split. */
export function refusal(
  setting: Setting,
  claims: readonly Claim[],
  stop: Point,
  box: Box | null,
  precision?: number,
): Failure {
  const { model, inner } = setting;
  const start = clamp(inner, stop);
  const peak = climb(model, claims, inner, start);
  const candidates = [...roundings(inner, peak.point), ...roundings(inner, start)];
  const distinct = [...new Map(candidates.map((point) => [point.join(), point])).values()];

  for (const point of distinct) {
    const lows = boundsAt(setting, claims, point).map((bound) => bound?.lo);
    if (!lows.every((lo) => lo && lo.sign > 0)) continue;
    const margin = Math.min(...lows.map((lo) => toNumber(lo!)));
    return located(
      failure`the inequality is false`,
      'at',
      setting,
      point,
      `, by ${short(margin, 3)}`,
    );
  }
  for (const place of [...distinct.map(pointBox), ...(box ? [box] : [])]) {
    const culprit = culpritOn(setting, claims, place);
    const near = place === box ? start.map((at) => Number(short(at, 10))) : place.lo;
    if (culprit) return located(danger(setting, culprit), 'near', setting, near);
  }
  for (const point of distinct) {
    const fails = (bound: Interval | undefined, i: number): boolean =>
      bound !== undefined && bound.lo.sign >= (claims[i].strict ? 0 : 1);
    if (boundsAt(setting, claims, point).every(fails))
      return located(
        failure`the inequality is strict, but its bound is attained: it is false`,
        'at',
        setting,
        point,
      );
  }
  const touch = distinct.find((point) => isDoubtful(model, claims, point));
  if (touch) {
    const reason = failure`cannot settle the inequality, because its bound is attained, or too nearly so to tell,`;
    return located(reason, 'at', setting, touch, precision ? ` with precision ${precision}` : '');
  }
  const reason = precision
    ? failure`cannot settle the inequality with precision ${String(precision)}, which is too low`
    : failure`cannot settle the inequality, because no box is small enough to show it`;
  return located(
    reason,
    'near',
    setting,
    start.map((at) => Number(short(at, 10))),
  );
}
