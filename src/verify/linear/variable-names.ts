// Names for a program's variables that the parser reads back as those variables.
import { isName } from '../../logic/syntax/words.ts';
import type { Theory } from '../../logic/theory/theory.ts';

function isFree({ constants, notation }: Theory, name: string): boolean {
  const { infixes, binders, prefixes, skeletons, meanings } = notation;
  return (
    /^[A-Za-z][\w']*$/.test(name) &&
    isName(name) &&
    ![constants, infixes, binders, prefixes, skeletons].some((table) => table.has(name)) &&
    !meanings.some(({ symbol }) => symbol === name)
  );
}

/** `azim(0,2)` becomes `azim_0_2`, and `3a` becomes `x_3a`. */
function spelledOut(name: string): string {
  const joined = name.replace(/[^A-Za-z0-9']+/g, '_').replace(/^_|_$/g, '');
  return /^[A-Za-z]/.test(joined) ? joined : joined === '' ? 'x' : `x_${joined}`;
}

/** A name that is legal and means nothing else is kept. No two of the results are the same. */
export function variableNames(theory: Theory, names: readonly string[]): string[] {
  const taken = new Set<string>();
  const take = (name: string): boolean => {
    if (taken.has(name) || !isFree(theory, name)) return false;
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
