// An abstraction enters a first-order problem as a symbol, applied to the parts that can vary.
import {
  abstract,
  apply,
  occursFree,
  variable,
  type Abstraction,
  type Term,
  type Variable,
} from '../../../../kernel/index.ts';
import { memoized } from '../../../budget.ts';
import { stripApplication } from '../../../terms/shapes.ts';
import { PRIMITIVE_CONSTANTS } from '../../../theory/theory.ts';

/** A term as a function of some of its parts: `body` with `parts` put for `holes`. */
export interface Template {
  readonly holes: readonly Variable[];
  readonly body: Term;
  readonly parts: readonly Term[];
}

/** Cuts out the largest parts that mention no bound variable, so that like abstractions unify. */
export const templateOf = memoized((whole: Abstraction): Template => {
  const holes: Variable[] = [];
  const parts: Term[] = [];
  function visit(term: Term, bound: readonly Variable[], isFunction: boolean): Term {
    if (bound.length > 0 && !bound.some((name) => occursFree(name, term))) {
      const [head] = stripApplication(term);
      const isLogical = head.kind === 'const' && PRIMITIVE_CONSTANTS.includes(head.constant);
      if (!isFunction || !isLogical) {
        parts.push(term);
        holes.push(variable(`hole ${holes.length}`, term.type));
        return holes[holes.length - 1];
      }
    }
    if (term.kind === 'app')
      return apply(visit(term.fn, bound, true), visit(term.arg, bound, false));
    if (term.kind !== 'abs') return term;
    return abstract(term.bound, visit(term.body, [...bound, term.bound], false));
  }
  return { body: visit(whole, [], false), holes, parts };
});
