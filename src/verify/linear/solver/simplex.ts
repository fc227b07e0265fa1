// The simplex method in exact arithmetic. It starts from HiGHS's last basis, which is at most a few
// pivots from the truth, and settles what floating point cannot.
import { ONE, type Rational, ZERO } from '../../../logic/arithmetic/rational.ts';
import { tick } from '../../../logic/budget.ts';
import { complete, residuals, type Weights } from './certificate.ts';
import { Elimination } from './elimination.ts';
import {
  addTo,
  approximate,
  dot,
  type Range,
  sideFor,
  type StandardForm,
  subtract,
  type Vector,
  withoutObjective,
} from './standard-form.ts';

export type Place = 'basic' | 'lower' | 'upper';

export interface Basis {
  readonly columns: readonly Place[];
  readonly rows: readonly Place[];
}

export type Decision =
  | { readonly kind: 'certified'; readonly weights: Weights }
  | { readonly kind: 'attained'; readonly point: readonly Rational[]; readonly maximum: Rational }
  | { readonly kind: 'unbounded' };

/** After so many pivots in one place, Bland's rule takes over, since it cannot cycle. */
const PATIENCE = 20;
const REFINEMENTS = 4;

/** A vertex. Its variables are the columns, followed by the values of the rows. */
class Vertex {
  private readonly form: StandardForm;
  private readonly ranges: readonly Range[];
  private readonly width: number;
  private readonly basic: boolean[];
  private system: Elimination;
  readonly values: Rational[];

  constructor(form: StandardForm, start: Basis | null) {
    this.form = form;
    this.ranges = [...form.columns, ...form.rows];
    this.width = form.columns.length;
    const places = start ? [...start.columns, ...start.rows] : [];
    this.values = this.ranges.map(
      ({ lower, upper }, variable) =>
        (places[variable] === 'upper' ? upper : lower) ?? lower ?? upper ?? ZERO,
    );
    this.basic = this.ranges.map((_, variable) =>
      start ? places[variable] === 'basic' : variable >= this.width,
    );
    this.system = this.tightRows();
    if (!start) return;
    // A basis in floating point may be singular in truth: keep its regular part.
    const proposed = this.basic.join();
    this.basic.fill(false, 0, this.width).fill(true, this.width);
    for (const { equation, unknown } of this.system.steps) {
      this.basic[unknown] = true;
      this.basic[this.width + equation] = false;
    }
    if (this.basic.join() !== proposed) this.system = this.tightRows();
  }

  /** The rows that are held at a side, as equations in the basic columns. */
  private tightRows(): Elimination {
    const equations = new Map<number, Vector>();
    this.form.rows.forEach(({ terms }, row) => {
      if (!this.basic[this.width + row])
        equations.set(row, new Map([...terms].filter(([column]) => this.basic[column])));
    });
    return new Elimination(equations);
  }

  /** The values of all variables, given those of the ones that are not basic. */
  private extend(given: (variable: number) => Rational): Rational[] {
    const columns = this.form.columns.map((_, column) =>
      this.basic[column] ? ZERO : given(column),
    );
    const sides: Vector = new Map();
    this.form.rows.forEach(({ terms }, row) => {
      if (!this.basic[this.width + row])
        addTo(sides, row, given(this.width + row).minus(dot(terms, (column) => columns[column])));
    });
    for (const [column, value] of this.system.solve(sides)) columns[column] = value;
    const rows = this.form.rows.map(({ terms }, row) => {
      tick();
      return this.basic[this.width + row]
        ? dot(terms, (column) => columns[column])
        : given(this.width + row);
    });
    return [...columns, ...rows];
  }

  /** Computes the basic values. A proof does not need them, so they wait until one has failed. */
  locate(): void {
    this.extend((variable) => this.values[variable]).forEach(
      (value, variable) => (this.values[variable] = value),
    );
  }

  /** Weights of rows that leave nothing of the costs in any basic column. */
  dual(costs: Vector): Vector {
    return this.system.combine(costs);
  }

  /** 1 for a variable above its range, and -1 for one below. */
  private excess(variable: number): number {
    const { lower, upper } = this.ranges[variable];
    if (upper && this.values[variable].compare(upper) > 0) return 1;
    return lower && this.values[variable].compare(lower) < 0 ? -1 : 0;
  }

