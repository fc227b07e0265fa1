// What the checker asks of this layer. It is loaded only for a script that imports its theory.
import type { Term, Theorem } from '../kernel/index.ts';
import type { Theory } from '../logic/theory/theory.ts';
import { Arithmetic } from './arithmetic/index.ts';
import { Intervals } from './intervals/index.ts';

export { holLightObjection, withPairedBounds } from './inequalities/statement/hol-light.ts';
export { proveInequality, type Request, type Verified } from './inequalities/statement/prove.ts';

/** Bounds of a constant term, as decimals of this many digits. */
export function encloseConstant(theory: Theory, term: Term, decimalDigits: number): Theorem {
  return new Intervals(new Arithmetic(theory)).decimalEnclosure(term, decimalDigits);
}
