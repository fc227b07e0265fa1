// The way to src/verify/hypermaps, which only a script that imports its theory pays for loading.
import { failure } from '../kernel/index.ts';
import type { Theory } from '../logic/theory/theory.ts';
import type * as Hypermaps from '../verify/hypermaps/index.ts';

const CHAPTER = 'library:hypermaps.md';
/** The chapter's last lemma. */
const LAST_LEMMA = 'enumerates_filter';

let loaded: typeof Hypermaps | undefined;

export async function loadHypermapsFor(unitId: string): Promise<void> {
  if (unitId === CHAPTER) loaded ??= await import('../verify/hypermaps/index.ts');
}

export function hypermaps(theory: Theory): typeof Hypermaps {
  if (!theory.libraryLemmas.has(LAST_LEMMA))
    throw failure`this needs the theory of hypermaps: add Import "hypermaps". at the top of the page`;
  if (!loaded) throw new Error('the procedures for hypermaps were not loaded with their theory');
  return loaded;
}
