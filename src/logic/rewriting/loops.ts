// Noticing early that rewriting will not end, and which rules keep it going.
import { alphaEqual, type Term, type Theorem } from '../../kernel/index.ts';
import { tick } from '../budget.ts';

/** Not a `Failure`: like the time limit that it forestalls, no `try` may swallow it. */
export class RewriteLoop extends Error {
  readonly symptom: 'cycle' | 'growth';
  /** The theorems that were applied last. Empty if they are not known. */
  readonly rules: readonly Theorem[];

  constructor(symptom: RewriteLoop['symptom'], rules: readonly Theorem[] = []) {
    super(symptom);
    this.symptom = symptom;
    this.rules = rules;
  }
}

/** Most rewriting ends within this many steps, and pays for no check. */
const UNWATCHED_STEPS = 16;
const STEPS_PER_MEASUREMENT = 2;
const REMEMBERED_STEPS = 32;
const LARGE_TERM = 100_000;
const RUNAWAY_FACTOR = 16;

/** Firefox has an error of its own for this. */
export const isStackOverflow = (error: unknown): boolean =>
  error instanceof RangeError || (error instanceof Error && error.name === 'InternalError');

/** `allowance` less the nodes of the term as written out. It stops counting once that is negative. */
function remainder(term: Term, allowance: number): number {
  for (; allowance >= 0; allowance--) {
    if (term.kind === 'abs') term = term.body;
    else if (term.kind !== 'app') return allowance - 1;
    else {
      allowance = remainder(term.fn, allowance);
      term = term.arg;
    }
  }
  return allowance;
}

/** Throws if `term` is both large and many times the size of the `origin` that it came from. */
function checkGrowth(origin: Term, term: Term): void {
  if (remainder(term, LARGE_TERM) >= 0) return;
  const ceiling = LARGE_TERM * RUNAWAY_FACTOR;
  const originSize = ceiling - remainder(origin, ceiling);
  if (remainder(term, originSize * RUNAWAY_FACTOR) < 0) throw new RewriteLoop('growth');
}

/** Brent's method, for a loop whose next term depends on `term` alone. Gives the next round's `mark`. */
export function checkCycle(round: number, mark: Term | null, term: Term): Term | null {
  if (round < UNWATCHED_STEPS) return null;
  if (mark?.hash === term.hash && alphaEqual(mark, term)) throw new RewriteLoop('cycle');
  return (round & (round - 1)) === 0 ? term : mark;
}

/** Follows the steps of one rewriter, over one term at a time. */
export class LoopWatch {
  #origin: Term | null = null;
  #steps = 0;
  #recent: (Theorem | undefined)[] = [];

  /** `step` is `⊢ t = t'`, and `rule` is the theorem that it came from, if any. */
  note(step: Theorem, rule: Theorem | undefined): Theorem {
    if (++this.#steps < UNWATCHED_STEPS) return step;
    tick();
    this.#recent[this.#steps % REMEMBERED_STEPS] = rule;
    if (this.#steps % STEPS_PER_MEASUREMENT === 0) checkGrowth(this.#origin!, step.rhs);
    return step;
  }

  over(conversion: (term: Term) => Theorem | null): (term: Term) => Theorem | null {
    return (term) => {
      this.#origin = term;
      this.#steps = 0;
      if (this.#recent.length > 0) this.#recent = [];
      try {
        return conversion(term);
      } catch (error) {
        const rules = [...new Set(this.#recent.filter((rule) => rule !== undefined))];
        if (error instanceof RewriteLoop && error.rules.length === 0)
          throw new RewriteLoop(error.symptom, rules);
        throw isStackOverflow(error) && rules.length > 0 ? new RewriteLoop('growth', rules) : error;
      }
    };
  }
}
