// Evaluating all the literal subterms of a term.
import { firstConversion, type Conversion } from '../../rewriting/conversions.ts';
import { basicNet, netConversion } from '../../rewriting/rewrite.ts';
import { bottomUp } from '../../rewriting/traversals.ts';
import type { Term, Theorem } from '../../../kernel/index.ts';
import type { Theory } from '../../theory/theory.ts';

/** One operator at the top of a term, applied to literals. Null for any other term. */
export type Evaluator = (theory: Theory, term: Term) => Theorem | null;

/** One step of evaluation, or of the rewrites that are always on, which carry `T` and `F` upwards. */
export function reductionStep(theory: Theory, evaluate: Evaluator): Conversion {
  return firstConversion((term) => evaluate(theory, term), netConversion(basicNet(theory)));
}

/** Null if nothing changes. */
export function reduction(theory: Theory, evaluate: Evaluator): Conversion {
  return bottomUp(reductionStep(theory, evaluate));
}
