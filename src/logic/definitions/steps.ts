// Proof steps over lists of things, which all the definition packages take.
import {
  abstract,
  apply,
  assume,
  disjunction,
  equalityMp,
  instantiate,
  reflexivity,
  SELECT_AX,
  transitivity,
  type Term,
  type Theorem,
  type Variable,
} from '../../kernel/index.ts';
import {
  applyFunction,
  applyToArgument,
  beta,
  choose,
  cut,
  disjoinLeft,
  disjoinRight,
  disjunctionCases,
  existsIntroduction,
  modusPonens,
  specializeTyped,
  symmetry,
} from '../rules/index.ts';
import { bodyAt } from '../terms/operations.ts';
import { asDisjunction, asExists, joinAll, left, right, sides } from '../terms/shapes.ts';

/** From `A ⊢ p[ts/xs]`, derive `A ⊢ ?xs. p`. */
export function existsEach(statement: Term, witnesses: readonly Term[], theorem: Theorem): Theorem {
  if (witnesses.length === 0) return theorem;
  const [first, ...rest] = witnesses;
  const inner = existsEach(bodyAt(asExists(statement).arg, first), rest, theorem);
  return existsIntroduction(statement, first, inner);
}

/** From `A ⊢ ?xs. p`, what `use` derives from `p[chosen/xs]`. */
export function chooseEach(
  chosen: readonly Variable[],
  existence: Theorem,
  use: (body: Theorem) => Theorem,
): Theorem {
  if (chosen.length === 0) return use(existence);
  const [first, ...rest] = chosen;
  const body = assume(bodyAt(asExists(existence.conclusion).arg, first));
  return choose(first, existence, chooseEach(rest, body, use));
}

/** From `A ⊢ p`, derive `A ⊢ p1 \/ ... \/ pn`, where `p` is the disjunct at `index`. */
export function disjoinAt(disjuncts: readonly Term[], index: number, theorem: Theorem): Theorem {
  const later = disjuncts.slice(index + 1);
  const tail = later.length > 0 ? disjoinLeft(theorem, joinAll(disjunction, later)) : theorem;
  return disjuncts.slice(0, index).reduceRight((rest, other) => disjoinRight(other, rest), tail);
}

/** From `A ⊢ p1 \/ ... \/ pn`, what `use` derives from each of the `count` disjuncts. */
export function eachCase(
  either: Theorem,
  count: number,
  use: (disjunct: Theorem, index: number) => Theorem,
  index = 0,
): Theorem {
  if (index === count - 1) return use(either, index);
  const [first, rest] = sides(asDisjunction(either.conclusion));
  return disjunctionCases(
    either,
    use(assume(first), index),
    eachCase(assume(rest), count, use, index + 1),
  );
}

/** From `A ⊢ f = g`, derive `A ⊢ f xs = g xs`. */
export function applyToEach(fns: Theorem, args: readonly Term[]): Theorem {
  return args.reduce(applyToArgument, fns);
}

/** `⊢ (\xs. t) us = t[us/xs]`, for the last `count` arguments. */
export function betaEach(term: Term, count: number): Theorem {
  if (count === 0 || term.kind !== 'app') return reflexivity(term);
  if (count === 1) return beta(term);
  const inner = applyToArgument(betaEach(term.fn, count - 1), term.arg);
  return transitivity(inner, beta(right(inner.conclusion)));
}

/** From `A ⊢ v = t`, derive `A ⊢ u = u[t/v]`. */
export function replaceVariable(equal: Theorem, term: Term): Theorem {
  const applied = applyFunction(abstract(left(equal.conclusion) as Variable, term), equal);
  const [before, after] = sides(applied.conclusion);
  return transitivity(transitivity(symmetry(beta(before)), applied), beta(after));
}

/** From `A, v = t ⊢ p`, derive `A[t/v] ⊢ p[t/v]`. */
export function dropAbbreviation(abbreviation: Term, theorem: Theorem): Theorem {
  const [name, value] = sides(abbreviation);
  return cut(reflexivity(value), instantiate([[name as Variable, value]], theorem));
}

/** From `A ⊢ p[t/x]`, derive `A ⊢ (\x. p) (@x. p)`. */
export function chosenSatisfies(predicate: Term, witness: Term, theorem: Theorem): Theorem {
  const holds = equalityMp(symmetry(beta(apply(predicate, witness))), theorem);
  return modusPonens(specializeTyped([predicate, witness], SELECT_AX), holds);
}

/** From `A ⊢ (\x. p) t`, derive `A ⊢ p[t/x]`. */
export function betaReduced(theorem: Theorem): Theorem {
  return equalityMp(beta(theorem.conclusion), theorem);
}
