// Programs with added columns, whose duals serve the original program better than its own.
import type { FloatingProgram } from './floating.ts';

/**
 * Lets each row be violated at a cost, through new last columns. The maximum is negative just when
 * the program is infeasible, and its dual then shows why. `owners` gives each new column's row.
 */
export function elastic(program: FloatingProgram): { program: FloatingProgram; owners: number[] } {
  const columns = [...program.columns];
  const owners: number[] = [];
  const rows = program.rows.map((row, index) => {
    const signs = [1, -1].filter((sign) => Number.isFinite(sign > 0 ? row.lower : row.upper));
    const added = signs.map(() => columns.push({ lower: 0, upper: Infinity }) - 1);
    owners.push(...signs.map(() => index));
    return { ...row, indices: [...row.indices, ...added], values: [...row.values, ...signs] };
  });
  const costs = columns.map((_, column) => (column < program.columns.length ? 0 : -1));
  return { program: { columns, rows, costs }, owners };
}

/**
 * Gives each half-bounded column among the first `width` a short twin, which runs towards the open
 * end and earns a little more. Where it can, the dual then leaves the column a margin that rounding
 * does not cross. The maximum grows by at most half of `gap`.
 */
export function withMargins(
  program: FloatingProgram,
  point: readonly number[],
  gap: number,
  width: number,
): FloatingProgram {
  const columns = [...program.columns];
  const twins = new Map<number, { twin: number; sign: number }>();
  let reach = 0;
  program.columns.slice(0, width).forEach(({ lower, upper }, column) => {
    const sign = Number(upper === Infinity) - Number(lower === -Infinity);
    if (sign === 0) return;
    const distance = Math.abs(point[column] - (sign > 0 ? lower : upper));
    const length = 4 * distance + 1;
    reach += length;
    twins.set(column, { twin: columns.push({ lower: 0, upper: length }) - 1, sign });
  });
  const margin = gap / (2 * reach);
  const costs = [...program.costs];
  for (const [column, { sign }] of twins) costs.push(sign * costs[column] + margin);
  const rows = program.rows.map((row) => {
    const [indices, values] = [[...row.indices], [...row.values]];
    row.indices.forEach((column, at) => {
      const added = twins.get(column);
      if (!added) return;
      indices.push(added.twin);
      values.push(added.sign * row.values[at]);
    });
    return { ...row, indices, values };
  });
  return { columns, rows, costs };
}
