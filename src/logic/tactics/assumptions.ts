// Tactics that add, take apart and use assumptions.
import {
  alphaEqual,
  assume,
  failure,
  type Term,
  type Theorem,
  type Variable,
} from '../../kernel/index.ts';
import { attempt } from '../budget.ts';
import {
  choose,
  contradiction,
  disjunctionCases,
  firstConjunct,
  proveHypothesis,
  secondConjunct,
} from '../rules/index.ts';
import { bodyAt, freeVariablesOfAll, sequentTerms } from '../terms/operations.ts';
import {
  asConjunction,
  asDisjunction,
  asExists,
  F,
  isConjunction,
  isDisjunction,
  isExists,
  isForall,
  sides,
} from '../terms/shapes.ts';
import {
  primedApart,
  reducedTo,
  solved,
  variablesInUse,
  withAssumption,
  withConclusion,
  withoutAssumption,
  type Assumption,
  type Goal,
  type Tactic,
  type TheoremTactic,
} from './goals.ts';
import { splitConjunction, stripQuantifier, withAntecedent } from './structural.ts';
import { idle, refine, sequence } from './tacticals.ts';

export function assumeAs(label: string): TheoremTactic {
  return (theorem) => (goal) =>
    reducedTo(withAssumption(goal, theorem, label), (proved) => proveHypothesis(theorem, proved));
}

/** Uses `next` on the newest assumption for which it works, which `remove` takes out of the goal. */
export function firstAssumption(next: TheoremTactic, remove: boolean): Tactic {
  return (goal) => {
    for (const assumption of goal.assumptions.toReversed()) {
      const reduction = attempt(() =>
        next(assumption.theorem)(remove ? withoutAssumption(goal, assumption) : goal),
      );
      if (reduction) return reduction;
    }
    throw failure`the tactic works with none of the assumptions`;
  };
}

/** The newest assumption that says `statement`. */
export function assumptionStating(goal: Goal, statement: Term): Assumption {
  const found = goal.assumptions.findLast(({ theorem }) =>
    alphaEqual(theorem.conclusion, statement),
  );
  if (!found) throw failure`${statement} is not an assumption`;
  return found;
}

/** Takes the assumption that says `statement` out of the goal, and hands it to `next`. */
export function takeAssumption(statement: Term, next: TheoremTactic): Tactic {
  return (goal) => {
    const assumption = assumptionStating(goal, statement);
    return next(assumption.theorem)(withoutAssumption(goal, assumption));
  };
}

/** Replaces each assumption by what `rule` makes of it, under the same label. */
export function mapAssumptions(rule: (theorem: Theorem) => Theorem): Tactic {
  return (goal) => {
    const assumptions = goal.assumptions.map((assumption) => {
      const theorem = rule(assumption.theorem);
      return theorem === assumption.theorem ? assumption : { label: assumption.label, theorem };
    });
    const changed = assumptions.filter((assumption, i) => assumption !== goal.assumptions[i]);
    return reducedTo({ assumptions, conclusion: goal.conclusion }, (proved) =>
      changed.reduceRight((result, { theorem }) => proveHypothesis(theorem, result), proved),
    );
  };
}

/** Adds `statement` as a first subgoal, and hands it to `next` for the goal itself. */
export function withSubgoal(statement: Term, next: TheoremTactic): Tactic {
  return (goal) => {
    const { subgoals, justify } = next(assume(statement))(goal);
    return {
      subgoals: [withConclusion(goal, statement), ...subgoals],
      justify: (theorems) => proveHypothesis(theorems[0], justify(theorems.slice(1))),
    };
  };
}

export function withConjuncts(first: TheoremTactic, second: TheoremTactic): TheoremTactic {
  return (both) => {
    const [p, q] = sides(asConjunction(both.conclusion));
    return (goal) =>
      refine(
        reducedTo(goal, (proved) =>
          proveHypothesis(firstConjunct(both), proveHypothesis(secondConjunct(both), proved)),
        ),
        sequence(first(assume(p)), second(assume(q))),
      );
  };
}

export function withDisjuncts(first: TheoremTactic, second: TheoremTactic): TheoremTactic {
  return (either) => {
    const [p, q] = sides(asDisjunction(either.conclusion));
    return (goal) =>
      refine(
        {
          subgoals: [goal, goal],
          justify: ([ifLeft, ifRight]) => disjunctionCases(either, ifLeft, ifRight),
        },
        (subgoal, i) => (i === 0 ? first(assume(p)) : second(assume(q)))(subgoal),
      );
  };
}

/** Hands `next` the body of `⊢ ?x. p`, for the variable `chosen`, or for `x` primed apart. */
export function withWitness(chosen: Variable | null, next: TheoremTactic): TheoremTactic {
  return (existence) => {
    const predicate = asExists(existence.conclusion).arg;
    return (goal) => {
      const taken = [...variablesInUse(goal), ...freeVariablesOfAll(sequentTerms(existence))];
      if (chosen && taken.includes(chosen)) throw failure`the variable ${chosen} is already in use`;
      const witness = chosen ?? primedApart(taken, predicate.bound);
      return refine(
        reducedTo(goal, (proved) => choose(witness, existence, proved)),
        next(assume(bodyAt(predicate, witness))),
      );
    };
  };
}

/** Takes a theorem apart through `/\`, `\/` and `?`, and hands `next` each piece. */
export function withPieces(next: TheoremTactic): TheoremTactic {
  return function strip(theorem): Tactic {
    const { conclusion } = theorem;
    if (isConjunction(conclusion)) return withConjuncts(strip, strip)(theorem);
    if (isDisjunction(conclusion)) return withDisjuncts(strip, strip)(theorem);
    return isExists(conclusion) ? withWitness(null, strip)(theorem) : next(theorem);
  };
}

const isAssumed = (goal: Goal, term: Term): boolean =>
  goal.assumptions.some(({ theorem }) => alphaEqual(theorem.conclusion, term));

/** Assumes the pieces of a theorem. A piece that is `F`, or the goal itself, closes the goal. */
export const assumePieces: TheoremTactic = withPieces((piece) => (goal) => {
  if (piece.conclusion === F) return solved(contradiction(goal.conclusion, piece));
  if (alphaEqual(piece.conclusion, goal.conclusion)) return solved(piece);
  return isAssumed(goal, piece.conclusion) ? idle(goal) : assumeAs('')(piece)(goal);
});

/** Undoes one `!`, `/\`, `==>` or `~`, and hands an antecedent to `next`. */
export function stripGoal(next: TheoremTactic = assumePieces): Tactic {
  return (goal) => {
    if (isForall(goal.conclusion)) return stripQuantifier(goal);
    return isConjunction(goal.conclusion) ? splitConjunction(goal) : withAntecedent(next)(goal);
  };
}
