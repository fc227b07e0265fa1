import type { Application, Term, Theorem } from '../../kernel/index.ts';
import type { Float } from './floats/float.ts';

export interface Interval {
  readonly lo: Float;
  readonly hi: Float;
  /** `(lo, hi)` */
  readonly term: Term;
}

/** A theorem whose last argument is the interval. */
export interface Enclosure {
  readonly interval: Interval;
  readonly theorem: Theorem;
}

export function enclosure(lo: Float, hi: Float, theorem: Theorem): Enclosure {
  return { interval: { lo, hi, term: (theorem.conclusion as Application).arg }, theorem };
}

export const holdsZero = ({ lo, hi }: Interval): boolean => lo.sign <= 0 && hi.sign >= 0;
