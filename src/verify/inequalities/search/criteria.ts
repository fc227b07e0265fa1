// Whether each kind of step would succeed on a box. `region` is a box around it, on which the second
// derivatives are bounded.
import { openAxes } from '../box.ts';
import type { Trend } from '../certificate.ts';
import type { Claim } from '../model.ts';
import type { Estimate } from './estimate.ts';
import { magnitude, roundUp } from './ranges.ts';

export const satisfies = ({ strict }: Claim, value: number): boolean =>
  strict ? value < 0 : value <= 0;

export const holdsPlainly = (claim: Claim, here: Estimate): boolean =>
  satisfies(claim, here.range(claim.node).hi);

/** How far the slope along `axis` strays from that at the centre, moving along the axes before `end`. */
export function slopeVariation(
  { node }: Claim,
  here: Estimate,
  region: Estimate,
  axis: number,
  end?: number,
): number {
  const { derivatives } = here.model;
  const slopes = (outer: number) => derivatives.second(node, axis, outer);
  return region.variation(slopes, here.radii, here.centre.digits, end);
}

export function holdsByTaylor(
  claim: Claim,
  here: Estimate,
  region: Estimate,
  slopeDigits = here.digits,
): boolean {
  const { node } = claim;
  const { centre, radii, digits, model } = here;
  let bound = centre.range(node).hi;
  centre.digits = slopeDigits;
  const up = (x: number): number => roundUp(x, slopeDigits);
  for (const axis of openAxes(here.box, [...radii.keys()])) {
    const first = model.derivatives.first(node, axis);
    if (!region.passes(first)) return false;
    const curving = up(
      Math.max(region.slope(model.derivatives.second(node, axis, axis)).hi, 0) / 2,
    );
    const drift = up(slopeVariation(claim, here, region, axis, axis) + up(radii[axis] * curving));
    const rise = up(radii[axis] * up(magnitude(centre.range(first.node)) + drift));
    bound = roundUp(bound + rise, digits);
    if (!satisfies(claim, bound)) return false;
  }
  return satisfies(claim, bound);
}

export function hasTrend(
  claim: Claim,
  here: Estimate,
  region: Estimate | null,
  trend: Trend,
): boolean {
  const first = here.model.derivatives.first(claim.node, trend.axis);
  if (!trend.byCurvature) {
    const { lo, hi } = here.slope(first);
    return trend.rising ? lo >= 0 : hi <= 0;
  }
  if (!region?.passes(first)) return false;
  const { lo, hi } = here.centre.range(first.node);
  return slopeVariation(claim, here, region, trend.axis) <= (trend.rising ? lo : -hi);
}

export function isConvex({ node }: Claim, region: Estimate, axis: number): boolean {
  const { derivatives } = region.model;
  return (
    region.passes(derivatives.first(node, axis)) &&
    region.slope(derivatives.second(node, axis, axis)).lo >= 0
  );
}
