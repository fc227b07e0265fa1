// Applying the result of a match.
import {
  abstraction,
  equalityMp,
  freeVariables,
  instantiate,
  instantiateTypes,
  type Abstraction,
  type Application,
  type Term,
  type Theorem,
  type Variable,
} from '../../kernel/index.ts';
import { memoized } from '../budget.ts';
import { applyToArgument, betaConversion, chain, congruenceOfChanges } from '../rules/equality.ts';
import {
  freeVariablesOfAll,
  sequentTerms,
  substitute,
  substituteTypes,
} from '../terms/operations.ts';
import { afterRenaming, type Instantiation } from './match.ts';
import { hasNamesakes, renamingApart, type Renaming } from './namesakes.ts';

function reduceSpine(term: Term, arity: number): Theorem | null {
  if (arity === 1) return betaConversion(term);
  const { fn, arg } = term as Application;
  const inner = reduceSpine(fn, arity - 1);
  const applied = inner && applyToArgument(inner, arg);
  return chain(applied, betaConversion(applied?.rhs ?? term));
}

/** Reduces the redexes that the match made: those where `pattern` applies one of its variables. */
function reduceRedexes(
  redexes: Instantiation['redexes'],
  pattern: Term,
  term: Term,
): Theorem | null {
  if (pattern.kind === 'abs') {
    const { bound, body } = term as Abstraction;
    const reduced = reduceRedexes(redexes, pattern.body, body);
    return reduced && abstraction(bound, reduced);
  }
  if (pattern.kind !== 'app') return null;
  let head: Term = pattern;
  let arity = 0;
  for (; head.kind === 'app'; head = head.fn) arity++;
  if (head.kind === 'var' && redexes.some((redex) => redex[0] === head && redex[1] === arity))
    return reduceSpine(term, arity);
  const application = term as Application;
  return congruenceOfChanges(
    application,
    reduceRedexes(redexes, pattern.fn, application.fn),
    reduceRedexes(redexes, pattern.arg, application.arg),
  );
}

/** The renaming that keeps these variables distinct under the match's types, and the match to go with it. */
function keptApart(
  instantiation: Instantiation,
  free: readonly Variable[],
): [Renaming, Instantiation] {
  const { types, untyped } = instantiation;
  if (!untyped) return [[], instantiation];
  const renaming = renamingApart(types, free);
  return [renaming, afterRenaming(renaming, types, untyped)];
}

export function instantiateTerm(instantiation: Instantiation, pattern: Term): Term {
  const [renaming, { types, terms, redexes }] = keptApart(instantiation, freeVariables(pattern));
  const typed = substituteTypes(types, substitute(renaming, pattern));
  const term = substitute(terms, typed);
  return (redexes.length > 0 ? reduceRedexes(redexes, typed, term)?.rhs : null) ?? term;
}

const freeInSequent = (theorem: Theorem): readonly Variable[] =>
  freeVariablesOfAll(sequentTerms(theorem));
const mayMerge = memoized((theorem: Theorem) => hasNamesakes(freeInSequent(theorem)));

/** Instantiates the whole sequent. Only the conclusion is beta-reduced. */
export function instantiateSequent(instantiation: Instantiation, theorem: Theorem): Theorem {
  if (!instantiation.untyped || !mayMerge(theorem))
    return instantiateInTurn(instantiation, theorem);
  const [renaming, apart] = keptApart(instantiation, freeInSequent(theorem));
  return instantiateInTurn(apart, instantiate(renaming, theorem));
}

function instantiateInTurn({ types, terms, redexes }: Instantiation, theorem: Theorem): Theorem {
  const typed = types.length > 0 ? instantiateTypes(types, theorem) : theorem;
  if (terms.length === 0) return typed;
  const instance = instantiate(terms, typed);
  const reduction =
    redexes.length > 0 && reduceRedexes(redexes, typed.conclusion, instance.conclusion);
  return reduction ? equalityMp(reduction, instance) : instance;
}
