// Names for a program's variables that the parser reads back as those variables.
import { RESERVED_WORDS } from '../../logic/syntax/words.ts';
import type { Theory } from '../../logic/theory/theory.ts';

const PLAIN_NAME = /^[A-Za-z][\w']*$/;

function wordsWithMeaning({ constants, notation }: Theory): string[] {
  const { infixes, binders, prefixes, skeletons, meanings } = notation;
  const tables = [constants, infixes, binders, prefixes, skeletons];
  const symbols = meanings.map(({ symbol }) => symbol);
  return [...RESERVED_WORDS, ...symbols, ...tables.flatMap((table) => [...table.keys()])];
}

/** `azim(0,2)` becomes `azim_0_2`, and `3a` becomes `x_3a`. */
function spelledOut(name: string): string {
  const joined = name.replace(/[^A-Za-z0-9']+/g, '_').replace(/^_|_$/g, '');
  return /^[A-Za-z]/.test(joined) ? joined : joined === '' ? 'x' : `x_${joined}`;
}

/** A name that is legal and means nothing else is kept. No two of the results are the same. */
export function variableNames(theory: Theory, names: readonly string[]): string[] {
  const taken = new Set(wordsWithMeaning(theory));
  const take = (name: string): boolean => {
    if (taken.has(name) || !PLAIN_NAME.test(name)) return false;
    taken.add(name);
    return true;
  };
  const kept = names.map(take);
  const clashes = new Map<string, number>();
  return names.map((name, i) => {
    if (kept[i]) return name;
    const stem = spelledOut(name);
    for (let count = clashes.get(stem) ?? 0; ; count++) {
      const candidate = count === 0 ? stem : count === 1 ? `${stem}'` : `${stem}'${count}`;
      clashes.set(stem, count + 1);
      if (take(candidate)) return candidate;
    }
  });
}
