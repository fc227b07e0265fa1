// The bound that a rounded dual gives, in floating point: far cheaper to find than the exact one.
import type { FloatingProgram, FloatingRange } from './floating.ts';

const ROUNDING = 1e-12;

const weighed = ({ lower, upper }: FloatingRange, weight: number): number =>
  weight === 0 ? 0 : weight * (weight > 0 ? upper : lower);

export class Estimate {
  /** The weight of each row, in whole units of `1 / scale`. */
  readonly units: number[];
  private readonly program: FloatingProgram;
  private readonly scale: number;
  private readonly point: readonly number[] | null;
  private readonly residuals: number[];

  constructor(
    program: FloatingProgram,
    dual: readonly number[],
    scale: number,
    point: readonly number[] | null,
  ) {
    this.program = program;
    this.scale = scale;
    this.point = point;
    this.residuals = program.costs.map((cost) => cost * scale);
    this.units = dual.map(() => 0);
    program.rows.forEach((row, index) => {
      const units = Math.round(dual[index] * scale);
      if (units !== 0 && Number.isFinite(weighed(row, units))) this.shift(index, units);
    });
  }

  private shift(row: number, change: number): void {
    const { indices, values } = this.program.rows[row];
    this.units[row] += change;
    for (let at = 0; at < indices.length; at++) this.residuals[indices[at]] -= change * values[at];
  }

  private share(column: number, residual: number): number {
    const share = weighed(this.program.columns[column], residual);
    return Number.isFinite(share) ? share : residual * (this.point?.[column] ?? 0);
  }

  private shares(): number[] {
    return [
      ...this.units.map((units, row) => weighed(this.program.rows[row], units)),
      ...this.residuals.map((residual, column) => this.share(column, residual)),
    ];
  }

  get bound(): number {
    return this.shares().reduce((sum, share) => sum + share, 0) / this.scale;
  }

  /** Whether the weights are worth an exact check. */
  reaches(limit: number, strictly: boolean): boolean {
    const shares = this.shares();
    const slack = shares.reduce((left, share) => left - share, limit * this.scale);
    const noise = ROUNDING * shares.reduce((sum, share) => sum + Math.abs(share), 0);
    return strictly ? slack > 0 : slack >= -noise;
  }
}
