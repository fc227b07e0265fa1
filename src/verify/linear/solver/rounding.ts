// Rounds a dual to as few decimal places as prove the claim.
import { Rational } from '../../../logic/arithmetic/rational.ts';
import { complete, residuals, type Weights } from './certificate.ts';
import { Elimination } from './elimination.ts';
import { Estimate } from './estimate.ts';
import type { FloatingProgram } from './floating.ts';
import {
  addTo,
  approximate,
  isFixed,
  sideFor,
  type StandardForm,
  type Vector,
} from './standard-form.ts';

const DIGITS_OF_A_DOUBLE = 15;
const MOST_PLACES = 300;
/** Roundings that pass the estimate but fail the exact check, before rounding is given up. */
const MOST_FAILURES = 5;
const REPAIR_ROUNDS = 8;
/** Each column that is cancelled by a division lengthens all weights. A light repair has so many. */
const MOST_ENTANGLED = 4;

export interface Dual {
  /** By row. */
  readonly weights: readonly number[];
  /** Stands in for missing bounds when errors are estimated. */
  readonly point?: readonly number[];
}

type Effort = 'light' | 'thorough';

/**
 * A column with a missing bound cannot absorb every error. This changes the weights of rows, so
 * that such columns cancel where they must, and gives the residuals, or null if it does not succeed.
 */
function repair(
  form: StandardForm,
  weights: Vector,
  usable: readonly number[],
  effort: Effort,
): Vector | null {
  const cancelled = new Set<number>();
  for (let round = 0; ; round++) {
    const left = residuals(form, weights);
    const unabsorbed = [...left].filter(
      ([column, rest]) => !sideFor(form.columns[column], rest.sign),
    );
    if (unabsorbed.length === 0) return left;
    if (round === REPAIR_ROUNDS) return null;
    for (const [column] of unabsorbed) cancelled.add(column);
    const equations = new Map<number, Vector>([...cancelled].map((column) => [column, new Map()]));
    for (const row of usable)
      for (const [column, coefficient] of form.rows[row].terms)
        equations.get(column)?.set(row, coefficient);
    const awkward = [...equations.values()].filter(
      (terms) => ![...terms.values()].some((value) => value.abs().isOne),
    );
    if (effort === 'light' && awkward.length > MOST_ENTANGLED) return null;
    for (const [row, change] of new Elimination(equations).solve(left)) addTo(weights, row, change);
  }
}

export function roundDual(
  form: StandardForm,
  program: FloatingProgram,
  { weights: dual, point }: Dual,
  effort: Effort,
): Weights | null {
  if (!dual.every(Number.isFinite)) return null;
  const limit = form.limit ? approximate(form.limit) : 0;
  const smallest = dual.reduce((least, weight) => Math.min(least, Math.abs(weight) || 1), 1);
  const lastPlace = Math.min(DIGITS_OF_A_DOUBLE - Math.log10(smallest), MOST_PLACES);
  for (let places = 0, failures = 0; places <= lastPlace && failures < MOST_FAILURES; places++) {
    const estimate = new Estimate(program, dual, 10 ** places, point ?? null);
    if (!estimate.reaches(limit, form.limit === null)) continue;
    const weights: Vector = new Map();
    const denominator = 10n ** BigInt(places);
    estimate.units.forEach((units, row) => {
      if (units !== 0) weights.set(row, new Rational(BigInt(units), denominator));
    });
    const usable = [...dual.keys()].filter(
      (row) => weights.has(row) || (dual[row] !== 0 && isFixed(form.rows[row])),
    );
    const left = repair(form, weights, usable, effort);
    const certificate = left && complete(form, weights, places, left);
    if (certificate) return certificate;
    places += failures++;
  }
  return null;
}
