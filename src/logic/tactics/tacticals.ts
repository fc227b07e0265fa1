// Ways to combine tactics.
import { alphaEqual, Failure, failure, type Theorem } from '../../kernel/index.ts';
import { attempt, tick } from '../budget.ts';
import { solved, type Goal, type Reduction, type Tactic } from './goals.ts';

const only = (theorems: readonly Theorem[]): Theorem => theorems[0];

export const idle: Tactic = (goal) => ({ subgoals: [goal], justify: only });

/** A finished proof is built at once, so that a step that cannot be justified fails where it stands. */
function settled(subgoals: readonly Goal[], justify: Reduction['justify']): Reduction {
  return subgoals.length === 0 ? solved(justify([])) : { subgoals, justify };
}

/** `second` reduces the one subgoal of `first`. */
function followedBy(first: Reduction, second: Reduction): Reduction {
  if (first.justify === only) return second;
  if (second.justify === only) return { subgoals: second.subgoals, justify: first.justify };
  return settled(second.subgoals, (theorems) => first.justify([second.justify(theorems)]));
}

/** Applies `next` to each subgoal of a reduction. */
export function refine(
  first: Reduction,
  next: (goal: Goal, index: number) => Reduction,
): Reduction {
  if (first.subgoals.length === 0) return first;
  if (first.subgoals.length === 1) return followedBy(first, next(first.subgoals[0], 0));
  const parts = first.subgoals.map(next);
  const subgoals: Goal[] = [];
  for (const part of parts) for (const subgoal of part.subgoals) subgoals.push(subgoal);
  const justify = (theorems: readonly Theorem[]): Theorem => {
    let used = 0;
    return first.justify(
      parts.map((part) => part.justify(theorems.slice(used, (used += part.subgoals.length)))),
    );
  };
  return settled(subgoals, justify);
}

/** Each tactic on all the subgoals of the one before. */
export function sequence(...tactics: Tactic[]): Tactic {
  const steps = tactics.filter((tactic) => tactic !== idle);
  if (steps.length <= 1) return steps[0] ?? idle;
  return (goal) => {
    let reduction = steps[0](goal);
    for (let i = 1; i < steps.length; i++)
      reduction = refine(reduction, (subgoal) => steps[i](subgoal));
    return reduction;
  };
}

/** One tactic for each subgoal of the first. */
export function branch(first: Tactic, branches: readonly Tactic[]): Tactic {
  return (goal) => {
    const reduction = first(goal);
    const count = reduction.subgoals.length;
    if (count > 0 && count !== branches.length) {
      throw failure`there ${count === 1 ? 'is 1 subgoal' : `are ${count} subgoals`}, but the list has ${branches.length} ${branches.length === 1 ? 'branch' : 'branches'}`;
    }
    return refine(reduction, (subgoal, i) => branches[i](subgoal));
  };
}

/** The first that applies. If none does, the last one's failure. */
export function firstTactic(...tactics: Tactic[]): Tactic {
  return (goal) => {
    let last: Failure | undefined;
    for (const tactic of tactics) {
      try {
        return tactic(goal);
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        last = error;
      }
    }
    throw last ?? failure`the list of tactics is empty`;
  };
}

export function tryTactic(tactic: Tactic): Tactic {
  return (goal) => attempt(() => tactic(goal)) ?? idle(goal);
}

/** On the goal and then on each subgoal, until it fails or has run `limit` times in a row. */
export function repeatTactic(tactic: Tactic, limit = Infinity): Tactic {
  return (goal) => {
    tick();
    const reduction = limit > 0 ? attempt(() => tactic(goal)) : null;
    return reduction ? refine(reduction, repeatTactic(tactic, limit - 1)) : idle(goal);
  };
}

/** Exactly `count` times in a row, on the goal and then on each subgoal. */
export function replicateTactic(count: number, tactic: Tactic): Tactic {
  return (goal) => {
    let reduction = idle(goal);
    for (let i = 0; i < count && reduction.subgoals.length > 0; i++, tick())
      reduction = refine(reduction, (subgoal) => tactic(subgoal));
    return reduction;
  };
}

function sameGoal(first: Goal, second: Goal): boolean {
  return (
    alphaEqual(first.conclusion, second.conclusion) &&
    first.assumptions.length === second.assumptions.length &&
    first.assumptions.every(({ label, theorem }, i) => {
      const other = second.assumptions[i];
      return label === other.label && alphaEqual(theorem.conclusion, other.theorem.conclusion);
    })
  );
}

export function mustChange(tactic: Tactic): Tactic {
  return (goal) => {
    const reduction = tactic(goal);
    if (reduction.subgoals.length === 1 && sameGoal(reduction.subgoals[0], goal))
      throw failure`the tactic changes nothing`;
    return reduction;
  };
}

/** Moves the first `count` subgoals to the end. A negative count moves the last to the front. */
export function rotate({ subgoals, justify }: Reduction, count: number): Reduction {
  const shifted = <T>(items: readonly T[], by: number): T[] => [
    ...items.slice(by),
    ...items.slice(0, by),
  ];
  const by = subgoals.length === 0 ? 0 : count % subgoals.length;
  return {
    subgoals: shifted(subgoals, by),
    justify: (theorems) => justify(shifted(theorems, -by)),
  };
}
