// Superposition: draws consequences, the lightest first, and uses equations as rewrite rules. It is
// strong where model elimination is weak, on equality and on long chains of easy steps.
import { tick } from '../../../../budget.ts';
import { once } from '../../../propositional/clauses.ts';
import type { Outcome, Problem, Search, Tree } from '../../problem.ts';
import { fromInput, variablesOf, type Derived } from './derivations.ts';
import { Inferences } from './inferences.ts';
import type { Strategy } from './ordering.ts';
import { Simplifier, symbolBits, type Active } from './simplifier.ts';

/** Every so often the oldest clause is taken and not the lightest, so that each has its turn. */
const OLDEST_EVERY = 6;
const HEAVIEST = 600;
const MOST_LITERALS = 30;
/** Weights are multiplied by these, to favour the consequences of the goal. */
const GOAL_FACTOR = 2;
const LEMMA_FACTOR = 3;

interface Waiting {
  readonly clause: Derived;
  readonly fromGoal: boolean;
  taken: boolean;
}

class Queue {
  private readonly items: Waiting[] = [];
  private next = 0;

  push(item: Waiting): void {
    this.items.push(item);
  }

  take(): Waiting | undefined {
    while (this.items[this.next]?.taken) this.next++;
    const item = this.items[this.next] as Waiting | undefined;
    if (item) item.taken = true;
    return item;
  }
}

function weightOf(tree: Tree): number {
  if (tree.ground) return 2 * tree.size;
  return tree.args.reduce((sum, arg) => sum + weightOf(arg), tree.symbol ? 2 : 1);
}

export class Saturation implements Search {
  private readonly simplifier = new Simplifier();
  private readonly inferences: Inferences;
  private readonly byAge = new Queue();
  private readonly byWeight: (Queue | undefined)[] = [];
  private active: Active[] = [];
  private lightest = 0;
  private turns = 0;
  private refutation: Derived | null = null;
  /** Whether a clause was too large to keep. */
  private incomplete = false;

  constructor({ clauses }: Problem, strategy: Strategy) {
    this.inferences = new Inferences(strategy, (clause, fromGoal) => this.offer(clause, fromGoal));
    for (const clause of clauses.toSorted((a, b) => a.literals.length - b.literals.length))
      this.enqueue(fromInput(clause), clause.fromGoal, 0);
  }

  advance(steps: number): Outcome {
    const spent = (): number => this.simplifier.steps + this.inferences.steps;
    for (const limit = spent() + steps; !this.refutation && spent() < limit;) {
      const next = this.take();
      if (!next) return this.incomplete || this.inferences.incomplete ? 'unfinished' : 'impossible';
      this.activate(next);
    }
    return this.refutation?.prove() ?? 'unfinished';
  }

  private take(): Waiting | undefined {
    if (++this.turns % OLDEST_EVERY === 0) return this.byAge.take();
    for (; this.lightest < this.byWeight.length; this.lightest++) {
      const item = this.byWeight[this.lightest]?.take();
      if (item) return item;
    }
    return undefined;
  }

  private enqueue(clause: Derived, fromGoal: boolean, weight: number): void {
    const item = { clause, fromGoal, taken: false };
    this.byAge.push(item);
    (this.byWeight[weight] ??= new Queue()).push(item);
    this.lightest = Math.min(this.lightest, weight);
  }

  /** Null if there is no more to do with the clause. */
  private simplify(given: Derived): Derived | null {
    tick();
    const clause = this.refutation ? null : this.simplifier.simplify(given);
    if (clause?.literals.length !== 0) return clause;
    this.refutation = clause;
    return null;
  }

  private offer(given: Derived, fromGoal: boolean): void {
    const clause = this.simplify(given);
    if (!clause) return;
    const weight = clause.literals.reduce((sum, { atom }) => sum + weightOf(atom), 0);
    if (weight > HEAVIEST || clause.literals.length > MOST_LITERALS) this.incomplete = true;
    else this.enqueue(clause, fromGoal, weight * (fromGoal ? GOAL_FACTOR : LEMMA_FACTOR));
  }

  private activate({ clause: waiting, fromGoal }: Waiting): void {
    const { simplifier } = this;
    const simplified = this.simplify(waiting);
    if (!simplified) return;
    const { literals, prove } = simplified;
    const clause: Active = {
      literals,
      prove: once(prove),
      width: Math.max(0, ...variablesOf(literals).map(({ index }) => index + 1)),
      symbols: literals.reduce((bits, { atom }) => bits | symbolBits(atom), 0),
      fromGoal,
      retired: false,
    };
    if (simplifier.isSubsumed(clause)) return;

    simplifier.add(clause);
    simplifier.steps += 50 + this.active.length;
    for (const other of this.active) {
      if (simplifier.subsumes(clause, other)) other.retired = true;
      else if (literals.length === 1 && simplifier.rewrites(clause, other)) {
        other.retired = true;
        this.offer(other, other.fromGoal);
      }
    }
    this.active = [...this.active.filter(({ retired }) => !retired), clause];
    this.inferences.add(clause);
  }
}
