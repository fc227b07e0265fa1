// Ways to combine theorem-tacticals, which take a theorem apart before a tactic gets it.
import { failure, type Theorem } from '../../kernel/index.ts';
import { attempt, tick } from '../budget.ts';
import { isConjunction, isDisjunction, isExists } from '../terms/shapes.ts';
import { withConjuncts, withDisjuncts, withWitness } from './assumptions.ts';
import { assumedTheorems, type TheoremTactic } from './goals.ts';
import { sequence } from './tacticals.ts';

export type TheoremTactical = (next: TheoremTactic) => TheoremTactic;

/** Undoes one `/\`, `\/` or `?`. */
export const stripOnce: TheoremTactical = (next) => (theorem) => {
  const { conclusion } = theorem;
  if (isConjunction(conclusion)) return withConjuncts(next, next)(theorem);
  if (isDisjunction(conclusion)) return withDisjuncts(next, next)(theorem);
  if (isExists(conclusion)) return withWitness(null, next)(theorem);
  throw failure`${conclusion} is not a conjunction, a disjunction or an existential statement`;
};

export function inTurn(steps: readonly TheoremTactical[]): TheoremTactical {
  return (next) => steps.reduceRight((rest, step) => step(rest), next);
}

/** The first that accepts the theorem. What then happens to the goal is not considered. */
export function firstOf(choices: readonly TheoremTactical[]): TheoremTactical {
  return (next) => (theorem) => {
    for (const choice of choices) {
      const tactic = attempt(() => choice(next)(theorem));
      if (tactic) return tactic;
    }
    throw failure`no theorem-tactical applies to ${theorem.conclusion}`;
  };
}

/** As long as it accepts the theorem. */
export function repeatOnTheorem(step: TheoremTactical): TheoremTactical {
  return (next) =>
    function again(theorem) {
      tick();
      return attempt(() => step(again)(theorem)) ?? next(theorem);
    };
}

/** As long as the tactic that it gives applies to the goal. */
export function repeatOnGoal(step: TheoremTactical): TheoremTactical {
  return (next) => {
    const again: TheoremTactic = (theorem) => (goal) => {
      tick();
      return attempt(() => step(again)(theorem)(goal)) ?? next(theorem)(goal);
    };
    return again;
  };
}

/** Hands on all that `resolve` makes of the theorem and an assumption, the newest first. */
export function resolving(
  resolve: (given: Theorem, assumed: Theorem) => Theorem | null,
): TheoremTactical {
  return (next) => (given) => (goal) => {
    const tactics = assumedTheorems(goal).flatMap(
      (assumed) =>
        attempt(() => {
          const result = resolve(given, assumed);
          return result && next(result);
        }) ?? [],
    );
    if (tactics.length === 0) throw failure`no assumption combines with ${given.conclusion}`;
    return sequence(...tactics)(goal);
  };
}
