// Counts the steps of certificates, and draws a section through one.
import type { InequalityStatistics } from '../../logic/reporting.ts';
import { centreOf, type Box } from './box.ts';
import { partsOf, visitSteps, type Certificate } from './certificate.ts';

type Picture = NonNullable<InequalityStatistics['picture']>;

const MOST_CELLS = 2000;

export function countSteps(
  certificates: readonly Certificate[],
  whole: Box,
): Record<Certificate['kind'], number> {
  const counts = {
    interval: 0,
    taylor: 0,
    split: 0,
    monotone: 0,
    convex: 0,
    reference: 0,
    curvature: 0,
    disjunct: 0,
  };
  for (const certificate of certificates)
    visitSteps(certificate, whole, ({ kind }) => counts[kind]++);
  return counts;
}

export const total = (counts: Record<string, number>): number =>
  Object.values(counts).reduce((sum, count) => sum + count, 0);

/** The plane through the smallest box, along the two axes that are split most. */
export function sectionOf(certificates: readonly Certificate[], whole: Box): Picture | null {
  const sizes = certificates.map((certificate) => total(countSteps([certificate], whole)));
  const certificate = certificates[sizes.indexOf(Math.max(...sizes))];
  const open = [...whole.lo.keys()].filter((axis) => whole.lo[axis] < whole.hi[axis]);
  if (!certificate || open.length === 0) return null;

  const splits = whole.lo.map(() => 0);
  let deepest = { depth: -1, box: whole };
  (function survey(step: Certificate, box: Box, depth: number): void {
    if (step.kind === 'split') splits[step.axis]++;
    if (depth > deepest.depth) deepest = { depth, box };
    for (const [part, partBox] of partsOf(step, box))
      survey(part, partBox, depth + Number(step.kind === 'split'));
  })(certificate, whole, 0);

  const axes = open
    .sort((first, second) => splits[second] - splits[first])
    .slice(0, 2)
    .sort((first, second) => first - second);
  const through = centreOf(deepest.box);
  const cells: Picture['cells'][number][] = [];
  // Level by level, so that if there are too many it is the smallest that are left out.
  const pending: [Certificate, Box][] = [[certificate, whole]];
  for (const [step, { lo, hi }] of pending) {
    const isCut = through.every(
      (at, axis) => axes.includes(axis) || (lo[axis] <= at && at <= hi[axis]),
    );
    if (!isCut || cells.length === MOST_CELLS) continue;
    if (step.kind !== 'split' && step.kind !== 'curvature' && step.kind !== 'disjunct')
      cells.push({
        kind: step.kind,
        lo: axes.map((axis) => lo[axis]),
        hi: axes.map((axis) => hi[axis]),
      });
    pending.push(...partsOf(step, { lo, hi }));
  }
  return { axes, cells };
}
