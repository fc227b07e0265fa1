// From weights of rows to a certificate, in exact arithmetic.
import { lcm, ONE, type Rational, ZERO } from '../../../logic/arithmetic/rational.ts';
import { type Range, sideFor, type StandardForm, subtract, type Vector } from './standard-form.ts';

/**
 * Integer weights under which the variables cancel exactly and the constants contradict. A negative
 * weight falls on the fact `lower <= e` of its row or column, and a positive one on `e <= upper`.
 */
export interface Certificate {
  readonly rows: Map<number, bigint>;
  readonly columns: Map<number, bigint>;
  /** The weight of the bound's denial; 0 where the constraints contradict each other. */
  readonly objective: bigint;
  /** A row or column whose lower side exceeds its upper. These two facts are then the whole proof. */
  readonly crossed?: { readonly among: 'rows' | 'columns'; readonly index: number };
  /** The decimal places to which the dual was rounded. */
  readonly digits: number | 'exact';
  /** The time that HiGHS took to solve the program itself. */
  readonly solveMs: number;
}

export type Weights = Omit<Certificate, 'solveMs'>;

/** What the weighted rows leave of the costs, for the columns' own bounds to take up. */
export function residuals(form: StandardForm, weights: Vector, costs: Vector = form.costs): Vector {
  const left = new Map(costs);
  for (const [row, weight] of weights) subtract(left, weight, form.rows[row].terms);
  return left;
}

/** Null if a weight falls on a side that is missing. */
function weighedSides(ranges: readonly Range[], weights: Vector): Rational | null {
  let sum = ZERO;
  for (const [index, weight] of weights) {
    const side = sideFor(ranges[index], weight.sign);
    if (!side) return null;
    sum = sum.plus(side.times(weight));
  }
  return sum;
}

/** The certificate with these weights of rows, if they prove the claim. */
export function complete(
  form: StandardForm,
  rows: Vector,
  digits: number | 'exact',
  columns: Vector = residuals(form, rows),
): Weights | null {
  const fromRows = weighedSides(form.rows, rows);
  const fromColumns = weighedSides(form.columns, columns);
  if (!fromRows || !fromColumns) return null;
  const bound = fromRows.plus(fromColumns);
  if (form.limit ? bound.compare(form.limit) > 0 : bound.sign >= 0) return null;
  let scale = 1n;
  for (const { denominator } of [...rows.values(), ...columns.values()])
    if (scale % denominator !== 0n) scale = lcm(scale, denominator);
  const integer = ({ numerator, denominator }: Rational): bigint =>
    numerator * (scale / denominator);
  const integers = (weights: Vector): Map<number, bigint> =>
    new Map(
      [...weights]
        .sort(([first], [second]) => first - second)
        .map(([index, weight]) => [index, integer(weight)]),
    );
  return {
    rows: integers(rows),
    columns: integers(columns),
    objective: integer(form.limit ? ONE : ZERO),
    digits,
  };
}

/** The certificate for a row or column whose range is empty, if there is one. */
export function crossedRange(form: StandardForm): Weights | null {
  for (const among of ['columns', 'rows'] as const) {
    const index = form[among].findIndex(
      ({ lower, upper }) => lower && upper && lower.compare(upper) > 0,
    );
    if (index >= 0)
      return {
        rows: new Map(),
        columns: new Map(),
        objective: 0n,
        crossed: { among, index },
        digits: 'exact',
      };
  }
  return null;
}
