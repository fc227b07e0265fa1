// All that may mislead in one statement.
import {
  freeVariables,
  type Constant,
  type Term,
  type Type,
  type TypeOperator,
  type Variable,
} from '../../kernel/index.ts';
import type { Theory } from '../../logic/theory/theory.ts';
import type { Caveat } from './caveat.ts';
import { notationCaveats } from './notation.ts';
import { shadowsAmong } from './shadows.ts';
import { isSuspect, variableCaveats } from './variables.ts';

interface Vocabulary {
  readonly variables: Set<Variable>;
  readonly constants: Set<Constant>;
  readonly operators: Set<TypeOperator>;
}

function vocabularyOf(terms: readonly Term[]): Vocabulary {
  const found: Vocabulary = { variables: new Set(), constants: new Set(), operators: new Set() };
  const types = new Set<Type>();
  const pending = [...terms];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind === 'app') pending.push(next.arg, next.fn);
    else if (next.kind === 'abs') pending.push(next.body, next.bound);
    else {
      types.add(next.type);
      if (next.kind === 'var') found.variables.add(next);
      else found.constants.add(next.constant);
    }
  }
  // A set's iterator also visits what is added on the way.
  for (const type of types) {
    if (type.kind === 'var') continue;
    found.operators.add(type.operator);
    for (const argument of type.args) types.add(argument);
  }
  return found;
}

function caveatsOn(theory: Theory, variables: Set<Variable>, terms: readonly Term[]): Caveat[] {
  const caveats: Caveat[] = [];
  for (const variable of variables) {
    if (!isSuspect(theory, variable)) continue;
    const isFree = terms.some((term) => freeVariables(term).includes(variable));
    caveats.push(...variableCaveats(theory, variable, isFree));
  }
  return caveats;
}

/** Those of the terms' variables, bound or free, that look like constants. */
export function misleadingVariables(
  theory: Theory,
  terms: readonly Term[],
  except: readonly Variable[],
): Caveat[] {
  const { variables } = vocabularyOf(terms);
  for (const variable of except) variables.delete(variable);
  return caveatsOn(theory, variables, terms);
}

const NAMES = /[\w']+/g;

/** What a reader of a theorem is told. `printed` is the theorem as it is shown. */
export function statementWarnings(
  theory: Theory,
  terms: readonly Term[],
  printed: string,
): string[] {
  if (theory.inLibrary) return [];
  const { variables, constants, operators } = vocabularyOf(terms);
  // Symbols run together, as in `~~p`.
  const isShown = ({ word }: Caveat): boolean =>
    /\w/.test(word) ? (printed.match(NAMES)?.includes(word) ?? false) : printed.includes(word);
  const caveats = [
    ...caveatsOn(theory, variables, terms),
    ...shadowsAmong(theory, constants, operators),
    ...notationCaveats(theory).filter(isShown),
  ];
  return [...new Set(caveats.map(({ message }) => message))];
}
