// A standard form in floating point, for HiGHS and for estimates.
import { approximate, type Range, type StandardForm } from './standard-form.ts';

/** A missing side is infinite. */
export interface FloatingRange {
  readonly lower: number;
  readonly upper: number;
}

export interface FloatingRow extends FloatingRange {
  readonly indices: readonly number[];
  readonly values: readonly number[];
}

export interface FloatingProgram {
  readonly columns: readonly FloatingRange[];
  readonly rows: readonly FloatingRow[];
  readonly costs: readonly number[];
}

const floatingRange = ({ lower, upper }: Range): FloatingRange => ({
  lower: lower ? approximate(lower) : -Infinity,
  upper: upper ? approximate(upper) : Infinity,
});

export function floating(form: StandardForm): FloatingProgram {
  const costs = form.columns.map(() => 0);
  for (const [column, cost] of form.costs) costs[column] = approximate(cost);
  const rows = form.rows.map((row) => {
    const { lower, upper } = floatingRange(row);
    return {
      lower,
      upper,
      indices: [...row.terms.keys()],
      values: [...row.terms.values()].map(approximate),
    };
  });
  return { columns: form.columns.map(floatingRange), rows, costs };
}

export const valueAt = (costs: readonly number[], point: readonly number[]): number =>
  costs.reduce((sum, cost, column) => sum + cost * point[column], 0);

/** Whether the coefficients have the sizes that HiGHS's absolute tolerances are made for. */
export function isWellScaled({ rows, costs }: FloatingProgram): boolean {
  const moderate = (value: number): boolean => Math.abs(value) > 1e-5 && Math.abs(value) < 1e6;
  return (
    costs.every((cost) => cost === 0 || moderate(cost)) &&
    rows.every((row) => row.values.every(moderate))
  );
}

/** Whether the point is in range, up to the errors of rounding. */
export function satisfies({ columns, rows }: FloatingProgram, point: readonly number[]): boolean {
  const within = ({ lower, upper }: FloatingRange, value: number, size: number): boolean =>
    Math.max(lower - value, value - upper) <= 1e-11 * (1 + size);
  return (
    columns.every((column, index) => within(column, point[index], Math.abs(point[index]))) &&
    rows.every((row) => {
      const terms = row.indices.map((column, at) => row.values[at] * point[column]);
      const size = terms.reduce((sum, term) => sum + Math.abs(term), 0);
      return within(
        row,
        terms.reduce((sum, term) => sum + term, 0),
        size,
      );
    })
  );
}
