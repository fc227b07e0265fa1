import { alphaEqual, failure, type Term, type Theorem } from '../../kernel/index.ts';
import { restate } from '../rules/index.ts';
import type { Tactic } from './goals.ts';

/** Runs a tactic that must prove `statement` outright. */
export function prove(statement: Term, tactic: Tactic): Theorem {
  const { subgoals, justify } = tactic({ assumptions: [], conclusion: statement });
  if (subgoals.length > 0) throw failure`the tactic leaves the goal ${subgoals[0].conclusion}`;
  const theorem = justify([]);
  if (!alphaEqual(theorem.conclusion, statement))
    throw failure`the tactic proves ${theorem.conclusion}, not ${statement}`;
  return restate(theorem, statement);
}
