import {
  failure,
  freeVariables,
  variable,
  type Term,
  type Theorem,
  type Variable,
} from '../../kernel/index.ts';
import { memoized, rememberingLast } from '../budget.ts';
import { freeVariablesOfAll, sequentTerms } from '../terms/operations.ts';

export interface Assumption {
  /** Empty if it has none. */
  readonly label: string;
  readonly theorem: Theorem;
}

export interface Goal {
  /** The oldest first. */
  readonly assumptions: readonly Assumption[];
  readonly conclusion: Term;
}

/** A goal reduced to subgoals, and the way from their theorems to its theorem. */
export interface Reduction {
  readonly subgoals: readonly Goal[];
  readonly justify: (theorems: readonly Theorem[]) => Theorem;
}

/** Throws a `Failure` if it does not apply. */
export type Tactic = (goal: Goal) => Reduction;
export type TheoremTactic = (theorem: Theorem) => Tactic;

export function solved(theorem: Theorem): Reduction {
  return { subgoals: [], justify: () => theorem };
}

export function reducedTo(subgoal: Goal, justify: (theorem: Theorem) => Theorem): Reduction {
  return { subgoals: [subgoal], justify: (theorems) => justify(theorems[0]) };
}

export function withConclusion({ assumptions }: Goal, conclusion: Term): Goal {
  return { assumptions, conclusion };
}

export function withAssumption(goal: Goal, theorem: Theorem, label = ''): Goal {
  return { assumptions: [...goal.assumptions, { label, theorem }], conclusion: goal.conclusion };
}

export function withoutAssumption(goal: Goal, assumption: Assumption): Goal {
  return {
    assumptions: goal.assumptions.filter((other) => other !== assumption),
    conclusion: goal.conclusion,
  };
}

/** The newest first, which is the order in which HOL Light's tactics try them. */
export function assumedTheorems(goal: Pick<Goal, 'assumptions'>): Theorem[] {
  return goal.assumptions.map(({ theorem }) => theorem).reverse();
}

/** The newest assumption with this label. */
export function findAssumption(goal: Goal, label: string): Assumption | undefined {
  return goal.assumptions.findLast((assumption) => assumption.label === label);
}

export function labelledAssumption(goal: Goal, label: string): Assumption {
  const assumption = findAssumption(goal, label);
  if (!assumption) throw failure`there is no assumption named ${label}`;
  return assumption;
}

const freeInConclusion = memoized(({ conclusion }: Theorem) => freeVariables(conclusion));
const freeInSequent = memoized((theorem: Theorem) => freeVariablesOfAll(sequentTerms(theorem)));

/** The free variables of a goal, with `freeIn` giving those of an assumption. */
function variablesBy(
  freeIn: (theorem: Theorem) => readonly Variable[],
): (goal: Goal) => readonly Variable[] {
  // Most steps keep the assumptions, and change only the conclusion.
  const assumed = rememberingLast((assumptions: Goal['assumptions']) => {
    const found = new Set<Variable>();
    for (const { theorem } of assumptions) for (const free of freeIn(theorem)) found.add(free);
    return found;
  });
  return rememberingLast((goal) => {
    const known = assumed(goal.assumptions);
    return [...known, ...freeVariables(goal.conclusion).filter((free) => !known.has(free))];
  });
}

/** The free variables that a reader sees in the goal. */
export const contextVariables = variablesBy(freeInConclusion);

/** Also those in the hypotheses behind its assumptions, which cannot be generalised either. */
export const variablesInUse = variablesBy(freeInSequent);

/** `original`, primed until no variable of `taken` has its name, at any type. */
export function primedApart(taken: readonly Variable[], original: Variable): Variable {
  let { name } = original;
  while (taken.some((other) => other.name === name)) name += "'";
  return variable(name, original.type);
}
