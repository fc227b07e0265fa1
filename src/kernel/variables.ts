import {
  hashOf,
  kindOf,
  leftOf,
  NAMES,
  POLYMORPHIC,
  rightOf,
  summaryOf,
  typeOf,
  type Term,
  type Variable,
} from './terms.ts';
import { typeVariablesOf, type TypeVariable } from './types.ts';

export function occursFree(variable: Variable, term: Term): boolean {
  if ((summaryOf(term) & summaryOf(variable) & NAMES) === 0) return false;
  switch (kindOf(term)) {
    case 'app':
      return occursFree(variable, leftOf(term)) || occursFree(variable, rightOf(term));
    case 'abs':
      return leftOf(term) !== variable && occursFree(variable, rightOf(term));
    default:
      return term === variable;
  }
}

/** The free variables whose names have a bit in `names`, by last occurrence from right to left. */
export function collectFree(
  term: Term,
  names: number,
  bound: Term[],
  found: Variable[],
): Variable[] {
  if ((summaryOf(term) & names) === 0) return found;
  switch (kindOf(term)) {
    case 'app':
      return collectFree(
        leftOf(term),
        names,
        bound,
        collectFree(rightOf(term), names, bound, found),
      );
    case 'abs':
      bound.push(leftOf(term));
      collectFree(rightOf(term), names, bound, found);
      bound.pop();
      return found;
    default:
      if (!bound.includes(term) && !found.includes(term as Variable)) found.push(term as Variable);
      return found;
  }
}

/** In order of last occurrence, which is the order in which HOL Light generalises them. */
export function freeVariables(term: Term): Variable[] {
  return collectFree(term, NAMES, [], []).reverse();
}

export function typeVariablesIn(term: Term, found = new Set<TypeVariable>()): Set<TypeVariable> {
  if ((summaryOf(term) & POLYMORPHIC) === 0) return found;
  const kind = kindOf(term);
  if (kind === 'var' || kind === 'const') return typeVariablesOf(typeOf(term), found);
  return typeVariablesIn(rightOf(term), typeVariablesIn(leftOf(term), found));
}

interface BinderPair {
  readonly first: Term;
  readonly second: Term;
  readonly outer: BinderPair | null;
}

function equalUnder(binders: BinderPair | null, first: Term, second: Term): boolean {
  if (first === second && (binders === null || (summaryOf(first) & NAMES) === 0)) return true;
  const kind = kindOf(first);
  if (hashOf(first) !== hashOf(second) || kind !== kindOf(second)) return false;
  switch (kind) {
    case 'app':
      return (
        equalUnder(binders, leftOf(first), leftOf(second)) &&
        equalUnder(binders, rightOf(first), rightOf(second))
      );
    case 'abs': {
      if (typeOf(first) !== typeOf(second)) return false;
      // While the two sides bind the same variables, there is nothing to remember.
      const same = binders === null && leftOf(first) === leftOf(second);
      const inner = same ? null : { first: leftOf(first), second: leftOf(second), outer: binders };
      return equalUnder(inner, rightOf(first), rightOf(second));
    }
    default:
      for (let pair = binders; pair; pair = pair.outer) {
        if (pair.first === first || pair.second === second)
          return pair.first === first && pair.second === second;
      }
      return first === second;
  }
}

/** Equality up to the names of bound variables. */
export function alphaEqual(first: Term, second: Term): boolean {
  return equalUnder(null, first, second);
}
