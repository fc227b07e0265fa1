// A notation, indexed for the questions that parsing and printing ask at every word.
import { matchType, type Constant, type Instance } from '../../kernel/index.ts';
import { memoized } from '../budget.ts';
import type { Infix, Meaning, Notation } from '../theory/notation.ts';

/** How a word combines with its neighbours, whether it names a constant or a variable. */
export interface Fixity {
  readonly infix: Infix | null;
  readonly binder: boolean;
  readonly prefix: boolean;
}

const NO_MEANINGS: readonly Instance[] = [];

function append<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export class Symbols {
  readonly #fixities = new Map<string, Fixity>();
  readonly #bySymbol = new Map<string, Instance[]>();
  readonly #byConstant = new Map<Constant, Meaning[]>();

  constructor({ infixes, binders, prefixes, meanings }: Notation) {
    for (const word of [...infixes.keys(), ...binders, ...prefixes]) {
      this.#fixities.set(word, {
        infix: infixes.get(word) ?? null,
        binder: binders.has(word),
        prefix: prefixes.has(word),
      });
    }
    for (const meaning of meanings) {
      append(this.#bySymbol, meaning.symbol, meaning.term);
      append(this.#byConstant, meaning.term.constant, meaning);
    }
  }

  /** Undefined for an ordinary word. */
  fixity(word: string): Fixity | undefined {
    return this.#fixities.get(word);
  }

  /** What the symbol may stand for, the preferred first. */
  meanings(symbol: string): readonly Instance[] {
    return this.#bySymbol.get(symbol) ?? NO_MEANINGS;
  }

  /** The symbol that stands for the constant at this type, or else its name. */
  spelling(term: Instance): string {
    const meanings = this.#byConstant.get(term.constant);
    if (meanings) {
      for (const meaning of meanings) {
        if (matchType(meaning.term.type, term.type, [])) return meaning.symbol;
      }
    }
    return term.name;
  }
}

export const symbolsOf: (notation: Notation) => Symbols = memoized(
  (notation) => new Symbols(notation),
);
