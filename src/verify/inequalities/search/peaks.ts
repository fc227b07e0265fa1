// Looks for the point at which a clause comes nearest to failing.
import { tick } from '../../../logic/budget.ts';
import { nearestDecimal, pointBox, type Box } from '../box.ts';
import type { Claim, Model } from '../model.ts';
import { Estimate } from './estimate.ts';
import { MOST_IMITATED_DIGITS, type Range } from './ranges.ts';

type Point = readonly number[];

const MOST_SAMPLES = 4000;
const SMALLEST_STRIDE = 1e-15;

function rangesAt(model: Model, claims: readonly Claim[], point: Point, digits: number): Range[] {
  const estimate = new Estimate(model, pointBox(point), digits);
  return claims.map(({ node }) => estimate.range(node));
}

/** Whether rounding could decide whether the clause holds at the point. */
export function isDoubtful(model: Model, claims: readonly Claim[], point: Point): boolean {
  const ranges = rangesAt(model, claims, point, MOST_IMITATED_DIGITS);
  return !ranges.some(({ hi }) => hi < 0) && ranges.some(({ lo }) => lo <= 0);
}

export const clamp = ({ lo, hi }: Box, point: Point): number[] =>
  point.map((at, axis) => Math.min(Math.max(at, lo[axis]), hi[axis]));

/** The point with one significant digit of the box's width, then with two, and so on. */
export function roundings(box: Box, point: Point): Point[] {
  const rounded = (digits: number): number[] =>
    point.map((at, axis) => {
      const width = box.hi[axis] - box.lo[axis];
      return width > 0 ? nearestDecimal(at, Math.floor(Math.log10(width)) + 1 - digits) : at;
    });
  return [...[1, 2, 3, 4, 5, 6, 8, 10].map(rounded), point].map((each) => clamp(box, each));
}

/** A pattern search from `start`. `isClear` says that the clause holds, beyond doubt, where it ended. */
export function climb(
  model: Model,
  claims: readonly Claim[],
  box: Box,
  start: Point,
): { point: Point; isClear: boolean } {
  let samples = 0;
  const height = (point: Point): number => {
    tick();
    samples++;
    const values = rangesAt(model, claims, point, Infinity).map(({ lo }) => lo);
    return Math.min(...values.filter((value) => !Number.isNaN(value)));
  };
  const explore = (from: Point, stride: number): { point: Point; value: number } => {
    let best = { point: from, value: height(from) };
    from.forEach((at, axis) => {
      for (const move of [stride, -stride]) {
        const point = clamp(box, best.point.with(axis, at + move * (box.hi[axis] - box.lo[axis])));
        const value = point[axis] === at ? -Infinity : height(point);
        if (value > best.value) return void (best = { point, value });
      }
    });
    return best;
  };

  let best = explore(clamp(box, start), 0);
  for (let stride = 1 / 8; stride > SMALLEST_STRIDE && samples < MOST_SAMPLES; stride /= 2) {
    let next = explore(best.point, stride);
    while (next.value > best.value && samples < MOST_SAMPLES) {
      const onward = next.point.map((at, axis) => 2 * at - best.point[axis]);
      best = next;
      next = explore(clamp(box, onward), stride);
      if (next.value <= best.value) next = explore(best.point, stride);
    }
  }
  const isClear = (point: Point): boolean =>
    rangesAt(model, claims, point, MOST_IMITATED_DIGITS).some(({ hi }) => hi < 0);
  const unclear = roundings(box, best.point).find((point) => !isClear(point));
  return { point: unclear ?? best.point, isClear: !unclear };
}
