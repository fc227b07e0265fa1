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
  for (const term of second) if (indexOf(first, term) < 0) (merged ??= first.slice()).push(term);
  return merged ?? first;
}

export function remove(terms: readonly Term[], term: Term): readonly Term[] {
  const at = indexOf(terms, term);
  return at < 0 ? terms : terms.filter((_, i) => i !== at);
}

export function image(terms: readonly Term[], change: (term: Term) => Term): readonly Term[] {
  if (terms.length === 0) return terms;
  const changed = terms.map(change);
  if (changed.every((term, i) => term === terms[i])) return terms;
  return changed.filter((term, i) => indexOf(changed, term) === i);
}
