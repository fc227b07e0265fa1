// Whether a statement's variables have the types that they have in HOL Light. Two statements can
// print alike while one is less general.
import { typeVariablesOf, type Term, type Variable } from '../../src/kernel/index.ts';
import { printType } from '../../src/logic/syntax/print/types.ts';
import type { Theory } from '../../src/logic/theory/theory.ts';

interface Typed {
  name: string;
  /** The type's tokens. A type variable's starts with `'`. */
  type: string[];
}

/** Constants whose argument binds a variable that their notation does not show. */
const HIDING = ['GSPEC', 'GABS'];

const tokensOf = (type: string, isVariable: (token: string) => boolean) =>
  (type.match(/[\w?']+|\S/g) ?? []).map((token) => (isVariable(token) ? `'${token}` : token));

function variablesIn(theory: Theory, term: Term) {
  const all = new Set<Variable>();
  const hidden = new Set<Variable>();
  const visit = (part: Term) => {
    if (part.kind === 'var') all.add(part);
    if (part.kind === 'abs') [part.bound, part.body].forEach(visit);
    if (part.kind !== 'app') return;
    if (part.fn.kind === 'const' && HIDING.includes(part.fn.name) && part.arg.kind === 'abs')
      hidden.add(part.arg.bound);
    [part.fn, part.arg].forEach(visit);
  };
  visit(term);
  return [...all].map((variable) => {
    const names = [...typeVariablesOf(variable.type)].map(({ name }) => name);
    const text = printType(theory, variable.type);
    const type = tokensOf(text, (token) => names.includes(token));
    return { name: variable.name, text, type, hidden: hidden.has(variable) };
  });
}

/** `renaming` extended, one to one, so that it takes `from` to `to`. */
function extended(renaming: Map<string, string>, from: string[], to: string[]) {
  const result = new Map(renaming);
  const fits = (token: string, i: number) => {
    if (!token.startsWith("'") || !to[i].startsWith("'")) return token === to[i];
    if (!result.has(token) && ![...result.values()].includes(to[i])) result.set(token, to[i]);
    return result.get(token) === to[i];
  };
  return from.length === to.length && from.every(fits) ? result : null;
}

/** Null if they agree, and otherwise our types. `expected` is like `s:A->bool; x:A`. */
export function differingTypes(theory: Theory, term: Term, statement: string, expected: string) {
  const shown = new Set(statement.match(/[\w']+/g));
  const isShown = ({ name }: Typed) => shown.has(name) || !/^[\w'%]+$/.test(name);
  const ours = variablesIn(theory, term);
  const theirs = expected
    .split('; ')
    .filter(Boolean)
    .map((entry) => {
      const [, name, type] = /^(.+?):(.*)$/.exec(entry)!;
      return { name, type: tokensOf(type, (token) => /^[A-Z?']/.test(token)) };
    })
    .filter(isShown);

  const pairUp = (paired: Typed[], renaming: Map<string, string>): boolean => {
    const next = theirs[paired.length];
    if (!next) return ours.every((our) => paired.includes(our) || our.hidden || !isShown(our));
    return ours.some((our) => {
      const further =
        (our.hidden || our.name === next.name) && extended(renaming, next.type, our.type);
      return further && pairUp([...paired, our], further);
    });
  };
  return pairUp([], new Map()) ? null : ours.map(({ name, text }) => `${name}:${text}`).join('; ');
}
