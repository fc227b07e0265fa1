// An untrusted satisfiability solver that learns from conflicts, and records how.
import { tick } from '../../budget.ts';

/** Variable `v` has the literals `2v` (true) and `2v + 1` (false). */
export type SatClause = readonly number[];

/** Clause number `start`, resolved in turn with each `clause`, which holds `literal`. */
export interface Derivation {
  readonly start: number;
  readonly steps: readonly { readonly literal: number; readonly clause: number }[];
}

export type SatResult =
  | { readonly satisfiable: true; readonly values: readonly boolean[] }
  /** The learned clauses are numbered after the given ones. The last is empty. */
  | { readonly satisfiable: false; readonly learned: readonly Derivation[] };

const NONE = -1;
const ACTIVITY_GROWTH = 1.05;
const ACTIVITY_CEILING = 1e100;

class Solver {
  private readonly clauses: number[][] = [];
  private readonly learned: Derivation[] = [];
  /** For each literal, the clauses that have it in one of their first two places. */
  private readonly watchers: number[][];
  private readonly holds: Uint8Array;
  private readonly levels: Int32Array;
  private readonly reasons: Int32Array;
  private readonly activity: Float64Array;
  private readonly trail: number[] = [];
  /** Where each decision stands in the trail. */
  private readonly decisions: number[] = [];
  private propagated = 0;
  private bump = 1;

  constructor(variables: number) {
    this.watchers = Array.from({ length: 2 * variables }, () => []);
    this.holds = new Uint8Array(2 * variables);
    this.levels = new Int32Array(variables);
    this.reasons = new Int32Array(variables);
    this.activity = new Float64Array(variables);
  }

  solve(given: readonly SatClause[]): SatResult {
    let conflict = NONE;
    for (const clause of given) {
      const literals = [...new Set(clause)];
      const index = this.add(literals);
      if (literals.length > 1) continue;
      if (literals.length === 0 || this.holds[literals[0] ^ 1]) conflict = index;
      else if (!this.holds[literals[0]]) this.assign(literals[0], index);
    }
    for (; ; conflict = NONE) {
      tick();
      if (conflict === NONE) conflict = this.propagate();
      if (conflict !== NONE) {
        const literals = this.analyse(conflict);
        if (literals.length === 0) return { satisfiable: false, learned: this.learned };
        this.backtrack(literals.length > 1 ? this.levels[literals[1] >> 1] : 0);
        this.assign(literals[0], this.add(literals));
      } else if (!this.decide()) {
        const values = Array.from(this.levels, (_, variable) => this.holds[2 * variable] === 1);
        return { satisfiable: true, values };
      }
    }
  }

  private add(literals: number[]): number {
    const index = this.clauses.push(literals) - 1;
    if (literals.length > 1) for (const i of [0, 1]) this.watchers[literals[i]].push(index);
    return index;
  }

  private assign(literal: number, reason: number): void {
    this.holds[literal] = 1;
    this.levels[literal >> 1] = this.decisions.length;
    this.reasons[literal >> 1] = reason;
    this.trail.push(literal);
  }

  private decide(): boolean {
    let best = NONE;
    for (let variable = 0; variable < this.levels.length; variable++) {
      if (this.holds[2 * variable] || this.holds[2 * variable + 1]) continue;
      if (best === NONE || this.activity[variable] > this.activity[best]) best = variable;
    }
    if (best === NONE) return false;
    this.decisions.push(this.trail.length);
    this.assign(2 * best + 1, NONE);
    return true;
  }

  /** Assigns what the clauses force, and gives a clause that has become false, if any. */
  private propagate(): number {
    const { holds, watchers } = this;
    while (this.propagated < this.trail.length) {
      const falsified = this.trail[this.propagated++] ^ 1;
      const watching = watchers[falsified];
      for (let i = watching.length - 1; i >= 0; i--) {
        const index = watching[i];
        const clause = this.clauses[index];
        if (clause[0] === falsified) [clause[0], clause[1]] = [clause[1], falsified];
        if (holds[clause[0]]) continue;
        let other = 2;
        while (other < clause.length && holds[clause[other] ^ 1]) other++;
        if (other < clause.length) {
          [clause[1], clause[other]] = [clause[other], falsified];
          watchers[clause[1]].push(index);
          watching[i] = watching[watching.length - 1];
          watching.pop();
        } else if (holds[clause[0] ^ 1]) return index;
        else this.assign(clause[0], index);
      }
    }
    return NONE;
  }

  /** Resolves until one literal of this level is left, or none at level 0. The latest come first. */
  private analyse(conflict: number): number[] {
    const level = this.decisions.length;
    const literals = new Set<number>();
    const steps: { literal: number; clause: number }[] = [];
    let current = 0;
    const include = (clause: number, except: number): void => {
      for (const literal of this.clauses[clause]) {
        if (literal === except || literals.has(literal)) continue;
        literals.add(literal);
        this.activity[literal >> 1] += this.bump;
        if (this.levels[literal >> 1] === level) current++;
      }
    };
    include(conflict, NONE);
    for (let i = this.trail.length - 1; current > (level === 0 ? 0 : 1); i--) {
      const literal = this.trail[i];
      if (!literals.delete(literal ^ 1)) continue;
      current--;
      steps.push({ literal, clause: this.reasons[literal >> 1] });
      include(this.reasons[literal >> 1], literal);
    }
    this.learned.push({ start: conflict, steps });
    this.bump *= ACTIVITY_GROWTH;
    if (this.bump > ACTIVITY_CEILING) {
      this.activity.forEach((value, i) => (this.activity[i] = value / ACTIVITY_CEILING));
      this.bump /= ACTIVITY_CEILING;
    }
    return [...literals].sort(
      (first, second) => this.levels[second >> 1] - this.levels[first >> 1],
    );
  }

  private backtrack(level: number): void {
    this.propagated = this.decisions[level];
    for (const literal of this.trail.splice(this.propagated)) this.holds[literal] = 0;
    this.decisions.length = level;
  }
}

export function solveSat(variables: number, clauses: readonly SatClause[]): SatResult {
  return new Solver(variables).solve(clauses);
}
