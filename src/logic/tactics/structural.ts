// Tactics that follow the shape of the goal: each undoes one rule of natural deduction.
import {
  abstraction,
  alphaEqual,
  apply,
  assume,
  boolType,
  congruence,
  equation,
  failure,
  forall,
  implication,
  reflexivity,
  type Term,
  type Theorem,
  type Variable,
} from '../../kernel/index.ts';
import {
  antisymmetry,
  conjoin,
  discharge,
  disjoinLeft,
  disjoinRight,
  existsIntroduction,
  generalize,
  modusPonens,
  notIntroduction,
  restate,
  specialize,
} from '../rules/index.ts';
import { bodyAt, renameBound, replaceSubterms } from '../terms/operations.ts';
import {
  asAbstraction,
  asApplication,
  asConjunction,
  asDisjunction,
  asEquation,
  asExists,
  asForall,
  asImplication,
  F,
  isConjunction,
  isForall,
  isImplication,
  isNegation,
  left,
  sides,
} from '../terms/shapes.ts';
import {
  primedApart,
  reducedTo,
  solved,
  variablesInUse,
  withConclusion,
  type Goal,
  type Reduction,
  type Tactic,
  type TheoremTactic,
} from './goals.ts';
import { branch, idle, refine } from './tacticals.ts';

function reducedToBoth(
  goal: Goal,
  first: Term,
  second: Term,
  join: (first: Theorem, second: Theorem) => Theorem,
): Reduction {
  return {
    subgoals: [withConclusion(goal, first), withConclusion(goal, second)],
    justify: (theorems) => join(theorems[0], theorems[1]),
  };
}

export const accept: TheoremTactic =
  (theorem) =>
  ({ conclusion }) => {
    if (!alphaEqual(theorem.conclusion, conclusion))
      throw failure`${theorem.conclusion} is not the goal`;
    return solved(theorem);
  };

/** The tactic, with its theorem's bound variables named exactly as in the goal. */
export function keepingNames(tactic: Tactic): Tactic {
  return (goal) =>
    refine(
      reducedTo(goal, (theorem) => restate(theorem, goal.conclusion)),
      tactic,
    );
}

/** From `!x. p` to `p[v/x]`. */
export function introduceVariable(fresh: Variable): Tactic {
  return (goal) => {
    const predicate = asForall(goal.conclusion).arg;
    if (fresh.type !== predicate.bound.type)
      throw failure`${predicate.bound} has type ${predicate.bound.type}, but ${fresh} has type ${fresh.type}`;
    if (variablesInUse(goal).includes(fresh))
      throw failure`the variable ${fresh} is already in use`;
    return reducedTo(withConclusion(goal, bodyAt(predicate, fresh)), (theorem) => {
      const general = generalize(fresh, theorem);
      const { fn, arg } = asForall(general.conclusion);
      return restate(general, apply(fn, renameBound(arg, predicate.bound)));
    });
  };
}

/** From `!x. p` to `p`, with `x` primed if its name is taken. */
export const stripQuantifier: Tactic = (goal) =>
  introduceVariable(primedApart(variablesInUse(goal), asForall(goal.conclusion).arg.bound))(goal);

export const stripQuantifiers: Tactic = (goal) =>
  isForall(goal.conclusion) ? refine(stripQuantifier(goal), stripQuantifiers) : idle(goal);

/** From `p ==> q` to `q`, or from `~p` to `F`, handing `p ⊢ p` to `next`. */
export function withAntecedent(next: TheoremTactic): Tactic {
  return (goal) => {
    const { conclusion } = goal;
    const negated = isNegation(conclusion);
    const [antecedent, consequent] = negated
      ? [conclusion.arg, F]
      : sides(asImplication(conclusion));
    const reduction = reducedTo(withConclusion(goal, consequent), (theorem) =>
      negated ? notIntroduction(discharge(antecedent, theorem)) : discharge(antecedent, theorem),
    );
    return refine(reduction, next(assume(antecedent)));
  };
}

