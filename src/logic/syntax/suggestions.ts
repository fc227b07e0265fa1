import { distance } from 'fastest-levenshtein';

const MOST_SUGGESTIONS = 3;
const MOST_EDITS = 3;

/** Up to three names that the author may have meant, the likeliest first. */
export function nearestNames(name: string, candidates: Iterable<string>): string[] {
  const folded = name.toLowerCase();
  const allowed = Math.min(MOST_EDITS, Math.floor((name.length + 1) / 3));
  const near: { candidate: string; edits: number; exactEdits: number }[] = [];
  for (const candidate of new Set(candidates)) {
    if (candidate === name || Math.abs(candidate.length - name.length) > allowed) continue;
    const edits = typingErrors(folded, candidate.toLowerCase());
    if (edits <= allowed) near.push({ candidate, edits, exactEdits: distance(name, candidate) });
  }
  near.sort(
    (a, b) =>
      a.edits - b.edits || a.exactEdits - b.exactEdits || (a.candidate < b.candidate ? -1 : 1),
  );
  return near.slice(0, MOST_SUGGESTIONS).map(({ candidate }) => candidate);
}

/** The edit distance, but two letters that changed places count as one slip. */
export function typingErrors(typed: string, meant: string): number {
  const edits = distance(typed, meant);
  const letters = (text: string): string => [...text].sort().join('');
  return edits === 2 && letters(typed) === letters(meant) ? 1 : edits;
}

/** A sentence to append to a message, such as " Did you mean a, b or c?", or else "". */
export function suggestion(name: string, candidates: Iterable<string>): string {
  const names = nearestNames(name, candidates);
  return names.length === 0 ? '' : ` Did you mean ${alternatives(names)}?`;
}

/** "a, b or c" */
export function alternatives(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} or ${items.at(-1)}`;
}
