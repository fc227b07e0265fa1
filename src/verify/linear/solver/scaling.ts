// HiGHS ignores very small coefficients and refuses very large ones, before its own scaling.
import { type FloatingProgram, isWellScaled } from './floating.ts';

/** Powers of two. Rows and the objective are multiplied by theirs, and variables divided. */
export interface Scales {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly objective: number;
}

const PASSES = 6;

const exponent = (value: number): number => Math.log2(Math.abs(value));
const power = (value: number): number => 2 ** Math.round(value);

function median(exponents: number[]): number {
  const sorted = exponents.filter(Number.isFinite).sort((first, second) => first - second);
  return sorted[sorted.length >> 1] ?? 0;
}

/** Brings the geometric mean of each row and column near 1, and the typical side and cost too. */
export function scalesFor(program: FloatingProgram): Scales {
  let rows = program.rows.map(() => 0);
  let columns = program.columns.map(() => 0);
  if (isWellScaled(program))
    return { rows: rows.map(power), columns: columns.map(power), objective: 1 };
  for (let pass = 0; pass < PASSES; pass++) {
    const totals = columns.map(() => ({ sum: 0, count: 0 }));
    rows = program.rows.map(({ indices, values }) => {
      const sizes = values.map(exponent);
      const shift =
        -sizes.reduce((sum, size, at) => sum + size + columns[indices[at]], 0) /
        (sizes.length || 1);
      indices.forEach((column, at) => {
        totals[column].sum += sizes[at] + shift;
        totals[column].count++;
      });
      return shift;
    });
    columns = totals.map(({ sum, count }) => -sum / (count || 1));
  }
  const side = median([
    ...program.rows.flatMap(({ lower, upper }, row) =>
      [lower, upper].map((end) => exponent(end) + rows[row]),
    ),
    ...program.columns.flatMap(({ lower, upper }, column) =>
      [lower, upper].map((end) => exponent(end) - columns[column]),
    ),
  ]);
  const cost = median(
    program.costs.map((value, column) => exponent(value) + columns[column] + side),
  );
  return {
    rows: rows.map((shift) => power(shift - side)),
    columns: columns.map((shift) => power(shift + side)),
    objective: power(-cost),
  };
}
