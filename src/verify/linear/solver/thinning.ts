// A bound that is not tight can be proved from fewer rows than the optimum needs. Loosening a row
// charges the dual for its weight; charging light rows most drives their weights to zero.
import { Estimate } from './estimate.ts';
import { type FloatingProgram, valueAt } from './floating.ts';
import type { FloatingSolver } from './highs.ts';
import type { Dual } from './rounding.ts';

/** The kernel checks so few rows faster than HiGHS thins them. */
const FEW_ROWS = 100;
/** The total charge, in gaps, to try in turn. The bound grows by much less than is charged. */
const CHARGES = [2.7, 1.6];
/** The rest of the gap is left for rounding. */
const SHARE_OF_GAP = 0.75;
const NEGLIGIBLE = 1e-10;

const usedRows = ({ weights }: Dual): number[] =>
  [...weights.keys()].filter((row) => Math.abs(weights[row]) > NEGLIGIBLE);

/** Solves the program with only the rows that `dual` uses, each loosened so as to cost `charge`. */
function loosened(
  program: FloatingProgram,
  { weights }: Dual,
  used: readonly number[],
  charge: number,
  solver: FloatingSolver,
): Dual | null {
  const rows = used.map((index) => {
    const row = program.rows[index];
    const slack = charge / Math.abs(weights[index]);
    return { ...row, lower: row.lower - slack, upper: row.upper + slack };
  });
  const outcome = solver.maximize({ ...program, rows });
  if (outcome.kind !== 'optimal') return null;
  const thinner = weights.map(() => 0);
  used.forEach((row, at) => (thinner[row] = outcome.weights[at]));
  return { weights: thinner, point: outcome.point };
}

/** A dual that uses fewer rows and stays under the limit, if one is found. */
export function thin(
  program: FloatingProgram,
  optimum: Required<Dual>,
  limit: number,
  solver: FloatingSolver,
): Dual | null {
  const maximum = valueAt(program.costs, optimum.point);
  const gap = limit - maximum;
  const used = usedRows(optimum);
  if (used.length < FEW_ROWS || gap <= 1e-3 * Math.abs(maximum)) return null;
  for (const charge of CHARGES) {
    const dual = loosened(program, optimum, used, (charge * gap) / used.length, solver);
    if (!dual) return null;
    const { bound } = new Estimate(program, dual.weights, 1 / NEGLIGIBLE, dual.point ?? null);
    if (bound - maximum <= SHARE_OF_GAP * gap) return dual;
  }
  return null;
}
