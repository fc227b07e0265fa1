// A premise that holds of some relations holds of larger ones, if they stand in it positively.
import {
  alphaEqual,
  assume,
  equalityMp,
  failure,
  implication,
  type Term,
  type Theorem,
} from '../../../kernel/index.ts';
import { partMatcher } from '../../matching/rules.ts';
import {
  beta,
  choose,
  conjoin,
  discharge,
  disjoinLeft,
  disjoinRight,
  disjunctionCases,
  existsIntroduction,
  firstConjunct,
  generalize,
  modusPonens,
  notElimination,
  notIntroduction,
  restate,
  secondConjunct,
  specialize,
  specializeEach,
  symmetry,
} from '../../rules/index.ts';
import { bodyAt, freshVariable } from '../../terms/operations.ts';
import {
  applyAll,
  headOf,
  isConjunction,
  isDisjunction,
  isExists,
  isForall,
  isImplication,
  isNegation,
  left,
  right,
  sides,
  stripApplication,
  stripForall,
} from '../../terms/shapes.ts';
import type { Theory } from '../../theory/theory.ts';
import { applyToEach } from '../steps.ts';

/** The library's lemmas of the form `premises ==> c ... ==> c ...`, for other operators `c`. */
const LEMMAS = ['MONO_COND', 'MONO_ALL', 'MONO_ALL2'];

/**
 * From `A ⊢ p[Rs]`, derive `A ⊢ target`, which is `p[Ss]`, given each `⊢ !xs. R xs ==> S xs`.
 * Fails if some relation stands in `p` in a way that may not be monotone.
 */
export function enlarge(
  theory: Theory,
  inclusions: readonly Theorem[],
  premise: Theorem,
  goal: Term,
): Theorem {
  function carry(theorem: Theorem, target: Term): Theorem {
    const source = theorem.conclusion;
    if (alphaEqual(source, target)) return theorem;
    return (
      byInclusion(theorem, target) ??
      throughConnective(theorem, target) ??
      throughRedex(theorem, target) ??
      byLemma(theorem, target) ??
      refuse(source)
    );
  }

  function refuse(source: Term): never {
    throw failure`the premise ${premise.conclusion} may stop holding when the relation grows, because of where ${source} stands in it`;
  }

  function byInclusion(theorem: Theorem, target: Term): Theorem | null {
    const [head, args] = stripApplication(theorem.conclusion);
    for (const inclusion of inclusions) {
      const [formals, body] = stripForall(inclusion.conclusion);
      if (headOf(left(body)) !== head) continue;
      const instance = specializeEach(args.slice(args.length - formals.length), inclusion);
      if (alphaEqual(right(instance.conclusion), target)) return modusPonens(instance, theorem);
    }
    return null;
  }

  function throughConnective(theorem: Theorem, target: Term): Theorem | null {
    const source = theorem.conclusion;
    if (isConjunction(source)) {
      const [first, second] = sides(target);
      return conjoin(carry(firstConjunct(theorem), first), carry(secondConjunct(theorem), second));
    }
    if (isDisjunction(source)) {
      const [first, second] = sides(target);
      return disjunctionCases(
        theorem,
        disjoinLeft(carry(assume(left(source)), first), second),
        disjoinRight(first, carry(assume(right(source)), second)),
      );
    }
    if (isImplication(source)) {
      const consequence = modusPonens(theorem, carry(assume(left(target)), left(source)));
      return discharge(left(target), carry(consequence, right(target)));
    }
    if (isNegation(source)) {
      const absurd = modusPonens(notElimination(theorem), carry(assume(right(target)), source.arg));
      return notIntroduction(discharge(right(target), absurd));
    }
    if (isForall(source) && isForall(target)) {
      const any = freshVariable(source.arg.bound.type);
      return restate(
        generalize(any, carry(specialize(any, theorem), bodyAt(target.arg, any))),
        target,
      );
    }
    if (isExists(source) && isExists(target)) {
      const some = freshVariable(source.arg.bound.type);
      const body = carry(assume(bodyAt(source.arg, some)), bodyAt(target.arg, some));
      return choose(some, theorem, existsIntroduction(target, some, body));
    }
    return null;
  }

  function throughRedex(theorem: Theorem, target: Term): Theorem | null {
    if (headOf(target).kind !== 'abs' || target.kind !== 'app') return null;
    const [before, after] = [theorem.conclusion, target].map(reduceHead);
    return equalityMp(symmetry(after), carry(equalityMp(before, theorem), right(after.conclusion)));
  }

  function byLemma(theorem: Theorem, target: Term): Theorem | null {
    for (const name of LEMMAS) {
      const lemma = theory.libraryLemmas.get(name);
      const instance = lemma && partMatcher(right, lemma)(implication(theorem.conclusion, target));
      if (instance)
        return modusPonens(modusPonens(instance, implications(left(instance.conclusion))), theorem);
    }
    return null;
  }

  function implications(claim: Term): Theorem {
    if (isConjunction(claim)) return conjoin(implications(left(claim)), implications(right(claim)));
    if (!isForall(claim)) return discharge(left(claim), carry(assume(left(claim)), right(claim)));
    const any = freshVariable(claim.arg.bound.type);
    return restate(generalize(any, implications(bodyAt(claim.arg, any))), claim);
  }

  return carry(premise, goal);
}

/** `⊢ (\x. t) u vs = t[u/x] vs` */
function reduceHead(term: Term): Theorem {
  const [head, [first, ...rest]] = stripApplication(term);
  return applyToEach(beta(applyAll(head, [first])), rest);
}
