// What the search hands to the replay: how to prove one clause on one box. Nothing in it is trusted.
// `digits` count in base 100.
import { faceOf, lowerPart, upperPart, type Box } from './box.ts';

/** The function rises, or falls, along the axis. */
export interface Trend {
  readonly axis: number;
  readonly rising: boolean;
  /** By the slope at the centre and the second derivatives, or else by the slope's plain range. */
  readonly byCurvature: boolean;
}

export type Certificate =
  | { readonly kind: 'interval'; readonly digits: number }
  | { readonly kind: 'taylor'; readonly digits: number; readonly slopeDigits: number }
  /** The box lies in a half of an enclosing split that is already proved. */
  | { readonly kind: 'reference' }
  | ({ readonly kind: 'split'; readonly at: number; readonly upperFirst: boolean } & Parts)
  /** The parts are the two faces across the axis. */
  | ({ readonly kind: 'convex' } & Parts)
  /** `rest` is for the face on which the function is greatest. */
  | {
      readonly kind: 'monotone';
      readonly trends: readonly Trend[];
      readonly digits: number;
      readonly rest: Certificate;
    }
  /** The steps of `rest` use the bounds of the second derivatives on this box. */
  | { readonly kind: 'curvature'; readonly digits: number; readonly rest: Certificate }
  /** `rest` proves this one inequality of the clause. */
  | { readonly kind: 'disjunct'; readonly index: number; readonly rest: Certificate };

interface Parts {
  readonly axis: number;
  readonly lower: Certificate;
  readonly upper: Certificate;
}

export type Step<Kind extends Certificate['kind']> = Extract<Certificate, { kind: Kind }>;

export const highestFace = (box: Box, trends: readonly Trend[]): Box =>
  trends.reduce((face, { axis, rising }) => faceOf(face, axis, rising), box);

/** The certificates directly below a step, each with its box. */
export function partsOf(step: Certificate, box: Box): [Certificate, Box][] {
  switch (step.kind) {
    case 'split':
      return [
        [step.lower, lowerPart(box, step.axis, step.at)],
        [step.upper, upperPart(box, step.axis, step.at)],
      ];
    case 'convex':
      return [
        [step.lower, faceOf(box, step.axis, false)],
        [step.upper, faceOf(box, step.axis, true)],
      ];
    case 'monotone':
      return [[step.rest, highestFace(box, step.trends)]];
    case 'curvature':
    case 'disjunct':
      return [[step.rest, box]];
    default:
      return [];
  }
}

export function visitSteps(
  step: Certificate,
  box: Box,
  visit: (step: Certificate, box: Box) => void,
): void {
  visit(step, box);
  for (const [part, partBox] of partsOf(step, box)) visitSteps(part, partBox, visit);
}
