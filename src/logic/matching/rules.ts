// Rules that find the instance of a theorem by matching.
import {
  alphaEqual,
  assume,
  failure,
  occursFree,
  reflexivity,
  transitivity,
  type Variable,
  type Term,
  type Theorem,
} from '../../kernel/index.ts';
import { memoized } from '../budget.ts';
import {
  cut,
  discharge,
  existsInAntecedent,
  generalizeAll,
  generalizeEach,
  modusPonens,
  restate,
  specializeAll,
  specializeEach,
  undischarge,
} from '../rules/index.ts';
import { hasBinder, identical, replaceSubterms } from '../terms/operations.ts';
import { isImplication, left, right, stripForall } from '../terms/shapes.ts';
import { adoptBinderNames } from './binder-names.ts';
import { instantiateSequent } from './instantiate.ts';
import { match, rigidIn, type Rigid } from './match.ts';

/** The instance of a theorem that fits a term, or null. */
export type TheoremMatcher = (term: Term) => Theorem | null;

/** Matches `pattern`, a part of the theorem, up to the names of bound variables. */
export function patternMatcher(
  theorem: Theorem,
  pattern: Term,
  fixed: Rigid = rigidIn(theorem.hypotheses),
): TheoremMatcher {
  const binds = hasBinder(pattern);
  return (term) => {
    const instantiation = match(pattern, term, fixed);
    if (!instantiation) return null;
    const named = binds
      ? restate(theorem, adoptBinderNames(theorem.conclusion, pattern, term))
      : theorem;
    return instantiateSequent(instantiation, named);
  };
}

/** Strips the theorem's quantifiers, and gives the instance whose `part` is exactly the term. */
export function partMatcher(part: (conclusion: Term) => Term, theorem: Theorem): TheoremMatcher {
  const open = specializeAll(theorem);
  const matcher = patternMatcher(open, part(open.conclusion));
  return (term) => {
    const instance = matcher(term);
    if (!instance) return null;
    const found = part(instance.conclusion);
    if (identical(found, term)) return instance;
    // A variable applied to itself, as in `f (f x)`, can leave a redex that the term lacks.
    return alphaEqual(found, term)
      ? restate(instance, replaceSubterms([[found, term]], instance.conclusion))
      : null;
  };
}

/** From `A ⊢ l = r`, a conversion that takes each instance of `l` to that of `r`. */
export function equationMatcher(
  theorem: Theorem,
  fixed: Rigid = rigidIn(theorem.hypotheses),
): TheoremMatcher {
  const open = specializeAll(theorem);
  const matcher = patternMatcher(open, open.lhs, fixed);
  return (term) => {
    const instance = matcher(term);
    if (!instance || identical(instance.lhs, term)) return instance;
    return alphaEqual(instance.lhs, term) ? transitivity(reflexivity(term), instance) : null;
  };
}

/** Rearranges `!xs. p ==> q` under an assumption of it, so that its own hypotheses are not in the way. */
function rearranged(
  theorem: Theorem,
  change: (open: Theorem, bound: Variable[]) => Theorem,
): Theorem {
  const [bound, body] = stripForall(theorem.conclusion);
  if (!isImplication(body)) throw failure`${theorem.conclusion} is not an implication`;
  return cut(theorem, change(specializeEach(bound, assume(theorem.conclusion)), bound));
}

const antecedentMatcher = memoized((implication: Theorem) =>
  partMatcher(
    left,
    rearranged(implication, (open, bound) => {
      const antecedent = left(open.conclusion);
      const inner = bound.filter((variable) => !occursFree(variable, antecedent));
      const outer = bound.filter((variable) => occursFree(variable, antecedent));
      return generalizeEach(
        outer,
        inner.length > 0 ? discharge(antecedent, generalizeEach(inner, undischarge(open))) : open,
      );
    }),
  ),
);

/** From `A ⊢ !xs. p ==> q` and an instance of `p`, derive that of `q`; or null. Variables that `p` lacks stay bound. */
export function tryMatchModusPonens(implication: Theorem, antecedent: Theorem): Theorem | null {
  const instance = antecedentMatcher(implication)(antecedent.conclusion);
  return instance && modusPonens(instance, antecedent);
}

export function matchModusPonens(implication: Theorem, antecedent: Theorem): Theorem {
  const result = tryMatchModusPonens(implication, antecedent);
  if (result) return result;
  throw failure`${antecedent.conclusion} does not match the condition ${left(stripForall(implication.conclusion)[1])}`;
}

/** From `A ⊢ !xs. p ==> q`, the instance for a given `q`. Variables that `q` lacks become existential in `p`. */
export const consequentMatcher: (implication: Theorem) => TheoremMatcher = memoized((implication) =>
  partMatcher(
    right,
    rearranged(implication, (open, bound) => {
      const hidden = bound.filter(
        (variable) =>
          occursFree(variable, left(open.conclusion)) &&
          !occursFree(variable, right(open.conclusion)),
      );
      return generalizeAll(existsInAntecedent(hidden, open));
    }),
  ),
);

/** The instance of the whole theorem. */
export const conclusionMatcher: (theorem: Theorem) => TheoremMatcher = memoized((theorem) =>
  partMatcher((whole) => whole, theorem),
);
