// Chooses a meaning for each overloaded symbol. The result is HOL Light's: of all the choices that
// type the term, the one that gives the earliest occurrence its most preferred meaning, then the
// next occurrence, and so on. An operator comes before its operands.
import type { Instance } from '../../../kernel/index.ts';
import type { Span } from '../../located.ts';
import type { OpenType, Unifier, Unknown } from './unifier.ts';

export interface Occurrence {
  readonly symbol: string;
  readonly span: Span;
  readonly type: OpenType;
  /** The preferred first. */
  readonly meanings: readonly Instance[];
  chosen: Instance | null;
}

/** Sets `chosen` everywhere and gives null, or gives an occurrence for which no meaning fits. */
export function resolveOverloads(
  unifier: Unifier,
  occurrences: readonly Occurrence[],
): Occurrence | null {
  unifier.commit();
  let open = occurrences;
  // What is forced spreads up and down the term, so the sweeps go in both directions.
  for (let before = Infinity; open.length < before; open = open.toReversed()) {
    before = open.length;
    for (const occurrence of open) if (!chooseIfForced(unifier, occurrence)) return occurrence;
    open = open.filter(({ chosen }) => !chosen);
  }
  const undecided = occurrences.filter(({ chosen }) => !chosen);
  for (const group of independentGroups(unifier, undecided)) {
    const stuck = search(unifier, group);
    if (stuck) return stuck;
  }
  return null;
}

/** False if no meaning fits. */
function chooseIfForced(unifier: Unifier, occurrence: Occurrence): boolean {
  const mark = unifier.mark();
  let only: Instance | null = null;
  for (const meaning of occurrence.meanings) {
    const outcome = unifier.specialize(occurrence.type, meaning.type);
    unifier.undo(mark);
    if (outcome === 'impossible') continue;
    if (only) return true;
    only = meaning;
    // It costs nothing, so no later meaning can be a better choice.
    if (outcome === 'unchanged') break;
  }
  if (only) unifier.specialize(occurrence.type, only.type);
  occurrence.chosen = only;
  return only !== null;
}

/** Occurrences that share no unknown cannot affect each other, and are searched apart. */
function independentGroups(unifier: Unifier, occurrences: readonly Occurrence[]): Occurrence[][] {
  const leaders = occurrences.map((_, i) => i);
  const leaderOf = (i: number): number => {
    while (leaders[i] !== i) i = leaders[i] = leaders[leaders[i]];
    return i;
  };
  const firstUse = new Map<Unknown, number>();
  occurrences.forEach(({ type }, i) => {
    for (const unknown of unifier.unknownsIn(type)) {
      const other = firstUse.get(unknown);
      if (other === undefined) firstUse.set(unknown, i);
      else leaders[leaderOf(i)] = leaderOf(other);
    }
  });
  const groups: Occurrence[][] = occurrences.map(() => []);
  occurrences.forEach((occurrence, i) => groups[leaderOf(i)].push(occurrence));
  return groups.filter((group) => group.length > 0);
}

/** Depth first, on a stack of its own. If it fails, it gives the furthest occurrence it reached. */
function search(unifier: Unifier, group: readonly Occurrence[]): Occurrence | null {
  const retreats: { at: number; next: number; mark: number }[] = [];
  let furthest = 0;
  for (let at = 0, next = 0; at < group.length;) {
    const occurrence = group[at];
    if (next === occurrence.meanings.length) {
      furthest = Math.max(furthest, at);
      const retreat = retreats.pop();
      if (!retreat) return group[furthest];
      unifier.undo(retreat.mark);
      ({ at, next } = retreat);
      continue;
    }
    const mark = unifier.mark();
    const meaning = occurrence.meanings[next++];
    const outcome = unifier.specialize(occurrence.type, meaning.type);
    if (outcome === 'impossible') continue;
    // A choice that narrowed nothing cannot be to blame for a later failure.
    if (outcome === 'narrowed') retreats.push({ at, next, mark });
    occurrence.chosen = meaning;
    at++;
    next = 0;
  }
  return null;
}
