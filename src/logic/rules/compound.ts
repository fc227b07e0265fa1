// Rules that take several steps of natural deduction at once.
import {
  abstraction,
  alphaEqual,
  assume,
  deductAntisymmetry,
  equalityMp,
  exists,
  EXISTS_UNIQUE,
  failure,
  functionType,
  instance,
  instantiate,
  instantiateTypes,
  disjunction,
  negation,
  typeVariable,
  boolType,
  type Constant,
  type Substitution,
  type Term,
  type Theorem,
  type TypeSubstitution,
  type Variable,
} from '../../kernel/index.ts';
import { substituteTypes } from '../terms/operations.ts';
import {
  asEquation,
  asImplication,
  isBound,
  isConjunction,
  isDisjunction,
  isImplication,
  sides,
} from '../terms/shapes.ts';
import {
  disjoinLeft,
  disjoinRight,
  disjunctionCases,
  notElimination,
  notIntroduction,
} from './disjunction.ts';
import { applyBinary, applyDefinition, applyFunction } from './equality.ts';
import {
  conjoin,
  conjuncts,
  discharge,
  firstConjunct,
  modusPonens,
  sortedHypotheses,
  undischarge,
} from './propositional.ts';
import { choose } from './quantifiers.ts';

/** Instantiates types, and then the variables as they were before that. */
export function instantiateBoth(
  types: TypeSubstitution,
  terms: Substitution,
  theorem: Theorem,
): Theorem {
  return instantiate(
    terms.map(([from, to]) => [substituteTypes(types, from) as Variable, to]),
    instantiateTypes(types, theorem),
  );
}

/** From `A ⊢ p <=> p'` and `B ⊢ q <=> q'`, derive `A ∪ B ⊢ p op q <=> p' op q'`. */
export function binaryCongruence(
  connective: Constant,
): (lefts: Theorem, rights: Theorem) => Theorem {
  return (lefts, rights) => applyBinary(instance(connective), lefts, rights);
}

/** From `A ⊢ p <=> q`, derive `A ⊢ (Qx. p) <=> (Qx. q)`, if `x` is not free in `A`. */
export function binderCongruence(binder: Constant): (bound: Variable, bodies: Theorem) => Theorem {
  return (bound, bodies) => {
    const predicates = abstraction(bound, bodies);
    return applyFunction(instance(binder, functionType(predicates.lhs.type, boolType)), predicates);
  };
}

/** From `A ⊢ p ==> q ==> r`, derive `A ∪ {p, q} ⊢ r`. */
export function undischargeAll(theorem: Theorem): Theorem {
  while (isImplication(theorem.conclusion)) theorem = undischarge(theorem);
  return theorem;
}

/** From `A ⊢ p ==> q` and `B ⊢ q ==> r`, derive `A ∪ B ⊢ p ==> r`. */
export function implicationTransitivity(first: Theorem, second: Theorem): Theorem {
  const [p] = sides(asImplication(first.conclusion));
  // Under assumptions of the two, so that a `p` in `A` or `B` is not discharged.
  const chained = modusPonens(assume(second.conclusion), undischarge(assume(first.conclusion)));
  const schema = discharge(first.conclusion, discharge(second.conclusion, discharge(p, chained)));
  return modusPonens(modusPonens(schema, first), second);
}

/** From `A ⊢ p ==> q`, derive `A ⊢ ~q ==> ~p`. */
export function contrapose(theorem: Theorem): Theorem {
  const denial = negation(asImplication(theorem.conclusion).arg);
  const refutation = implicationTransitivity(theorem, notElimination(assume(denial)));
  return discharge(denial, notIntroduction(refutation));
}

function firstHypothesis(theorem: Theorem): Term {
  const [first] = sortedHypotheses(theorem);
  if (!first) throw failure`${theorem} has no assumption`;
  return first;
}

/** From `p ⊢ r` and `q ⊢ r`, derive `p \/ q ⊢ r`. */
export function casesOnHypotheses(first: Theorem, second: Theorem): Theorem {
  const either = disjunction(firstHypothesis(first), firstHypothesis(second));
  return disjunctionCases(assume(either), first, second);
}

/** From `p ⊢ q`, derive `?x. p ⊢ q`, if `x` is not free in `q`. */
export function existsInHypothesis(bound: Variable, theorem: Theorem): Theorem {
  return choose(bound, assume(exists(bound, firstHypothesis(theorem))), theorem);
}

/** From `A ⊢ ?!x. p`, derive `A ⊢ ?x. p`. */
export function existence(unique: Theorem): Theorem {
  const { conclusion } = unique;
  if (!isBound(conclusion, EXISTS_UNIQUE.constant))
    throw failure`${conclusion} is not a statement of unique existence`;
  const predicate = conclusion.arg;
  const typed = instantiateTypes(
    [[typeVariable('A'), predicate.bound.type]],
    EXISTS_UNIQUE.theorem,
  );
  return firstConjunct(equalityMp(applyDefinition(typed, [predicate]), unique));
}

function bothWays(equivalence: Term, derive: (from: Term, to: Term) => Theorem): Theorem {
  const [lhs, rhs] = sides(asEquation(equivalence));
  return deductAntisymmetry(derive(rhs, lhs), derive(lhs, rhs));
}

/** `⊢ p <=> q`, for two conjunctions of the same set of terms. */
export function rearrangeConjunction(equivalence: Term): Theorem {
  return bothWays(equivalence, (from, to) => {
    const known = conjuncts(assume(from));
    return (function build(goal: Term): Theorem {
      if (isConjunction(goal)) return conjoin(build(goal.fn.arg), build(goal.arg));
      const found = known.find(({ conclusion }) => alphaEqual(conclusion, goal));
      if (!found) throw failure`${goal} is on one side only`;
      return found;
    })(to);
  });
}

/** From `A ⊢ p`, a disjunction that has `p` among its leaves; or null. */
function inject(known: Theorem, goal: Term): Theorem | null {
  if (!isDisjunction(goal)) return alphaEqual(known.conclusion, goal) ? known : null;
  const first = inject(known, goal.fn.arg);
  if (first) return disjoinLeft(first, goal.arg);
  const second = inject(known, goal.arg);
  return second && disjoinRight(goal.fn.arg, second);
}

/** `⊢ p <=> q`, for two disjunctions of the same set of terms. */
export function rearrangeDisjunction(equivalence: Term): Theorem {
  return bothWays(equivalence, function derive(from, to): Theorem {
    if (isDisjunction(from))
      return disjunctionCases(assume(from), derive(from.fn.arg, to), derive(from.arg, to));
    const proved = inject(assume(from), to);
    if (!proved) throw failure`${from} is on one side only`;
    return proved;
  });
}
