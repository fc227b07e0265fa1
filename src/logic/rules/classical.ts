// Rules that rest on the axiom of choice.
import {
  apply,
  assume,
  equalityMp,
  SELECT_AX,
  type Term,
  type Theorem,
} from '../../kernel/index.ts';
import { freshVariable } from '../terms/operations.ts';
import { asExists } from '../terms/shapes.ts';
import { libraryLemma } from '../theory/library.ts';
import type { Theory } from '../theory/theory.ts';
import { contradiction, disjunctionCases } from './disjunction.ts';
import { beta, symmetry } from './equality.ts';
import { modusPonens } from './propositional.ts';
import { choose, specialize, specializeTyped } from './quantifiers.ts';

/** `⊢ p \/ ~p` */
export function excludedMiddle(theory: Theory, proposition: Term): Theorem {
  return specialize(proposition, libraryLemma(theory, 'EXCLUDED_MIDDLE'));
}

/** From `A ⊢ F`, derive `A - {~p} ⊢ p`. */
export function byContradiction(theory: Theory, proposition: Term, absurd: Theorem): Theorem {
  const ifDenied = contradiction(proposition, absurd);
  return disjunctionCases(excludedMiddle(theory, proposition), assume(proposition), ifDenied);
}

/** From `A ⊢ ?x. p`, derive `A ⊢ p[(@x. p)/x]`. */
export function selectWitness(existence: Theorem): Theorem {
  const predicate = asExists(existence.conclusion).arg;
  const witness = freshVariable(predicate.bound.type);
  const reduced = beta(apply(predicate, witness));
  const chosen = modusPonens(
    specializeTyped([predicate, witness], SELECT_AX),
    equalityMp(symmetry(reduced), assume(reduced.rhs)),
  );
  return choose(witness, existence, equalityMp(beta(chosen.conclusion), chosen));
}
