// Refuting the denial of a goal, with as many digits of its constants as that takes.
import type { Term, Theorem } from '../../../kernel/index.ts';
import { libraryOperator } from '../../../logic/arithmetic/schemas.ts';
import type { ProgramStatistics } from '../../../logic/reporting.ts';
import { Constants, type Enclosures } from './constants.ts';
import { approximate, withAllCases, type Constraint, type Facts } from './facts.ts';
import type { Reader } from './reader.ts';
import { refusal } from './refusal.ts';
import { casesOf, replay, sumsOf } from './replay.ts';
import { Search, worstCounterexample, type Refutation } from './search.ts';

const FIRST_DIGITS = 6;
/** Up to here, more digits are tried even if they do not seem to help. */
const TRIAL_DIGITS = 24;
const MOST_DIGITS = 96;
const INEQUALITIES = ['real_le', 'real_lt', 'real_ge', 'real_gt'];

type Figures = Omit<ProgramStatistics, 'kind' | 'relaxed' | 'inferences' | 'checkMs'>;

export class Refuter {
  readonly reader: Reader;
  encloses = false;
  readonly #lemmas: readonly Term[];
  readonly #constants: Constants;
  readonly #used = new Set<Constraint>();
  #constraints = 0;
  #digits: Figures['digits'] = 0;
  #cases = 0;
  #solveMs = 0;

  constructor(reader: Reader, lemmas: readonly Term[]) {
    this.reader = reader;
    this.#lemmas = lemmas;
    this.#constants = new Constants(reader);
  }

  /** Of all refutations so far. The size is that of the largest program, with all its cases. */
  get figures(): Figures {
    return {
      variables: this.reader.unknowns.terms.length,
      constraints: Math.max(this.#constraints, this.#used.size),
      rowsUsed: this.#used.size,
      digits: this.#digits || 'exact',
      cases: this.#cases,
      solveMs: this.#solveMs,
    };
  }

  /** From what is known and `⊢ ~goal`, derive `⊢ F`. */
  refute(given: readonly Facts[], goal: Term, negated: Theorem): Theorem {
    const { reader } = this;
    const denied = reader.read([negated]);
    const isInequality = INEQUALITIES.includes(libraryOperator(reader.theory, goal) ?? '');
    const denial = isInequality ? denied.constraints[0] : null;
    const premises = [...given, reader.explanations, ...(denial ? [] : [denied])];
    let lastExcess = Infinity;
    for (let digits = FIRST_DIGITS; ; digits *= 2) {
      const enclosures = this.#constants.enclose(premises, digits);
      const known = [...premises, enclosures.facts];
      const unknowns = reader.unknowns.terms.length;
      const start = performance.now();
      const outcome = new Search(unknowns, denial).run(known);
      this.#solveMs += performance.now() - start;
      if (outcome.kind === 'refutation') {
        this.#count(outcome, known, enclosures, denial);
        return replay(reader.theory, outcome.plan);
      }
      // More digits help as long as the goal fails by less and less. Without a measure, they may.
      const excess = approximate(outcome.worst?.excess ?? Infinity);
      const shrinks = excess < lastExcess / 2;
      const isExact = enclosures.facts.constraints.length === 0;
      lastExcess = excess;
      if (!isExact && digits < (shrinks || excess === Infinity ? MOST_DIGITS : TRIAL_DIGITS))
        continue;
      const worst = denial
        ? worstCounterexample(known, unknowns, denial, outcome)
        : { counterexample: outcome, certain: true };
      const context = { goal, denied, denial, enclosures, digits, lemmas: this.#lemmas };
      throw refusal(reader, { ...context, ...worst, vanishing: !isExact && shrinks });
    }
  }

  #count(
    { plan, uses }: Refutation,
    known: readonly Facts[],
    enclosures: Enclosures,
    denial: Constraint | null,
  ): void {
    const size = withAllCases(known).reduce((sum, { constraints }) => sum + constraints.length, 0);
    this.#constraints = Math.max(this.#constraints, size);
    this.#cases += casesOf(plan).length;
    this.encloses ||= uses.has(enclosures.facts);
    for (const { weights, digits } of sumsOf(plan)) {
      for (const constraint of weights.keys())
        if (constraint !== denial) this.#used.add(constraint);
      this.#digits =
        digits === 'exact' || this.#digits === 'exact' ? 'exact' : Math.max(digits, this.#digits);
    }
  }
}
