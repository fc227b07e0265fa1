// The search for a refutation: solve without the disjunctions, and split on one that the solution
// violates. Untrusted.
import { Failure, type Theorem } from '../../../kernel/index.ts';
import { Rational } from '../../../logic/arithmetic/rational.ts';
import { tick } from '../../../logic/budget.ts';
import { reportProgress } from '../../../logic/reporting.ts';
import { approximate, valueAt, type Choice, type Constraint, type Facts } from './facts.ts';
import type { Literal } from './facts.ts';
import { decide, type Solution, type Sum } from './relaxation.ts';

/** A smaller violation may be the solver's rounding. */
const TOLERANCE = 1e-6;
const MOST_PROGRAMS_FOR_OPTIMUM = 200;

export type Plan =
  | Sum
  | { readonly kind: 'absurdity'; readonly theorem: Theorem }
  | { readonly kind: 'clash'; readonly holds: Theorem; readonly fails: Theorem }
  | { readonly kind: 'split'; readonly choice: Choice; readonly plans: readonly [Plan, Plan] };

export interface Refutation {
  readonly kind: 'refutation';
  readonly plan: Plan;
  readonly uses: ReadonlySet<Facts>;
}

/** Every choice is made in it. */
export interface Counterexample extends Solution {
  readonly known: readonly Facts[];
}

class OutOfPrograms extends Error {}

/** How far a point is from satisfying facts. It is not positive if they hold there. */
class Violations {
  readonly #point: readonly number[];
  readonly #truths = new Map<number, boolean>();

  constructor(known: readonly Facts[], point: readonly number[]) {
    this.#point = point;
    for (const { literals } of known)
      for (const { proposition, holds } of literals) this.#truths.set(proposition, holds);
  }

  ofChoice({ cases }: Choice): number {
    return Math.min(this.#ofFacts(cases[0]), this.#ofFacts(cases[1]));
  }

  nearerCase({ cases }: Choice): 0 | 1 {
    return this.#ofFacts(cases[1]) < this.#ofFacts(cases[0]) ? 1 : 0;
  }

  #ofFacts({ constraints, literals, choices, absurdities }: Facts): number {
    const isDenied = ({ proposition, holds }: Literal) => this.#truths.get(proposition) === !holds;
    if (absurdities.length > 0 || literals.some(isDenied)) return Infinity;
    let most = -Infinity;
    for (const constraint of constraints) {
      const value = valueAt(constraint, this.#point);
      const edge = constraint.relation === '<' ? 2 * TOLERANCE : 0;
      most = Math.max(most, constraint.relation === '=' ? Math.abs(value) : value + edge);
    }
    return choices.reduce((worst, choice) => Math.max(worst, this.ofChoice(choice)), most);
  }
}

function refuteLogically(known: readonly Facts[]): Refutation | null {
  const seen = new Map<number, [Literal, Facts]>();
  for (const facts of known) {
    const [theorem] = facts.absurdities;
    if (theorem)
      return { kind: 'refutation', plan: { kind: 'absurdity', theorem }, uses: new Set([facts]) };
    for (const literal of facts.literals) {
      const [earlier, owner] = seen.get(literal.proposition) ?? [literal, facts];
      seen.set(literal.proposition, [earlier, owner]);
      if (earlier.holds === literal.holds) continue;
      const [holds, fails] = literal.holds ? [literal, earlier] : [earlier, literal];
      const plan = { kind: 'clash', holds: holds.theorem, fails: fails.theorem } as const;
      return { kind: 'refutation', plan, uses: new Set([owner, facts]) };
    }
  }
  return null;
}

export class Search {
  readonly #unknowns: number;
  readonly #denial: Constraint | null;
  readonly #budget: { programs: number };
  #progress = 0;

  constructor(unknowns: number, denial: Constraint | null, budget = { programs: Infinity }) {
    this.#unknowns = unknowns;
    this.#denial = denial;
    this.#budget = budget;
  }

  run(known: readonly Facts[]): Refutation | Counterexample {
    const open = known.flatMap(({ choices }) => choices);
    return this.#explore(known, open, 1);
  }