  /** The sum of the violations, negated, as costs; and the violated rows' share in them. */
  violations(): { costs: Vector; rows: Vector } | null {
    const costs: Vector = new Map();
    const rows: Vector = new Map();
    let violated = false;
    for (let variable = 0; variable < this.ranges.length; variable++) {
      const excess = this.basic[variable] ? this.excess(variable) : 0;
      if (excess === 0) continue;
      violated = true;
      const sign = excess > 0 ? ONE : ONE.negated();
      if (variable < this.width) addTo(costs, variable, sign.negated());
      else {
        rows.set(variable - this.width, sign);
        subtract(costs, sign, this.form.rows[variable - this.width].terms);
      }
    }
    return violated ? { costs, rows } : null;
  }

  /** A variable that has room to move in the direction in which the costs grow. */
  entering(costs: Vector, dual: Vector, first: boolean): { variable: number; sign: number } | null {
    const gains = residuals(this.form, dual, costs);
    for (const [row, weight] of dual) gains.set(this.width + row, weight);
    let best: { variable: number; sign: number; merit: number } | null = null;
    for (const [variable, gain] of gains) {
      if (sideFor(this.ranges[variable], gain.sign)?.compare(this.values[variable]) === 0) continue;
      const merit = first ? -variable : Math.abs(approximate(gain));
      if (!best || merit > best.merit) best = { variable, sign: gain.sign, merit };
    }
    return best;
  }

  /** Moves a variable until one meets a side of its range. Gives the distance, or null if none does. */
  pivot(entering: number, sign: number): Rational | null {
    const unit = sign > 0 ? ONE : ONE.negated();
    const rates = this.extend((variable) => (variable === entering ? unit : ZERO));
    let [leaving, distance] = [-1, null as Rational | null];
    for (const [variable, rate] of rates.entries()) {
      if (rate.sign === 0) continue;
      const excess = this.excess(variable);
      const side =
        excess === rate.sign ? null : sideFor(this.ranges[variable], excess || rate.sign);
      const room = side?.minus(this.values[variable]).over(rate);
      if (room && (!distance || room.compare(distance) < 0)) [leaving, distance] = [variable, room];
    }
    if (!distance) return null;
    for (const [variable, rate] of rates.entries())
      this.values[variable] = this.values[variable].plus(rate.times(distance));
    if (leaving !== entering) {
      this.basic[entering] = true;
      this.basic[leaving] = false;
      this.system = this.tightRows();
    }
    return distance;
  }
}

/** Proposes a better basis, given the exact values of the columns and rows at this one. */
export type Refiner = (basis: Basis, values: readonly Rational[]) => Basis | null;

/** No range of the form may be empty. Without a limit, any feasible point counts as attained. */
export function decide(form: StandardForm, start: Basis | null, refine?: Refiner): Decision {
  let vertex = new Vertex(form, start);
  for (let round = 0; ; round++) {
    const early = form.limit && complete(form, vertex.dual(form.costs), 'exact');
    if (early) return { kind: 'certified', weights: early };
    vertex.locate();
    start = start && round < REFINEMENTS ? (refine?.(start, vertex.values) ?? null) : null;
    if (!start) return pivotToEnd(form, vertex);
    vertex = new Vertex(form, start);
  }
}

function pivotToEnd(form: StandardForm, vertex: Vertex): Decision {
  for (let stalled = 0; ;) {
    tick();
    const violations = vertex.violations();
    const costs = violations?.costs ?? form.costs;
    const dual = vertex.dual(costs);
    const entering = vertex.entering(costs, dual, stalled > PATIENCE);
    if (!entering) {
      const weights = violations
        ? complete(withoutObjective(form), new Map([...dual, ...violations.rows]), 'exact')
        : complete(form, dual, 'exact');
      if (weights) return { kind: 'certified', weights };
      const point = vertex.values.slice(0, form.columns.length);
      return { kind: 'attained', point, maximum: dot(costs, (column) => point[column]) };
    }
    const distance = vertex.pivot(entering.variable, entering.sign);
    if (!distance) return { kind: 'unbounded' };
    stalled = distance.sign === 0 ? stalled + 1 : 0;
  }
}
