// The first consequences of the primitive rules.
import {
  alphaEqual,
  apply,
  congruence,
  deductAntisymmetry,
  equalityMp,
  failure,
  instantiate,
  reflexivity,
  transitivity,
  trivialBeta,
  type Application,
  type Term,
  type Theorem,
} from '../../kernel/index.ts';
import { identical } from '../terms/operations.ts';
import { headOf } from '../terms/shapes.ts';

/** From `A ⊢ x = y`, derive `A ⊢ f x = f y`. */
export function applyFunction(fn: Term, args: Theorem): Theorem {
  return congruence(reflexivity(fn), args);
}

/** From `A ⊢ f = g`, derive `A ⊢ f x = g x`. */
export function applyToArgument(fns: Theorem, arg: Term): Theorem {
  return congruence(fns, reflexivity(arg));
}

/** From `A ⊢ a = b` and `B ⊢ c = d`, derive `A ∪ B ⊢ op a c = op b d`. */
export function applyBinary(operator: Term, lefts: Theorem, rights: Theorem): Theorem {
  return congruence(applyFunction(operator, lefts), rights);
}

/** Congruence in which null stands for a side that does not change. */
export function congruenceOfChanges(
  term: Application,
  fns: Theorem | null,
  args: Theorem | null,
): Theorem | null {
  return fns || args
    ? congruence(fns ?? reflexivity(term.fn), args ?? reflexivity(term.arg))
    : null;
}

/** Transitivity in which null stands for a step that changes nothing. */
export function chain(first: Theorem, second: Theorem | null): Theorem;
export function chain(first: Theorem | null, second: Theorem | null): Theorem | null;
export function chain(first: Theorem | null, second: Theorem | null): Theorem | null {
  return first && second ? transitivity(first, second) : (first ?? second);
}

/** From `A ⊢ s = t`, derive `A ⊢ t = s`. */
export function symmetry(equal: Theorem): Theorem {
  const same = reflexivity(equal.lhs);
  return equalityMp(applyBinary(headOf(same.conclusion), equal, same), same);
}

/** `⊢ s = t`, for terms that differ only in the names of bound variables. */
export function alphaEquality(first: Term, second: Term): Theorem {
  return transitivity(reflexivity(first), reflexivity(second));
}

/** The same theorem, with the bound variables named as in `statement`. */
export function restate(theorem: Theorem, statement: Term): Theorem {
  return identical(theorem.conclusion, statement)
    ? theorem
    : equalityMp(reflexivity(statement), theorem);
}

/** `⊢ (\x. t) u = t[u/x]`, or null for any other term. */
export function betaConversion(term: Term): Theorem | null {
  if (term.kind !== 'app' || term.fn.kind !== 'abs') return null;
  const { bound } = term.fn;
  if (term.arg === bound) return trivialBeta(term);
  return instantiate([[bound, term.arg]], trivialBeta(apply(term.fn, bound)));
}

/** `⊢ (\x. t) u = t[u/x]` */
export function beta(redex: Term): Theorem {
  const reduced = betaConversion(redex);
  if (!reduced) throw failure`${redex} is not an abstraction applied to an argument`;
  return reduced;
}

/** From `A ⊢ f = \x y. t`, derive `A ⊢ f a b = t[a/x, b/y]`. */
export function applyDefinition(definition: Theorem, args: readonly Term[]): Theorem {
  return args.reduce(
    (equal, arg) => transitivity(applyToArgument(equal, arg), beta(apply(equal.rhs, arg))),
    definition,
  );
}

/** From `A ⊢ p` and `B ⊢ q`, derive `A ∪ (B - {p}) ⊢ q`. */
export function cut(lemma: Theorem, theorem: Theorem): Theorem {
  return equalityMp(deductAntisymmetry(lemma, theorem), lemma);
}

/** As `cut`, but if `p` is not in `B` the result does not take on `A`. */
export function proveHypothesis(lemma: Theorem, theorem: Theorem): Theorem {
  const { conclusion } = lemma;
  return theorem.hypotheses.some((hypothesis) => alphaEqual(hypothesis, conclusion))
    ? cut(lemma, theorem)
    : theorem;
}
