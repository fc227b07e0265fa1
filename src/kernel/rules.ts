// The ten primitive rules of HOL Light.
import { failure } from './failure.ts';
import { image, remove, union } from './hypotheses.ts';
import { substituter, typeSubstituter, type Substitution } from './substitution.ts';
import {
  abstract,
  apply,
  isTerm,
  kindOf,
  leftOf,
  rightOf,
  typeOf,
  type Term,
  type Variable,
} from './terms.ts';
import {
  axiomsOf,
  conclude,
  concludeEqual,
  conclusionOf,
  holdsEquation,
  hypothesesOf,
  lhsOf,
  NO_HYPOTHESES,
  rhsOf,
  type Theorem,
} from './theorems.ts';
import { boolType, type TypeSubstitution } from './types.ts';
import { alphaEqual, occursFree } from './variables.ts';

function equalFromBoth(first: Theorem, second: Theorem, lhs: Term, rhs: Term): Theorem {
  const hypotheses = union(hypothesesOf(first), hypothesesOf(second));
  return concludeEqual(hypotheses, axiomsOf(first) | axiomsOf(second), lhs, rhs);
}

/** REFL: `⊢ t = t`. */
export function reflexivity(term: Term): Theorem {
  if (!isTerm(term)) throw new TypeError('not a term of the kernel');
  return concludeEqual(NO_HYPOTHESES, 0, term, term);
}

/** TRANS: from `A ⊢ s = t` and `B ⊢ t = u`, derive `A ∪ B ⊢ s = u`. */
export function transitivity(first: Theorem, second: Theorem): Theorem {
  if (!alphaEqual(rhsOf(first), lhsOf(second))) {
    throw failure`the equations do not join: ${rhsOf(first)} is not ${lhsOf(second)}`;
  }
  return equalFromBoth(first, second, lhsOf(first), rhsOf(second));
}

/** MK_COMB: from `A ⊢ f = g` and `B ⊢ x = y`, derive `A ∪ B ⊢ f x = g y`. */
export function congruence(fns: Theorem, args: Theorem): Theorem {
  return equalFromBoth(fns, args, apply(lhsOf(fns), lhsOf(args)), apply(rhsOf(fns), rhsOf(args)));
}

/** ABS: from `A ⊢ s = t`, derive `A ⊢ (\x. s) = (\x. t)`, if `x` is not free in `A`. */
export function abstraction(bound: Variable, bodies: Theorem): Theorem {
  const lhs = abstract(bound, lhsOf(bodies));
  for (const hypothesis of hypothesesOf(bodies)) {
    if (occursFree(bound, hypothesis))
      throw failure`${bound} is free in the assumption ${hypothesis}`;
  }
  return concludeEqual(hypothesesOf(bodies), axiomsOf(bodies), lhs, abstract(bound, rhsOf(bodies)));
}

/** BETA: `⊢ (\x. t) x = t`. */
export function trivialBeta(redex: Term): Theorem {
  if (
    kindOf(redex) !== 'app' ||
    kindOf(leftOf(redex)) !== 'abs' ||
    leftOf(leftOf(redex)) !== rightOf(redex)
  ) {
    throw failure`${redex} is not an abstraction applied to its own variable`;
  }
  return concludeEqual(NO_HYPOTHESES, 0, redex, rightOf(leftOf(redex)));
}

/** ASSUME: `p ⊢ p`. */
export function assume(proposition: Term): Theorem {
  if (typeOf(proposition) !== boolType) {
    throw failure`${proposition} has type ${typeOf(proposition)}, and is not a proposition`;
  }
  return conclude([proposition], 0, proposition);
}

/** EQ_MP: from `A ⊢ p <=> q` and `B ⊢ p`, derive `A ∪ B ⊢ q`. */
export function equalityMp(equivalence: Theorem, premise: Theorem): Theorem {
  if (!alphaEqual(lhsOf(equivalence), conclusionOf(premise))) {
    throw failure`${lhsOf(equivalence)} is needed, but the theorem says ${conclusionOf(premise)}`;
  }
  const hypotheses = union(hypothesesOf(equivalence), hypothesesOf(premise));
  return conclude(hypotheses, axiomsOf(equivalence) | axiomsOf(premise), rhsOf(equivalence));
}

/** DEDUCT_ANTISYM_RULE: from `A ⊢ p` and `B ⊢ q`, derive `(A - {q}) ∪ (B - {p}) ⊢ p <=> q`. */
export function deductAntisymmetry(first: Theorem, second: Theorem): Theorem {
  const p = conclusionOf(first);
  const q = conclusionOf(second);
  const hypotheses = union(remove(hypothesesOf(first), q), remove(hypothesesOf(second), p));
  return concludeEqual(hypotheses, axiomsOf(first) | axiomsOf(second), p, q);
}

function mapSequent(theorem: Theorem, change: (term: Term) => Term): Theorem {
  const hypotheses = image(hypothesesOf(theorem), change);
  return holdsEquation(theorem)
    ? concludeEqual(hypotheses, axiomsOf(theorem), change(lhsOf(theorem)), change(rhsOf(theorem)))
    : conclude(hypotheses, axiomsOf(theorem), change(conclusionOf(theorem)));
}

/** INST: replaces free variables, in the hypotheses too. */
export function instantiate(substitution: Substitution, theorem: Theorem): Theorem {
  return mapSequent(theorem, substituter(substitution));
}

/** INST_TYPE: replaces type variables, in the hypotheses too. */
export function instantiateTypes(substitution: TypeSubstitution, theorem: Theorem): Theorem {
  return mapSequent(theorem, typeSubstituter(substitution));
}
