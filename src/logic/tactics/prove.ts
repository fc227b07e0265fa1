import { alphaEqual, boolType, failure, type Term, type Theorem } from '../../kernel/index.ts';
import { restate } from '../rules/index.ts';
import type { Goal, Tactic } from './goals.ts';

/** Runs a tactic that must prove `statement` outright, with no assumption left over. */
export function prove(statement: Term, tactic: Tactic): Theorem {
  if (statement.type !== boolType)
    throw failure`${statement} has type ${statement.type}, and is not a proposition`;
  const theorem = proveGoal({ assumptions: [], conclusion: statement }, tactic);
  const [extra] = theorem.hypotheses;
  if (extra) throw failure`the proof still assumes ${extra}`;
  return theorem;
}

export function proveGoal(goal: Goal, tactic: Tactic): Theorem {
  const statement = goal.conclusion;
  const { subgoals, justify } = tactic(goal);
  if (subgoals.length > 0) throw failure`the tactic leaves the goal ${subgoals[0].conclusion}`;
  const theorem = justify([]);
  if (!alphaEqual(theorem.conclusion, statement))
    throw failure`the tactic proves ${theorem.conclusion}, not ${statement}`;
  return restate(theorem, statement);
}
