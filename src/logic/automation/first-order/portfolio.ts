// Runs the searches in turn, for longer and longer. Effort is counted in steps, never in time, so
// that a proof that is found on one machine is found on all.
import type { Theorem } from '../../../kernel/index.ts';
import { encode, type Premise } from './encoding.ts';
import type { Search } from './problem.ts';
import { ModelElimination } from './search/model-elimination.ts';

const FIRST_INSTALMENT = 2_000;

/** The steps that one call may still take, in all its cases together. */
export interface Effort {
  steps: number;
}

export type Outcome = Theorem | 'impossible' | 'unfinished';

export function refuteClauses(premises: readonly Premise[], effort: Effort): Outcome {
  const plain = encode(premises, false);
  let searches: Search[] = [new ModelElimination(plain)];
  if (plain.curryingMatters) searches.push(new ModelElimination(encode(premises, true)));
  for (let steps = FIRST_INSTALMENT; effort.steps > 0; steps *= 3) {
    for (const search of searches) {
      const instalment = Math.min(steps, effort.steps);
      const outcome = search.advance(instalment);
      if (outcome === 'impossible') searches = searches.filter((other) => other !== search);
      else if (outcome === 'unfinished') effort.steps -= instalment;
      else return outcome;
    }
    if (searches.length === 0) return 'impossible';
  }
  return 'unfinished';
}
