// Splits a box until one inequality of a clause holds on each part.
import { lowerPart, openAxes, upperPart, type Box } from '../box.ts';
import type { Certificate } from '../certificate.ts';
import type { Claim } from '../model.ts';
import { holdsPlainly, satisfies } from './criteria.ts';
import { Estimate } from './estimate.ts';
import { Planner } from './planner.ts';
import { magnitude } from './ranges.ts';
import { Obstacle, type Survey } from './survey.ts';

/** What one inequality may spend on a box on which another might hold too. */
const BOXES_FOR_A_TRIAL = 12;

/** How much of the change in the claims is due to each axis. A wide axis always counts for some. */
function influence(
  survey: Survey,
  claims: readonly Claim[],
  here: Estimate,
  axes: number[],
): (axis: number) => number {
  const shares = (amounts: number[]): number[] => {
    const sum = amounts.reduce((total, amount) => total + amount, 0);
    return amounts.map((amount) => amount / sum || 0);
  };
  const slope = ({ node }: Claim, axis: number): number =>
    magnitude(here.centre.slope(survey.model.derivatives.first(node, axis)));
  const rows = [
    axes.map((axis) => survey.relativeWidth(here.box, axis)),
    ...claims.map((claim) => axes.map((axis) => here.radii[axis] * slope(claim, axis))),
  ].map(shares);
  return (axis) => rows.reduce((sum, row) => sum + row[axes.indexOf(axis)], 0);
}

export function planClause(survey: Survey, clause: readonly Claim[], start: Box): Certificate {
  const planners = new Map(clause.map((claim) => [claim, new Planner(survey, claim)]));
  const only = (claim: Claim, box: Box, share: number): Certificate => ({
    kind: 'disjunct',
    index: clause.indexOf(claim),
    rest: planners.get(claim)!.plan(box, share),
  });

  function plan(box: Box, candidates: readonly Claim[], share: number): Certificate {
    const here = new Estimate(survey.model, box, survey.digits);
    const plain = candidates.find((claim) => holdsPlainly(claim, here));
    if (plain) return only(plain, box, share);
    const claims = candidates.filter(({ node }) => !(here.range(node).lo > 0));
    if (claims.length <= 1) return only(claims[0] ?? candidates[0], box, share);

    survey.inspect(claims, here);
    for (const claim of claims) {
      if (!satisfies(claim, here.centre.range(claim.node).hi)) continue;
      const found = survey.attempt(BOXES_FOR_A_TRIAL, () => only(claim, box, share));
      if (found) return (survey.advance(share), found);
    }
    const axes = openAxes(box, [...new Set(claims.flatMap(({ node }) => node.axes))]);
    if (axes.length === 0) throw new Obstacle(here.centre.box.lo, box);
    const [axis] = survey.rank(here, axes, influence(survey, claims, here, axes));
    const at = here.centre.box.lo[axis];
    const [lower, upper] = [lowerPart, upperPart].map((part) =>
      plan(part(box, axis, at), claims, share / 2),
    );
    return { kind: 'split', axis, at, upperFirst: false, lower, upper };
  }

  return clause.length === 1 ? planners.get(clause[0])!.plan(start, 1) : plan(start, clause, 1);
}
