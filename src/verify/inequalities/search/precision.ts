// Gives each step of a certificate the fewest digits with which it still succeeds.
import { tick } from '../../../logic/budget.ts';
import type { Box } from '../box.ts';
import { partsOf, type Certificate } from '../certificate.ts';
import type { Claim, Model } from '../model.ts';
import { hasTrend, holdsByTaylor, holdsPlainly, isConvex } from './criteria.ts';
import { Estimate } from './estimate.ts';
import { MOST_IMITATED_DIGITS } from './ranges.ts';

const FEWEST_DIGITS = 2;

function fewest(most: number, suffices: (digits: number) => boolean): number {
  for (let digits = FEWEST_DIGITS; digits < most && digits <= MOST_IMITATED_DIGITS; digits++)
    if (suffices(digits)) return digits;
  return most;
}

export function economise(
  model: Model,
  clause: readonly Claim[],
  certificate: Certificate,
  whole: Box,
): Certificate {
  const on = (box: Box, digits: number): Estimate => new Estimate(model, box, digits);

  /** Whether the region's bounds are good enough for all the steps that use them. */
  function serves(region: Estimate, claim: Claim, step: Certificate, box: Box): boolean {
    if (step.kind === 'curvature') return true;
    if (step.kind === 'taylor') return holdsByTaylor(claim, on(box, step.digits), region);
    if (step.kind === 'convex' && !isConvex(claim, region, step.axis)) return false;
    if (step.kind === 'monotone') {
      const here = on(box, step.digits);
      if (step.trends.some((trend) => trend.byCurvature && !hasTrend(claim, here, region, trend)))
        return false;
    }
    return partsOf(step, box).every(([part, partBox]) => serves(region, claim, part, partBox));
  }

  function tune(step: Certificate, box: Box, claim: Claim, region: Estimate | null): Certificate {
    tick();
    const tunedParts = (): Certificate[] =>
      partsOf(step, box).map(([part, partBox]) => tune(part, partBox, claim, region));
    switch (step.kind) {
      case 'reference':
        return step;
      case 'interval':
        return {
          ...step,
          digits: fewest(step.digits, (digits) => holdsPlainly(claim, on(box, digits))),
        };
      case 'taylor': {
        const digits = fewest(step.digits, (each) => holdsByTaylor(claim, on(box, each), region!));
        const slopeDigits = fewest(digits, (each) =>
          holdsByTaylor(claim, on(box, digits), region!, each),
        );
        return { ...step, digits, slopeDigits };
      }
      case 'monotone': {
        const digits = fewest(step.digits, (each) => {
          const here = on(box, each);
          return step.trends.every((trend) => hasTrend(claim, here, region, trend));
        });
        return { ...step, digits, rest: tunedParts()[0] };
      }
      case 'curvature': {
        let own = on(box, step.digits);
        const digits = fewest(step.digits, (each) => {
          const trial = on(box, each);
          return serves(trial, claim, step.rest, box) && Boolean((own = trial));
        });
        return { ...step, digits, rest: tune(step.rest, box, claim, own) };
      }
      case 'disjunct':
        return { ...step, rest: tune(step.rest, box, clause[step.index], null) };
      default: {
        const [lower, upper] = tunedParts();
        return { ...step, lower, upper };
      }
    }
  }

  return tune(certificate, whole, clause[0], null);
}
