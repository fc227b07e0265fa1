import { assume, negation } from '../../kernel/index.ts';
import { withConclusion, type Tactic, type TheoremTactic } from '../tactics/goals.ts';
import { F, isNegation } from '../terms/shapes.ts';
import type { Theory } from '../theory/theory.ts';
import { byContradiction, refuted } from './propositional/clauses.ts';

/** Gives `next` the opposite of the goal, with `F` left to prove. */
export function withDenial(theory: Theory, next: TheoremTactic): Tactic {
  return (goal) => {
    const { conclusion } = goal;
    const denial = isNegation(conclusion) ? conclusion.arg : negation(conclusion);
    const { subgoals, justify } = next(assume(denial))(withConclusion(goal, F));
    return {
      subgoals,
      justify: (theorems) =>
        isNegation(conclusion)
          ? refuted(denial, justify(theorems))
          : byContradiction(theory, conclusion, justify(theorems)),
    };
  };
}
