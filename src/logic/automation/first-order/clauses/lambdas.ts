// The laws of functions and of choice that bring higher-order terms within first-order reach.
import {
  abstraction,
  apply,
  assume,
  deductAntisymmetry,
  equalityMp,
  ETA_AX,
  EXISTS,
  EXISTS_UNIQUE,
  FORALL,
  instantiateTypes,
  occursFree,
  reflexivity,
  SELECT_AX,
  transitivity,
  typeVariable,
  type Term,
  type Theorem,
} from '../../../../kernel/index.ts';
import { convertSubterms, onArgument, onBody } from '../../../rewriting/conversions.ts';
import { betaNormalize } from '../../../rewriting/traversals.ts';
import {
  applyBinary,
  applyToArgument,
  betaConversion,
  chain,
  generalize,
  specialize,
  specializeTyped,
  symmetry,
} from '../../../rules/index.ts';
import { freshVariable } from '../../../terms/operations.ts';
import { headOf, isUnary, sides, type Unary } from '../../../terms/shapes.ts';

export function isQuantified(term: Term): term is Unary {
  return [FORALL, EXISTS, EXISTS_UNIQUE].some(({ constant }) => isUnary(term, constant));
}

/** `⊢ (\x. f x) = f` */
export function etaLaw(fn: Term): Theorem {
  return specializeTyped([fn], ETA_AX);
}

function etaNormalize(term: Term): Theorem | null {
  if (isQuantified(term) && term.arg.kind === 'abs') return onArgument(onBody(etaNormalize))(term);
  const inside = convertSubterms(etaNormalize, term);
  const result = inside?.rhs ?? term;
  if (result.kind !== 'abs' || result.body.kind !== 'app') return inside;
  const { fn, arg } = result.body;
  return arg === result.bound && !occursFree(result.bound, fn) ? chain(inside, etaLaw(fn)) : inside;
}

/** Beta and eta reduction everywhere, but a quantifier keeps its variable. */
export function normalizeLambdas(term: Term): Theorem | null {
  const reduced = betaNormalize(term);
  return chain(reduced, etaNormalize(reduced?.rhs ?? term));
}

/** `⊢ f a = b`, where `b` is reduced once if `f` is an abstraction. */
function applied(fn: Term, arg: Term): Theorem {
  const application = apply(fn, arg);
  return betaConversion(application) ?? reflexivity(application);
}

/** `⊢ f = g <=> (!x. f x = g x)` */
export function pointwise(equal: Term): Theorem {
  const [f, g] = sides(equal);
  const x = freshVariable(f.type.args[0]);
  const atPoint = applyToArgument(assume(equal), x);
  const reduced = applyBinary(headOf(atPoint.conclusion), applied(f, x), applied(g, x));
  const forward = generalize(x, equalityMp(reduced, atPoint));
  const unreduced = equalityMp(symmetry(reduced), specialize(x, assume(forward.conclusion)));
  const backward = transitivity(
    symmetry(etaLaw(f)),
    transitivity(abstraction(x, unreduced), etaLaw(g)),
  );
  return deductAntisymmetry(backward, forward);
}

/** `⊢ P a ==> P ((@) P)`, with both sides reduced once if `P` is an abstraction. */
export function choiceLaw(predicate: Term, example: Term): Theorem {
  const typed = instantiateTypes([[typeVariable('A'), example.type]], SELECT_AX);
  const law = specialize(example, specialize(predicate, typed));
  const [premise, conclusion] = sides(law.conclusion).map(
    (side) => betaConversion(side) ?? reflexivity(side),
  );
  return equalityMp(applyBinary(headOf(law.conclusion), premise, conclusion), law);
}
