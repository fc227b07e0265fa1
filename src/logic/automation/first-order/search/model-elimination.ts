// Model elimination: a goal-directed search for a closed tree of clause instances, deepened on its size.
import type { Term, Theorem } from '../../../../kernel/index.ts';
import { tick } from '../../../budget.ts';
import { literal, resolve } from '../../propositional/clauses.ts';
import { universal } from '../clauses/variables.ts';
import {
  decode,
  proveInstance,
  type InputClause,
  type Outcome,
  type Problem,
  type Search,
  type Tree,
  type TreeLiteral,
} from '../problem.ts';
import { Bindings } from './bindings.ts';
import { withEqualityAxioms } from './equality.ts';

/** Bounds the depth of the call stack too. */
const LARGEST_PROOF = 200;

/** A clause, to be entered by one literal. The others become goals. */
interface Entry {
  readonly clause: InputClause;
  readonly atom: Tree;
  readonly rest: readonly TreeLiteral[];
}

/** A literal to refute. After a success, the last three fields say how it was. */
interface Goal {
  readonly atom: Tree;
  readonly positive: boolean;
  readonly offset: number;
  readonly parent: Goal | null;
  /** Null if the goal contradicts one of its ancestors. */
  clause: InputClause | null;
  clauseOffset: number;
  subgoals: readonly Goal[];
}

/** The rest of the search, given how many more goals it may open. */
type Continuation = (allowance: number) => boolean;

const NO_GOALS: readonly Goal[] = [];
const keyOf = (atom: Tree, positive: boolean): number =>
  2 * atom.symbol!.index + (positive ? 1 : 0);

function goalsFor(literals: readonly TreeLiteral[], offset: number, parent: Goal | null): Goal[] {
  const goals: Goal[] = [];
  for (const { atom, positive } of literals)
    goals.push({
      atom,
      positive,
      offset,
      parent,
      clause: null,
      clauseOffset: 0,
      subgoals: NO_GOALS,
    });
  return goals;
}

export class ModelElimination implements Search {
  /** By predicate and sign, the shortest first. */
  private readonly entries: Entry[][];
  private readonly starts: readonly InputClause[];
  private readonly bindings = new Bindings();
  /** How many variables the clause instances in the tree have. */
  private variables = 0;
  private size = 0;
  private steps = 0;
  private sizeMattered = false;

  constructor(problem: Problem) {
    const { clauses, symbols } = withEqualityAxioms(problem);
    this.entries = Array.from({ length: 2 * symbols.length }, () => []);
    for (const clause of clauses.toSorted((a, b) => a.literals.length - b.literals.length)) {
      clause.literals.forEach(({ atom, positive }, i) => {
        const rest = clause.literals.toSpliced(i, 1);
        this.entries[keyOf(atom, positive)].push({ clause, atom, rest });
      });
    }
    // Every contradictory set of clauses has one with no positive literal.
    this.starts = clauses.filter(({ literals }) => literals.every(({ positive }) => !positive));
  }

  advance(steps: number): Outcome {
    for (this.steps = steps; this.size <= LARGEST_PROOF; this.size++) {
      this.sizeMattered = false;
      for (const clause of this.starts) {
        this.bindings.reserve((this.variables = clause.variables.length));
        const goals = goalsFor(clause.literals, 0, null);
        if (this.solveAll(goals, 0, goals.length, this.size, () => true))
          return this.replay(clause, 0, goals);
      }
      if (this.steps <= 0) break;
      if (!this.sizeMattered) return 'impossible';
    }
    return 'unfinished';
  }

  /** One of two groups of goals needs at most half the allowance: each is tried first on that half. */
  private solveAll(
    goals: readonly Goal[],
    from: number,
    to: number,
    allowance: number,
    next: Continuation,
  ): boolean {
    if (from === to) return next(allowance);
    if (from + 1 === to) return this.solve(goals[from], allowance, next);
    const middle = (from + to) >> 1;
    const half = allowance >> 1;
    const reserve = allowance - half;
    const thenSecond: Continuation = (left) =>
      this.solveAll(goals, middle, to, left + reserve, next);
    if (this.solveAll(goals, from, middle, half, thenSecond)) return true;
    if (allowance === 0) return false;
    return this.solveAll(goals, middle, to, reserve - 1, (left) => {
      const available = left + half + 1;
      // A solution of the first group within its half has been tried already.
      const ifNew: Continuation = (unused) => available - unused > half && next(unused);
      return this.solveAll(goals, from, middle, available, ifNew);
    });
  }

  private solve(goal: Goal, allowance: number, next: Continuation): boolean {
    if (this.steps <= 0) return false;
    tick();
    const { bindings, variables } = this;
    const { atom, positive, offset } = goal;
    const mark = bindings.bound;
    for (let above = goal.parent; above !== null; above = above.parent) {
      if (above.positive !== positive || above.atom.symbol !== atom.symbol) continue;
      this.steps--;
      if (bindings.equal(atom, offset, above.atom, above.offset)) return false;
    }
    for (let above = goal.parent; above !== null; above = above.parent) {
      if (above.positive === positive || above.atom.symbol !== atom.symbol) continue;
      this.steps--;
      if (bindings.unify(atom, offset, above.atom, above.offset)) {
        goal.clause = null;
        if (next(allowance)) return true;
        if (bindings.bound === mark) return false;
      }
      bindings.undo(mark);
    }

    // Once a solution that binds nothing of the goal has led nowhere, only a cheaper one can help.
    let limit = allowance;
    for (const entry of this.entries[keyOf(atom, !positive)]) {
      const cost = entry.rest.length;
      if (cost > limit) {
        if (limit === allowance) this.sizeMattered = true;
        break;
      }
      this.steps--;
      const total = variables + entry.clause.variables.length;
      bindings.reserve(total);
      if (bindings.unify(atom, offset, entry.atom, variables)) {
        const withheld = allowance - limit;
        const subgoals = cost === 0 ? NO_GOALS : goalsFor(entry.rest, variables, goal);
        const proceed: Continuation = (unused) => {
          const left = unused + withheld;
          if (allowance - left > limit) return false;
          if (next(left)) return true;
          if (!this.bindsBelow(variables, mark)) limit = allowance - left - 1;
          return false;
        };
        goal.clause = entry.clause;
        goal.clauseOffset = variables;
        goal.subgoals = subgoals;
        this.variables = total;
        this.steps -= cost;
        if (this.solveAll(subgoals, 0, cost, limit - cost, proceed)) return true;
        this.variables = variables;
      }
      bindings.undo(mark);
    }
    return false;
  }

  private bindsBelow(variables: number, mark: number): boolean {
    const { trail, bound } = this.bindings;
    for (let i = mark; i < bound; i++) if (trail[i] < variables) return true;
    return false;
  }

  private valuesAt(offset: number): (variable: Tree) => Term {
    return ({ index, type }) => {
      const value = this.bindings.values[index + offset];
      return value
        ? decode(value, this.valuesAt(this.bindings.offsets[index + offset]))
        : universal(0, type);
    };
  }

  /** `F`, from the literals of the goals above this clause. */
  private replay(clause: InputClause, offset: number, goals: readonly Goal[]): Theorem {
    const valueOf = this.valuesAt(offset);
    let theorem = proveInstance(clause, valueOf);
    for (const goal of goals) {
      if (!goal.clause) continue;
      const below = this.replay(goal.clause, goal.clauseOffset, goal.subgoals);
      theorem = resolve(literal(decode(goal.atom, valueOf), goal.positive), theorem, below);
    }
    return theorem;
  }
}