  #decide(known: readonly Facts[]): Refutation | Counterexample {
    tick();
    const logical = refuteLogically(known);
    if (logical) return logical;
    if (this.#budget.programs-- <= 0) throw new OutOfPrograms();
    const all = known.flatMap(({ constraints }) => constraints);
    const outcome = decide(all, this.#unknowns, this.#denial);
    if (outcome.kind === 'solution') return { ...outcome, known };
    const uses = known.filter((facts) => facts.constraints.some((one) => outcome.weights.has(one)));
    return { kind: 'refutation', plan: outcome, uses: new Set(uses) };
  }

  /** `share` is this case's part of the whole search. */
  #explore(
    known: readonly Facts[],
    open: readonly Choice[],
    share: number,
  ): Refutation | Counterexample {
    const outcome = this.#decide(known);
    if (outcome.kind === 'refutation' && share < 1)
      reportProgress('splitting cases', Math.min(1, (this.#progress += share)));
    if (outcome.kind === 'refutation' || open.length === 0) return outcome;
    const violations = new Violations(known, outcome.point);
    const choice = this.#choose(known, open, violations);
    if ('kind' in choice) return choice;

    const rest = open.filter((other) => other !== choice);
    const nearer = violations.nearerCase(choice);
    const refutations: Refutation[] = [];
    for (const side of [nearer, 1 - nearer]) {
      const facts = choice.cases[side];
      const result = this.#explore([...known, facts], [...rest, ...facts.choices], share / 2);
      // A refutation that does without its case serves for the other case too.
      if (result.kind === 'solution' || !result.uses.has(facts)) return result;
      refutations[side] = result;
    }
    const [first, second] = refutations;
    const owner = known.find(({ choices }) => choices.includes(choice))!;
    return {
      kind: 'refutation',
      plan: { kind: 'split', choice, plans: [first.plan, second.plan] },
      uses: new Set([owner, ...first.uses, ...second.uses]),
    };
  }

  /**
   * The choice that is violated most. If none clearly is, all are made as the point suggests: that
   * gives a counterexample, or shows a choice that matters.
   */
  #choose(
    known: readonly Facts[],
    open: readonly Choice[],
    violations: Violations,
  ): Choice | Counterexample {
    const sizes = open.map((choice) => violations.ofChoice(choice));
    const worst = sizes.reduce((best, size, i) => (size > sizes[best] ? i : best), 0);
    if (sizes[worst] > TOLERANCE) return open[worst];
    const supposed = open.map((choice) => {
      const made = [choice.cases[violations.nearerCase(choice)]];
      for (const { choices } of made)
        for (const inner of choices) made.push(inner.cases[violations.nearerCase(inner)]);
      return made;
    });
    const outcome = this.#decide([...known, ...supposed.flat()]);
    if (outcome.kind === 'solution') return outcome;
    const culprit = supposed.findIndex((made) => made.some((facts) => outcome.uses.has(facts)));
    return open[Math.max(0, culprit)];
  }
}

/**
 * The counterexample at which the goal fails by most, over all cases. It is not `certain` to be
 * that if there were too many to try.
 */
export function worstCounterexample(
  known: readonly Facts[],
  unknowns: number,
  denial: Constraint,
  first: Counterexample,
): { counterexample: Counterexample; certain: boolean } {
  let counterexample = first;
  const budget = { programs: MOST_PROGRAMS_FOR_OPTIMUM };
  try {
    while (counterexample.worst && known.some(({ choices }) => choices.length > 0)) {
      const excess = approximate(counterexample.worst.excess);
      if (excess === Infinity) break;
      const beyond = new Rational(BigInt(Math.ceil(excess * (1e9 + 1)) + 1), 10n ** 9n);
      const raised = { ...denial, constant: denial.constant.plus(beyond) };
      const next = new Search(unknowns, raised, budget).run(known);
      if (next.kind === 'refutation') break;
      if (!next.worst) return { counterexample, certain: false };
      const { excess: more, point } = next.worst;
      const total = typeof more === 'number' ? more + approximate(beyond) : more.plus(beyond);
      counterexample = { ...next, worst: { excess: total, point } };
    }
  } catch (error) {
    if (!(error instanceof OutOfPrograms || error instanceof Failure)) throw error;
    return { counterexample, certain: false };
  }
  return { counterexample, certain: true };
}
