// Sets of terms up to alpha-equality. An array is never changed once made, so theorems share them.
import type { Term } from './terms.ts';
import { alphaEqual } from './variables.ts';

function indexOf(terms: readonly Term[], term: Term): number {
  for (let i = 0; i < terms.length; i++) if (alphaEqual(terms[i], term)) return i;
  return -1;
}

export function union(first: readonly Term[], second: readonly Term[]): readonly Term[] {
  if (second.length === 0 || first === second) return first;
  if (first.length < second.length) return union(second, first);
  let merged: Term[] | null = null;
  for (let i = 0; i < second.length; i++)
    if (indexOf(first, second[i]) < 0) (merged ??= first.slice()).push(second[i]);
  return merged ?? first;
}

export function remove(terms: readonly Term[], term: Term): readonly Term[] {
  const at = indexOf(terms, term);
  return at < 0 ? terms : terms.toSpliced(at, 1);
}

export function image(terms: readonly Term[], change: (term: Term) => Term): readonly Term[] {
  if (terms.length === 0) return terms;
  const changed: Term[] = [];
  let same = true;
  for (let i = 0; i < terms.length; i++) {
    const term = change(terms[i]);
    same &&= term === terms[i];
    if (same || indexOf(changed, term) < 0) changed.push(term);
  }
  return same ? terms : changed;
}
