// How terms are written. Notation is part of the state, so it is a value too.
import { Map, Set } from 'immutable';
import {
  boolType,
  EQUALS,
  failure,
  functionType,
  instance,
  matchType,
  type Constant,
  type Instance,
  type Type,
  type TypeVariable,
} from '../../kernel/index.ts';

export interface Infix {
  readonly precedence: number;
  readonly associativity: 'left' | 'right';
}

/** A symbol that stands for a constant, at that instance's type or an instance of it. */
export interface Meaning {
  readonly symbol: string;
  readonly term: Instance;
}

/** A meaning that waits for a constant with this name to be defined. */
export interface AwaitedMeaning {
  readonly kind: 'overload' | 'override';
  readonly symbol: string;
  readonly name: string;
  readonly type: Type;
}

export interface Notation {
  readonly infixes: Map<string, Infix>;
  readonly binders: Set<string>;
  readonly prefixes: Set<string>;
  /** For each symbol that may have several meanings, a type of which all are instances. */
  readonly skeletons: Map<string, Type>;
  /** The first that fits is preferred, in parsing and in printing. */
  readonly meanings: readonly Meaning[];
  readonly awaited: readonly AwaitedMeaning[];
  /** Names of constants that parse as variables. */
  readonly hidden: Set<string>;
  readonly typeAbbreviations: Map<string, Type>;
}

export type NotationChange =
  | { readonly kind: 'infix'; readonly symbol: string; readonly infix: Infix | null }
  | { readonly kind: 'binder' | 'prefix' | 'hidden'; readonly symbol: string; readonly on: boolean }
  | { readonly kind: 'overloadable'; readonly symbol: string; readonly skeleton: Type }
  | { readonly kind: 'overload' | 'override' | 'forget-meaning'; readonly meaning: Meaning }
  | { readonly kind: 'await'; readonly meaning: AwaitedMeaning }
  | { readonly kind: 'forget-symbol'; readonly symbol: string }
  | { readonly kind: 'prioritize'; readonly type: Type }
  | { readonly kind: 'type-abbreviation'; readonly name: string; readonly type: Type | null };

const rightInfix = (precedence: number): Infix => ({ precedence, associativity: 'right' });

/** The notation of the connectives. The library declares all the rest. */
export const primitiveNotation: Notation = {
  infixes: Map({
    '<=>': rightInfix(2),
    '==>': rightInfix(4),
    '\\/': rightInfix(6),
    '/\\': rightInfix(8),
    '=': rightInfix(12),
  }),
  binders: Set(['\\', '!', '?', '?!', '@']),
  prefixes: Set(['~']),
  skeletons: Map(),
  meanings: [
    {
      symbol: '<=>',
      term: instance(EQUALS, functionType(boolType, functionType(boolType, boolType))),
    },
  ],
  awaited: [],
  hidden: Set(),
  typeAbbreviations: Map(),
};

const toggled = (set: Set<string>, symbol: string, on: boolean): Set<string> =>
  on ? set.add(symbol) : set.remove(symbol);
const updated = <T>(map: Map<string, T>, key: string, value: T | null): Map<string, T> =>
  value ? map.set(key, value) : map.remove(key);
const except = (meanings: readonly Meaning[], { symbol, term }: Meaning): Meaning[] =>
  meanings.filter((other) => other.symbol !== symbol || other.term !== term);

function withoutSymbol(notation: Notation, symbol: string): Notation {
  return {
    ...notation,
    meanings: notation.meanings.filter((meaning) => meaning.symbol !== symbol),
    awaited: notation.awaited.filter((meaning) => meaning.symbol !== symbol),
  };
}

function checkOverload(
  notation: Notation,
  symbol: string,
  meant: Instance | string,
  type: Type,
): void {
  const skeleton = notation.skeletons.get(symbol);
  if (!skeleton)
    throw failure`${symbol} cannot be overloaded: declare it with make_overloadable first`;
  if (!matchType(skeleton, type, [])) {
    throw failure`a meaning of ${symbol} must have a type of the form ${skeleton}, but ${meant} has type ${type}`;
  }
}

function overloaded(notation: Notation, meaning: Meaning): Notation {
  checkOverload(notation, meaning.symbol, meaning.term, meaning.term.type);
  return { ...notation, meanings: [meaning, ...except(notation.meanings, meaning)] };
}

/** For each overloaded symbol, prefers the first meaning that puts `type` into its skeleton. */
function prioritized(notation: Notation, type: Type): Notation {
  const preferred = [...notation.skeletons].flatMap(([symbol, skeleton]) => {
    const meaning = notation.meanings.find((candidate) => {
      const found: [TypeVariable, Type][] = [];
      return (
        candidate.symbol === symbol &&
        matchType(skeleton, candidate.term.type, found) &&
        found.some(([, image]) => image === type)
      );
    });
    return meaning ? [meaning] : [];
  });
  return {
    ...notation,
    meanings: [
      ...preferred,
      ...notation.meanings.filter((meaning) => !preferred.includes(meaning)),
    ],
  };
}

export function changeNotation(notation: Notation, change: NotationChange): Notation {
  switch (change.kind) {
    case 'infix':
      return { ...notation, infixes: updated(notation.infixes, change.symbol, change.infix) };
    case 'binder':
      return { ...notation, binders: toggled(notation.binders, change.symbol, change.on) };
    case 'prefix':
      return { ...notation, prefixes: toggled(notation.prefixes, change.symbol, change.on) };
    case 'hidden':
      return { ...notation, hidden: toggled(notation.hidden, change.symbol, change.on) };
    case 'overloadable': {
      const known = notation.skeletons.get(change.symbol);
      if (known === change.skeleton) return notation;
      if (known) throw failure`${change.symbol} is already overloadable, with the type ${known}`;
      return {
        ...withoutSymbol(notation, change.symbol),
        skeletons: notation.skeletons.set(change.symbol, change.skeleton),
      };
    }
    case 'overload':
      return overloaded(notation, change.meaning);
    case 'override':
      return {
        ...notation,
        meanings: [change.meaning, ...withoutSymbol(notation, change.meaning.symbol).meanings],
      };
    case 'await': {
      const { kind, symbol, name, type } = change.meaning;
      if (kind === 'overload') checkOverload(notation, symbol, name, type);
      return { ...notation, awaited: [...notation.awaited, change.meaning] };
    }
    case 'forget-meaning':
      return { ...notation, meanings: except(notation.meanings, change.meaning) };
    case 'forget-symbol':
      return withoutSymbol(notation, change.symbol);
    case 'prioritize':
      return prioritized(notation, change.type);
    case 'type-abbreviation':
      return {
        ...notation,
        typeAbbreviations: updated(notation.typeAbbreviations, change.name, change.type),
      };
  }
}

/** Gives the symbols that waited for a new constant their meanings. */
export function withConstant(notation: Notation, constant: Constant): Notation {
  const due = notation.awaited.filter(
    ({ name, type }) => name === constant.name && matchType(constant.type, type, []),
  );
  if (due.length === 0) return notation;
  return due.reduce(
    (current, { kind, symbol, type }) =>
      changeNotation(current, { kind, meaning: { symbol, term: instance(constant, type) } }),
    {
      ...notation,
      awaited: notation.awaited.filter((meaning) => !due.includes(meaning)),
    } as Notation,
  );
}
