// Every claim as one question: can `costs · x` exceed `limit` where rows and columns are in range?
import { gcd, Rational } from '../../../logic/arithmetic/rational.ts';
import { tick } from '../../../logic/budget.ts';
import type { Claim, Entry, Program } from '../program.ts';

export interface Range {
  readonly lower: Rational | null;
  readonly upper: Rational | null;
}

/** By index. An index that is absent has the value 0. */
export type Vector = Map<number, Rational>;

export interface StandardForm {
  readonly columns: readonly Range[];
  readonly rows: readonly (Range & { readonly terms: Vector })[];
  readonly costs: Vector;
  /** Null asks whether there is any point at all. */
  readonly limit: Rational | null;
}

export function addTo(vector: Vector, index: number, amount: Rational): void {
  const sum = vector.get(index)?.plus(amount) ?? amount;
  if (sum.sign === 0) vector.delete(index);
  else vector.set(index, sum);
}

/** Takes `factor` times `terms` from the vector. */
export function subtract(vector: Vector, factor: Rational | undefined, terms: Vector): void {
  if (!factor) return;
  const opposite = factor.negated();
  for (const [index, coefficient] of terms) {
    tick();
    addTo(vector, index, opposite.times(coefficient));
  }
}

export function dot(terms: Vector, valueAt: (index: number) => Rational | undefined): Rational {
  // Reduced only once, since that is the slow step with long numbers.
  let [above, below] = [0n, 1n];
  for (const [index, coefficient] of terms) {
    const value = valueAt(index);
    if (!value || value.sign === 0) continue;
    const denominator = value.denominator * coefficient.denominator;
    const common = gcd(below, denominator);
    above =
      above * (denominator / common) + value.numerator * coefficient.numerator * (below / common);
    below *= denominator / common;
  }
  return new Rational(above, below);
}

/** The side of a range that a weight of this sign falls on. */
export const sideFor = (range: Range, sign: number): Rational | null =>
  sign > 0 ? range.upper : range.lower;

export const isFixed = ({ lower, upper }: Range): boolean =>
  lower !== null && upper !== null && lower.compare(upper) === 0;

function collect(entries: readonly Entry[], negate = false): Vector {
  const terms: Vector = new Map();
  for (const { column, coefficient } of entries)
    addTo(terms, column, negate ? coefficient.negated() : coefficient);
  return terms;
}

export function standardForm({ columns, rows, objective }: Program, claim: Claim): StandardForm {
  const collected = rows.map(({ entries, lower, upper }) => ({
    terms: collect(entries),
    lower,
    upper,
  }));
  if (claim.kind === 'infeasible')
    return { columns, rows: collected, costs: new Map(), limit: null };
  const negate = objective.sense === 'minimize';
  const limit = claim.bound.minus(objective.constant);
  const costs = collect(objective.entries, negate);
  return { columns, rows: collected, costs, limit: negate ? limit.negated() : limit };
}

export const withoutObjective = (form: StandardForm): StandardForm => ({
  ...form,
  costs: new Map(),
  limit: null,
});

/** Also where numerator and denominator are each too large for a double. */
export function approximate({
  numerator,
  denominator,
}: Pick<Rational, 'numerator' | 'denominator'>): number {
  const [above, below] = [Number(numerator), Number(denominator)];
  if (Number.isFinite(above) && Number.isFinite(below)) return above / below;
  const shift = 4 * (denominator.toString(16).length - numerator.toString(16).length) + 64;
  const quotient = (numerator << BigInt(shift)) / denominator;
  return Number(quotient) * 2 ** -64 * 2 ** (64 - shift);
}