/** From `q` to `p ==> q`, given `⊢ p`. */
export const addAntecedent: TheoremTactic = (theorem) => (goal) =>
  reducedTo(withConclusion(goal, implication(theorem.conclusion, goal.conclusion)), (proved) =>
    modusPonens(proved, theorem),
  );

/** From `p[t]` to `!x. p[x]`. */
export function generalizeTerm(term: Term, bound: Variable): Tactic {
  return (goal) =>
    reducedTo(
      withConclusion(goal, forall(bound, replaceSubterms([[term, bound]], goal.conclusion))),
      (theorem) => specialize(term, theorem),
    );
}

export const splitConjunction: Tactic = (goal) =>
  reducedToBoth(goal, ...sides(asConjunction(goal.conclusion)), conjoin);

export const splitConjunctions: Tactic = (goal) =>
  isConjunction(goal.conclusion) ? refine(splitConjunction(goal), splitConjunctions) : idle(goal);

export const splitEquivalence: Tactic = (goal) => {
  const [lhs, rhs] = sides(asEquation(goal.conclusion));
  if (lhs.type !== boolType) throw failure`${goal.conclusion} is not an equivalence`;
  return reducedToBoth(goal, implication(lhs, rhs), implication(rhs, lhs), antisymmetry);
};

export const proveLeftDisjunct: Tactic = (goal) => {
  const [first, second] = sides(asDisjunction(goal.conclusion));
  return reducedTo(withConclusion(goal, first), (theorem) => disjoinLeft(theorem, second));
};

export const proveRightDisjunct: Tactic = (goal) => {
  const [first, second] = sides(asDisjunction(goal.conclusion));
  return reducedTo(withConclusion(goal, second), (theorem) => disjoinRight(first, theorem));
};

export function giveWitness(witness: Term): Tactic {
  return (goal) => {
    const predicate = asExists(goal.conclusion).arg;
    return reducedTo(withConclusion(goal, bodyAt(predicate, witness)), (theorem) =>
      existsIntroduction(goal.conclusion, witness, theorem),
    );
  };
}

/** From `(p ==> q) ==> r` to `p` and `q ==> r`. */
export const proveAntecedent: Tactic = (goal) => {
  const [rule, consequent] = sides(asImplication(goal.conclusion));
  if (!isImplication(rule))
    throw failure`the goal's first assumption ${rule} is not an implication`;
  return reducedToBoth(goal, left(rule), implication(rule.arg, consequent), (premise, rest) =>
    restate(
      discharge(rule, modusPonens(rest, modusPonens(assume(rule), premise))),
      goal.conclusion,
    ),
  );
};

export const byReflexivity: Tactic = ({ conclusion }) => {
  const [lhs, rhs] = sides(asEquation(conclusion));
  if (!alphaEqual(lhs, rhs)) throw failure`${lhs} is not the same as ${rhs}`;
  return solved(reflexivity(lhs));
};

/** From `f x = g y` to `f = g` and `x = y`. */
export const splitApplications: Tactic = (goal) => {
  const [lhs, rhs] = sides(asEquation(goal.conclusion)).map(asApplication);
  if (lhs.arg.type !== rhs.arg.type) throw failure`${lhs.arg} and ${rhs.arg} have different types`;
  return reducedToBoth(goal, equation(lhs.fn, rhs.fn), equation(lhs.arg, rhs.arg), congruence);
};

/** From `f x = f y` to `x = y`. */
export const cancelFunction: Tactic = (goal) =>
  branch(splitApplications, [byReflexivity, idle])(goal);

/** From `f x = g x` to `f = g`. */
export const cancelArgument: Tactic = (goal) =>
  branch(splitApplications, [idle, byReflexivity])(goal);

/** From `(\x. s) = (\x. t)` to `s = t`. */
export const stripAbstractions: Tactic = (goal) => {
  const [lhs, rhs] = sides(asEquation(goal.conclusion)).map(asAbstraction);
  const fresh = primedApart(variablesInUse(goal), lhs.bound);
  return reducedTo(
    withConclusion(goal, equation(bodyAt(lhs, fresh), bodyAt(rhs, fresh))),
    (theorem) => restate(abstraction(fresh, theorem), goal.conclusion),
  );
};
