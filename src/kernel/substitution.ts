import { failure } from './failure.ts';
import {
  abstract,
  apply,
  kindOf,
  leftOf,
  nameOf,
  NAMES,
  POLYMORPHIC,
  retype,
  rightOf,
  summaryOf,
  typeOf,
  variable,
  type Term,
  type Variable,
} from './terms.ts';
import { typeInstantiator, type Type, type TypeSubstitution } from './types.ts';
import { collectFree, occursFree } from './variables.ts';

/** Pairs of a variable and its replacement. The first pair for a variable counts. */
export type Substitution = readonly (readonly [Variable, Term])[];

/** The kernel's own checked copy of a substitution. `names` sums up this pair and the rest. */
interface Replacements {
  readonly from: Variable;
  readonly to: Term;
  readonly names: number;
  readonly rest: Replacements | null;
}

function prepend(from: Variable, to: Term, rest: Replacements | null): Replacements {
  return { from, to, names: (summaryOf(from) & NAMES) | (rest ? rest.names : 0), rest };
}

function without(bound: Variable, pairs: Replacements | null): Replacements | null {
  if (!pairs || (pairs.names & summaryOf(bound)) === 0) return pairs;
  const rest = without(bound, pairs.rest);
  return pairs.from === bound ? rest : prepend(pairs.from, pairs.to, rest);
}

function captures(bound: Variable, body: Term, pairs: Replacements | null): boolean {
  for (; pairs; pairs = pairs.rest) {
    if (occursFree(bound, pairs.to) && occursFree(pairs.from, body)) return true;
  }
  return false;
}

function primed(original: Variable): Variable {
  return variable(`${nameOf(original)}'`, typeOf(original));
}

function rebuild(application: Term, fn: Term, arg: Term): Term {
  return fn === leftOf(application) && arg === rightOf(application) ? application : apply(fn, arg);
}

function replace(term: Term, pairs: Replacements | null): Term {
  if (!pairs || (summaryOf(term) & pairs.names) === 0) return term;
  switch (kindOf(term)) {
    case 'app':
      return rebuild(term, replace(leftOf(term), pairs), replace(rightOf(term), pairs));
    case 'abs': {
      const bound = leftOf(term) as Variable;
      const body = rightOf(term);
      const inner = without(bound, pairs);
      const replaced = replace(body, inner);
      if (replaced === body) return term;
      if (!captures(bound, body, inner)) return abstract(bound, replaced);
      let renamed = bound;
      while (occursFree(renamed, replaced)) renamed = primed(renamed);
      return abstract(renamed, replace(body, prepend(bound, renamed, inner)));
    }
    default:
      for (let pair: Replacements | null = pairs; pair; pair = pair.rest)
        if (pair.from === term) return pair.to;
      return term;
  }
}

/** Simultaneous substitution for free variables. A binder that would capture is primed. */
export function substituter(substitution: Substitution): (term: Term) => Term {
  let pairs: Replacements | null = null;
  for (let i = substitution.length - 1; i >= 0; i--) {
    const from = substitution[i][0];
    const to = substitution[i][1];
    if (kindOf(from) !== 'var') throw failure`${from} is not a variable, and cannot be replaced`;
    if (typeOf(from) !== typeOf(to)) {
      throw failure`${from} has type ${typeOf(from)}, but ${to} has type ${typeOf(to)}`;
    }
    pairs = prepend(from, to, pairs);
  }
  return (term) => replace(term, pairs);
}

/** Whether another variable of `body` would become the same as `candidate`. */
function merges(
  candidate: Variable,
  bound: Variable,
  body: Term,
  image: (type: Type) => Type,
): boolean {
  const target = retype(candidate, image(typeOf(candidate)));
  const namesakes = collectFree(body, summaryOf(candidate) & NAMES, [bound], []);
  return namesakes.some((free) => retype(free, image(typeOf(free))) === target);
}

function instantiate(term: Term, image: (type: Type) => Type): Term {
  if ((summaryOf(term) & POLYMORPHIC) === 0) return term;
  switch (kindOf(term)) {
    case 'app':
      return rebuild(term, instantiate(leftOf(term), image), instantiate(rightOf(term), image));
    case 'abs': {
      const bound = leftOf(term) as Variable;
      const body = rightOf(term);
      let renamed = bound;
      while (merges(renamed, bound, body, image)) renamed = primed(renamed);
      const newBound = instantiate(renamed, image) as Variable;
      const newBody = instantiate(
        renamed === bound ? body : replace(body, prepend(bound, renamed, null)),
        image,
      );
      return newBound === bound && newBody === body ? term : abstract(newBound, newBody);
    }
    default:
      return retype(term, image(typeOf(term)));
  }
}

/** Substitution for type variables. A binder that would merge with another variable is primed. */
export function typeSubstituter(substitution: TypeSubstitution): (term: Term) => Term {
  const image = typeInstantiator(substitution);
  return (term) => instantiate(term, image);
}
