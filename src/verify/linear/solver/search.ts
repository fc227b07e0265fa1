// The order of the attempts: rounded duals first, since their certificates are short, then exact ones.
import { crossedRange, type Weights } from './certificate.ts';
import {
  elastic,
  floating,
  type FloatingProgram,
  isWellScaled,
  satisfies,
  valueAt,
} from './floating.ts';
import type { FloatingSolver, Optimum } from './highs.ts';
import { roundDual } from './rounding.ts';
import { type Basis, decide, type Decision } from './simplex.ts';
import { approximate, type StandardForm, withoutObjective } from './standard-form.ts';

type Finding =
  | Decision
  | { readonly kind: 'attained'; readonly point: readonly number[]; readonly maximum: number };

/** Up to this many rows or columns, a refusal is always confirmed in exact arithmetic. */
const SMALL = 40;
/** A maximum that passes the limit by this fraction does so beyond doubt. */
const CLEAR_EXCESS = 1e-9;

/**
 * Raises the cost of each half-bounded column towards its open end, by spending half of `gap`.
 * The dual then leaves these columns a margin, which rounding does not cross.
 */
function withMargins(
  program: FloatingProgram,
  point: readonly number[],
  gap: number,
  width: number,
): FloatingProgram | null {
  const openEnds = program.columns.map(({ lower, upper }, column) =>
    column < width ? Number(upper === Infinity) - Number(lower === -Infinity) : 0,
  );
  if (gap <= 0 || openEnds.every((end) => end === 0)) return null;
  const reach = program.columns.reduce(
    (sum, { lower, upper }, column) =>
      openEnds[column]
        ? sum + Math.abs(point[column] - (openEnds[column] > 0 ? lower : upper))
        : sum,
    1,
  );
  const largest = program.costs.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0);
  const margin = Math.min(gap / (2 * reach), largest / 100);
  return {
    ...program,
    costs: program.costs.map((cost, column) => cost + margin * openEnds[column]),
  };
}

/** `solved` is `program` itself, or its elastic version. */
function fromOptimum(
  form: StandardForm,
  program: FloatingProgram,
  solved: FloatingProgram,
  optimum: Optimum,
  solver: FloatingSolver,
): Weights | null {
  const plain = roundDual(form, program, optimum.weights, optimum.point);
  if (plain) return plain;
  let gap = (form.limit ? approximate(form.limit) : 0) - valueAt(solved.costs, optimum.point);
  // Margins that are too wide move the optimum too far, or make the program unbounded.
  for (let tries = 0; tries < 3; tries++, gap /= 100) {
    const shifted = withMargins(solved, optimum.point, gap, form.columns.length);
    if (!shifted) break;
    const outcome = solver.maximize(shifted, optimum.basis);
    const weights =
      outcome.kind === 'optimal' && roundDual(form, program, outcome.weights, outcome.point);
    if (weights) return weights;
  }
  return null;
}

/** A Farkas certificate, or else the basis nearest to being feasible. */
function refute(
  form: StandardForm,
  program: FloatingProgram,
  ray: readonly number[] | null,
  solver: FloatingSolver,
): Weights | Basis | null {
  const largest = ray?.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0);
  const fromRay =
    ray &&
    largest &&
    roundDual(
      form,
      program,
      ray.map((weight) => weight / largest),
      null,
    );
  if (fromRay) return fromRay;
  const { program: relaxed, owners } = elastic(program);
  const outcome = solver.maximize(relaxed);
  if (outcome.kind !== 'optimal') return null;
  const width = form.columns.length;
  const rows = [...outcome.basis.rows];
  owners.forEach((row, index) => {
    if (outcome.basis.columns[width + index] === 'basic') rows[row] = 'basic';
  });
  return (
    fromOptimum(form, program, relaxed, outcome, solver) ?? {
      columns: outcome.basis.columns.slice(0, width),
      rows,
    }
  );
}

function isClearlyFalse(
  form: StandardForm,
  program: FloatingProgram,
  point: readonly number[],
): boolean {
  if (!form.limit || Math.min(form.rows.length, form.columns.length) <= SMALL) return false;
  const size = valueAt(program.costs.map(Math.abs), point.map(Math.abs));
  const excess = valueAt(program.costs, point) - approximate(form.limit);
  return excess > CLEAR_EXCESS * (1 + size) && isWellScaled(program) && satisfies(program, point);
}

export function search(form: StandardForm, solver: FloatingSolver): Finding {
  const crossed = crossedRange(form);
  if (crossed) return { kind: 'certified', weights: crossed };
  const program = floating(form);
  const outcome = solver.maximize(program);
  if (outcome.kind === 'unsolved') return decide(form, outcome.basis);
  if (outcome.kind === 'infeasible') {
    const constraints = { ...program, costs: program.costs.map(() => 0) };
    const found = refute(withoutObjective(form), constraints, outcome.weights, solver);
    return found && 'digits' in found ? { kind: 'certified', weights: found } : decide(form, found);
  }
  const { point, basis } = outcome;
  if (isClearlyFalse(form, program, point))
    return { kind: 'attained', point, maximum: valueAt(program.costs, point) };
  const weights = form.limit && fromOptimum(form, program, program, outcome, solver);
  return weights ? { kind: 'certified', weights } : decide(form, basis);
}
