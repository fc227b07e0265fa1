// Runs the searches in turn, for longer and longer. Effort is counted in steps, never in time, so
// that a proof that is found on one machine is found on all.
import { once } from '../propositional/clauses.ts';
import { encode, type Premise } from './encoding/premises.ts';
import type { Outcome, Problem, Search } from './problem.ts';
import { ModelElimination } from './search/model-elimination.ts';
import { Saturation } from './search/superposition/saturation.ts';

const FIRST_INSTALMENT = 1_000;
/** What it costs to prepare a clause, so that a problem of many easy cases is bounded too. */
const STEPS_PER_CLAUSE = 10;
/** A step of model elimination takes less time than one of saturation. */
const ELIMINATION_SHARE = 2;

/** The steps that one call may still take, in all its cases together. */
export interface Effort {
  steps: number;
}

/** All the searches on one problem. If one shows that there is no proof, the others can stop. */
function allSearches(problem: Problem): Search {
  const turns: [() => Search, number][] = [
    [once(() => new ModelElimination(problem)), ELIMINATION_SHARE],
    [once(() => new Saturation(problem, 'unfolding')), 1],
    [once(() => new Saturation(problem, 'forward')), 1],
  ];
  return {
    advance(steps) {
      for (const [search, share] of turns) {
        const outcome = search().advance(share * steps);
        if (outcome !== 'unfinished') return outcome;
      }
      return 'unfinished';
    },
  };
}

export function refuteClauses(premises: readonly Premise[], effort: Effort): Outcome {
  const plain = encode(premises, false);
  effort.steps -= STEPS_PER_CLAUSE * plain.clauses.length;
  let attempts = [{ search: once(() => allSearches(plain)), share: 1 }];
  if (plain.curryingMatters)
    attempts.push({ search: once(() => allSearches(encode(premises, true))), share: 1 / 2 });
  for (let steps = FIRST_INSTALMENT; effort.steps > 0; steps *= 2) {
    for (const attempt of attempts) {
      const instalment = Math.min(steps * attempt.share, effort.steps);
      const outcome = attempt.search().advance(instalment);
      if (outcome === 'impossible') attempts = attempts.filter((other) => other !== attempt);
      else if (outcome === 'unfinished') effort.steps -= instalment;
      else return outcome;
    }
    if (attempts.length === 0) return 'impossible';
  }
  return 'unfinished';
}
