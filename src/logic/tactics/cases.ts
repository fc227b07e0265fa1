// Tactics that argue by cases.
import { equalityMp, failure, type Term, type Theorem } from '../../kernel/index.ts';
import { equationMatcher } from '../matching/rules.ts';
import { eliminateConditional } from '../rewriting/special/logical.ts';
import { excludedMiddle } from '../rules/classical.ts';
import { equalsFalse, equalsTrue, firstConjunct, specialize } from '../rules/index.ts';
import { isNegation, right } from '../terms/shapes.ts';
import { libraryLemma } from '../theory/library.ts';
import type { Theory } from '../theory/theory.ts';
import { assumeAs, withDisjuncts, withPieces } from './assumptions.ts';
import { convertGoal, substituteInGoal } from './converting.ts';
import type { Tactic, TheoremTactic } from './goals.ts';
import { splitConjunction, withAntecedent } from './structural.ts';
import { branch, sequence } from './tacticals.ts';

const assumeIt = assumeAs('');

/** Takes a theorem apart. Each equation in it is substituted in the goal, and the rest assumed. */
export const structuralCases: TheoremTactic = withPieces((piece) =>
  piece.isEquation ? substituteInGoal(piece) : assumeIt(piece),
);

/** One subgoal assumes `p`, and the other `~p`. */
export function assumeOrDeny(theory: Theory, proposition: Term): Tactic {
  return withDisjuncts(assumeIt, assumeIt)(excludedMiddle(theory, proposition));
}

/** One subgoal has `T` for `p`, and the other `F`. */
export function trueOrFalse(theory: Theory, proposition: Term): Tactic {
  return structuralCases(specialize(proposition, libraryLemma(theory, 'BOOL_CASES_AX')));
}

/** Cases on the test of the first conditional in the goal whose variables are all free. */
export function splitConditional(theory: Theory): Tactic {
  const eliminate = eliminateConditional(theory);
  const affirm: TheoremTactic = (test) =>
    sequence(assumeIt(test), substituteInGoal(equalsTrue(test)));
  const deny: TheoremTactic = (negated) => {
    if (!isNegation(right(negated.conclusion)))
      return sequence(assumeIt(negated), substituteInGoal(equalsFalse(negated)));
    return affirm(removeDoubleNegation(theory, negated));
  };
  const split = convertGoal((conclusion) => {
    const result = eliminate(conclusion);
    if (!result) throw failure`the goal has no conditional whose variables are all free`;
    return result;
  });
  return branch(sequence(split, splitConjunction), [withAntecedent(affirm), withAntecedent(deny)]);
}

/** From `A ⊢ ~~p`, derive `A ⊢ p`. */
function removeDoubleNegation(theory: Theory, theorem: Theorem): Theorem {
  const law = firstConjunct(libraryLemma(theory, 'NOT_CLAUSES'));
  return equalityMp(equationMatcher(law)(theorem.conclusion)!, theorem);
}
