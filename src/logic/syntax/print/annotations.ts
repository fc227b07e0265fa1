// What printing with types must add or change, so that the text parses back to the same term.
import {
  abstract,
  apply,
  freeVariables,
  matchType,
  typeVariablesOf,
  variable,
  type Instance,
  type Term,
  type Type,
  type TypeVariable,
} from '../../../kernel/index.ts';
import { renameBound } from '../../terms/operations.ts';
import { isFunctionType } from '../../terms/shapes.ts';
import type { Theory } from '../../theory/theory.ts';
import { symbolsOf, type Symbols } from '../symbols.ts';
import { isName } from '../words.ts';

/** The constant's symbol, or its own name if a preferred meaning would take the symbol. */
export function exactSpelling(symbols: Symbols, term: Instance): string {
  const symbol = symbols.spelling(term);
  const read = symbols.meanings(symbol).find(({ type }) => matchType(type, term.type, []));
  return read?.constant === term.constant ? symbol : term.name;
}

/** The type variables that `args` fix in `scheme`, or null if a function of it cannot take them. */
function fixedBy(scheme: Type, args: readonly Term[]): TypeVariable[] | null {
  const found: [TypeVariable, Type][] = [];
  for (const arg of args) {
    if (scheme.kind === 'var') break;
    if (!isFunctionType(scheme) || !matchType(scheme.args[0], arg.type, found)) return null;
    scheme = scheme.args[1];
  }
  return found.map(([fixed]) => fixed);
}

/** Whether the types of its arguments leave open what `head` means, or at which type. */
export function needsResultType(symbols: Symbols, head: Instance, args: readonly Term[]): boolean {
  const meanings = symbols.meanings(exactSpelling(symbols, head));
  const schemes = (meanings.length > 0 ? meanings : [head.constant]).map(({ type }) => type);
  const fitting = schemes.filter((scheme) => fixedBy(scheme, args));
  if (fitting.length !== 1) return true;
  return fixedBy(fitting[0], args)!.length < typeVariablesOf(fitting[0]).size;
}

/** Renames each bound variable whose name cannot be read, or would capture a namesake in the text. */
export function withReadableBinders(theory: Theory, term: Term): Term {
  if (term.kind === 'app')
    return apply(withReadableBinders(theory, term.fn), withReadableBinders(theory, term.arg));
  if (term.kind !== 'abs') return term;
  const symbols = symbolsOf(theory.notation);
  const others = new Set(freeVariables(term).map(({ name }) => name));
  let name = isName(term.bound.name) ? term.bound.name : 'v';
  while (others.has(name) || theory.constants.has(name) || symbols.meanings(name).length > 0) {
    name = isName(`${name}'`) ? `${name}'` : 'v';
  }
  const { bound, body } = renameBound(term, variable(name, term.bound.type));
  return abstract(bound, withReadableBinders(theory, body));
}
