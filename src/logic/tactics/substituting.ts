// Tactics that replace one term by another, with no matching.
import { alphaEqual, failure, type Term } from '../../kernel/index.ts';
import { substitutionConversion, tryConvertTheorem } from '../rewriting/conversions.ts';
import { symmetry } from '../rules/index.ts';
import { occursIn } from '../terms/operations.ts';
import { mapAssumptions } from './assumptions.ts';
import { betaReduceGoal, substituteInGoal } from './converting.ts';
import { assumedTheorems, type Tactic, type TheoremTactic } from './goals.ts';
import { idle, sequence } from './tacticals.ts';

/** Replaces the left side of an equation in the goal and in all its assumptions. */
export const substituteEverywhere: TheoremTactic = (equal) => {
  const conversion = substitutionConversion([equal]);
  return sequence(
    substituteInGoal(equal),
    mapAssumptions((theorem) => tryConvertTheorem(conversion, theorem)),
  );
};

/** Given `⊢ x = t` or `⊢ t = x`, for a variable or constant `x` that `t` lacks, replaces `x`. */
export const eliminateVariable: TheoremTactic = (equal) => {
  const { lhs, rhs } = equal;
  const eliminable = (side: Term, other: Term): boolean =>
    (side.kind === 'var' || side.kind === 'const') && !occursIn(side, other);
  if (alphaEqual(lhs, rhs)) return idle;
  if (eliminable(lhs, rhs)) return substituteEverywhere(equal);
  if (eliminable(rhs, lhs)) return substituteEverywhere(symmetry(equal));
  throw failure`neither side of ${equal.conclusion} is a variable that the other lacks`;
};

/** With an assumption `t = name`, writes `t` for `name` in the goal. */
export function expandAbbreviation(name: string): Tactic {
  return (goal) => {
    const naming = assumedTheorems(goal).find(
      (theorem) => theorem.isEquation && theorem.rhs.kind === 'var' && theorem.rhs.name === name,
    );
    if (!naming) throw failure`no assumption has the form ... = ${name}`;
    return sequence(substituteInGoal(symmetry(naming)), betaReduceGoal)(goal);
  };
}
