// Natural deduction for disjunction, falsity and negation.
import {
  assume,
  deductAntisymmetry,
  equalityMp,
  failure,
  FALSE,
  implication,
  instantiate,
  NOT,
  OR,
  type Term,
  type Theorem,
} from '../../kernel/index.ts';
import { asDisjunction, asImplication, asNegation, F } from '../terms/shapes.ts';
import { applyDefinition, cut, symmetry } from './equality.ts';
import { atTerms, discharge, modusPonens, p, q, r, undischarge } from './propositional.ts';
import { generalize, specialize } from './quantifiers.ts';

const unfoldOr = applyDefinition(OR.theorem, [p, q]);

/** `p ⊢ p \/ q` or `q ⊢ p \/ q` */
function injection(known: Term): Theorem {
  const consequence = undischarge(assume(implication(known, r)));
  const byCases = discharge(implication(p, r), discharge(implication(q, r), consequence));
  return equalityMp(symmetry(unfoldOr), generalize(r, byCases));
}
const FROM_LEFT = injection(p);
const FROM_RIGHT = injection(q);

/** `p \/ q ⊢ (p ==> r) ==> (q ==> r) ==> r` */
const BY_CASES = specialize(r, equalityMp(unfoldOr, assume(unfoldOr.lhs)));

/** From `A ⊢ p`, derive `A ⊢ p \/ q`. */
export function disjoinLeft(theorem: Theorem, other: Term): Theorem {
  return cut(theorem, atTerms(FROM_LEFT, theorem.conclusion, other));
}

/** From `A ⊢ q`, derive `A ⊢ p \/ q`. */
export function disjoinRight(other: Term, theorem: Theorem): Theorem {
  return cut(theorem, atTerms(FROM_RIGHT, other, theorem.conclusion));
}

/** From `A ⊢ p \/ q`, `B ⊢ r` and `C ⊢ r`, derive `A ∪ (B - {p}) ∪ (C - {q}) ⊢ r`. */
export function disjunctionCases(either: Theorem, ifLeft: Theorem, ifRight: Theorem): Theorem {
  const { fn, arg } = asDisjunction(either.conclusion);
  const cases = cut(
    either,
    instantiate(
      [
        [p, fn.arg],
        [q, arg],
        [r, ifLeft.conclusion],
      ],
      BY_CASES,
    ),
  );
  return modusPonens(modusPonens(cases, discharge(fn.arg, ifLeft)), discharge(arg, ifRight));
}

/** `F ⊢ p` */
const EXPLOSION = specialize(p, equalityMp(FALSE.theorem, assume(F)));

/** From `A ⊢ F`, derive `A ⊢ p`. */
export function contradiction(anything: Term, absurd: Theorem): Theorem {
  if (absurd.conclusion !== F) throw failure`${absurd.conclusion} is not F`;
  return cut(absurd, instantiate([[p, anything]], EXPLOSION));
}

const UNFOLD_NOT = applyDefinition(NOT.theorem, [p]);
const FOLD_NOT = symmetry(UNFOLD_NOT);

/** From `A ⊢ ~p`, derive `A ⊢ p ==> F`. */
export function notElimination(negated: Theorem): Theorem {
  return equalityMp(instantiate([[p, asNegation(negated.conclusion).arg]], UNFOLD_NOT), negated);
}

/** From `A ⊢ p ==> F`, derive `A ⊢ ~p`. */
export function notIntroduction(refutation: Theorem): Theorem {
  return equalityMp(
    instantiate([[p, asImplication(refutation.conclusion).fn.arg]], FOLD_NOT),
    refutation,
  );
}

/** `⊢ ~p <=> (p <=> F)` */
const NOT_AS_EQUATION = ((): Theorem => {
  const asEquation = deductAntisymmetry(
    EXPLOSION,
    undischarge(notElimination(assume(UNFOLD_NOT.lhs))),
  );
  const asNegated = notIntroduction(
    discharge(p, equalityMp(assume(asEquation.conclusion), assume(p))),
  );
  return deductAntisymmetry(asNegated, asEquation);
})();
const EQUATION_AS_NOT = symmetry(NOT_AS_EQUATION);

/** From `A ⊢ ~p`, derive `A ⊢ p <=> F`. */
export function equalsFalse(negated: Theorem): Theorem {
  return equalityMp(
    instantiate([[p, asNegation(negated.conclusion).arg]], NOT_AS_EQUATION),
    negated,
  );
}

/** From `A ⊢ p <=> F`, derive `A ⊢ ~p`. */
export function fromEqualsFalse(theorem: Theorem): Theorem {
  return equalityMp(instantiate([[p, theorem.lhs]], EQUATION_AS_NOT), theorem);
}
