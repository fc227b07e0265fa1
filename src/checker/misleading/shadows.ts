// Constants and types that go by a name of the library's.
import type { Constant, TypeOperator } from '../../kernel/index.ts';
import { memoized } from '../../logic/budget.ts';
import type { Theory } from '../../logic/theory/theory.ts';
import type { Effect } from '../unit.ts';
import type { Caveat } from './caveat.ts';

const constantCaveat = (name: string): Caveat => ({
  word: name,
  message: `${name} is not the library's ${name}: another definition has taken that name`,
});

const typeCaveat = (name: string): Caveat => ({
  word: name,
  message: `the type ${name} is not the library's ${name}: another definition has taken that name`,
});

function differs<T>(library: T | undefined, own: T | undefined): boolean {
  return library !== undefined && library !== own;
}

/** What these effects shadowed. Only an import calls for a look at all the library's names. */
export function newShadows(before: Theory, after: Theory, effects: readonly Effect[]): Caveat[] {
  const declared = effects.flatMap((effect) =>
    effect.kind === 'declare' ? [effect.declaration] : [],
  );
  const imports = effects.some(({ kind }) => kind === 'import');
  const constants = imports
    ? [...after.libraryConstants.keys()]
    : declared.flatMap((made) => (made.kind === 'constant' ? [made.constant.name] : []));
  const types = imports
    ? [...after.libraryTypes.keys()]
    : declared.flatMap((made) => (made.kind === 'type' ? [made.operator.name] : []));
  const taken =
    (table: 'constants' | 'typeOperators', library: 'libraryConstants' | 'libraryTypes') =>
    (name: string): boolean =>
      differs(after[library].get(name), after[table].get(name)) &&
      after[table].get(name) !== before[table].get(name);
  return [
    ...constants.filter(taken('constants', 'libraryConstants')).sort().map(constantCaveat),
    ...types.filter(taken('typeOperators', 'libraryTypes')).sort().map(typeCaveat),
  ];
}

/** Each statement asks, and a native map answers faster than a persistent one. */
const nativeCopy = memoized((table: Iterable<[string, Constant | TypeOperator]>) => new Map(table));

export function shadowsAmong(
  { libraryConstants, libraryTypes }: Theory,
  constants: Iterable<Constant>,
  operators: Iterable<TypeOperator>,
): Caveat[] {
  const [knownConstants, knownTypes] = [nativeCopy(libraryConstants), nativeCopy(libraryTypes)];
  return [
    ...[...constants]
      .filter((constant) => differs(knownConstants.get(constant.name), constant))
      .map(({ name }) => constantCaveat(name)),
    ...[...operators]
      .filter((operator) => differs(knownTypes.get(operator.name), operator))
      .map(({ name }) => typeCaveat(name)),
  ];
}
