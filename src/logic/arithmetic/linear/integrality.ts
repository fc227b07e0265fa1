// Cutting off a model that gives a fraction to a whole number. A cut is a case split,
// `t <= k \/ k + 1 <= t`, on a sum `t` with integer coefficients that has no integer value.
import type { Term } from '../../../kernel/index.ts';
import { tick } from '../../budget.ts';
import { joinAll } from '../../terms/shapes.ts';
import { atomsOf } from '../polynomials/polynomial.ts';
import { Rational, ZERO } from '../rational.ts';
import { binary } from '../schemas.ts';
import type { Column, System } from './constraints.ts';
import type { Lattice } from './domain.ts';
import { compareQuantities, type Quantity } from './simplex.ts';

/** Integer coefficients, one for each column. */
type Vector = bigint[];

function counterpart(lattice: Lattice, { monomial }: Column): Term | null {
  const factors = atomsOf(monomial).map((atom) => lattice.counterpart(atom));
  if (!factors.every((factor) => factor !== null)) return null;
  return joinAll((first, rest) => binary(lattice.times, first, rest), factors);
}

/**
 * Sums that are integers wherever the columns are, and whose values the rows fix. Euclid's algorithm
 * changes the basis of the lattice until each row in turn needs only one more basis vector.
 */
function fixedSums(rows: Vector[], size: number): Vector[] {
  const basis: Vector[] = Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (_, j) => (i === j ? 1n : 0n)),
  );
  let rank = 0;
  for (const row of rows) {
    for (let j = rank + 1; j < size; j++) {
      for (; row[j] !== 0n; tick()) {
        const quotient = row[rank] / row[j];
        for (const other of rows)
          [other[rank], other[j]] = [other[j], other[rank] - quotient * other[j]];
        const combined = basis[j].map((entry, k) => entry + quotient * basis[rank][k]);
        [basis[rank], basis[j]] = [combined, basis[rank]];
      }
    }
    if (rank < size && row[rank] !== 0n) rank++;
  }
  return basis.slice(0, rank);
}

/** The greatest integer below the sum's value, or null if that is an integer itself. */
function floorOfFraction(columns: readonly Column[], sum: Vector): bigint | null {
  const total = (part: keyof Quantity): Rational =>
    columns.reduce(
      (value, { unknown }, i) => value.plus(unknown.value[part].times(new Rational(sum[i]))),
      ZERO,
    );
  const [standard, epsilons] = [total('standard'), total('epsilons')];
  if (!standard.isInteger) return standard.floor();
  return epsilons.sign === 0 ? null : standard.numerator - (epsilons.sign < 0 ? 1n : 0n);
}

/** Larger coefficients lead away from a small proof or counterexample. */
const LARGEST_COEFFICIENT = 64n;

/** The statement `t <= k` of a cut, or null if the whole numbers among `met` have whole values. */
export function findCut(system: System, met: readonly Column[]): Term | null {
  const lattice = system.domain.lattice(system.normalizer.theory);
  if (!lattice) return null;
  const columns = met.filter((column) => counterpart(lattice, column));
  const units = columns.map((column) => columns.map((other) => (other === column ? 1n : 0n)));
  const isFraction = (sum: Vector): boolean => floorOfFraction(columns, sum) !== null;
  const unit = units.find(isFraction);
  if (!unit) return null;

  const equations: Vector[] = [];
  const tight: Vector[] = [];
  for (const { summands, unknown } of system.forms.values()) {
    const touching = [unknown.lower, unknown.upper].filter(
      (bound) => bound && compareQuantities(bound.limit, unknown.value) === 0,
    );
    if (touching.length === 0 || !summands.every(([column]) => columns.includes(column))) continue;
    const coefficients = new Map(summands);
    const row = columns.map((column) => coefficients.get(column) ?? 0n);
    (touching.length === 2 ? equations : tight).push(row);
  }
  const copy = (rows: Vector[]): Vector[] => rows.map((row) => [...row]);
  const isSmall = (sum: Vector): boolean =>
    sum.every((entry) => -LARGEST_COEFFICIENT <= entry && entry <= LARGEST_COEFFICIENT);
  const sum =
    [...equations, ...tight].find(isFraction) ??
    fixedSums(copy(equations), columns.length).find(isFraction) ??
    fixedSums([...equations, ...tight], columns.length)
      .filter(isSmall)
      .find(isFraction) ??
    unit;

  // The naturals have no negative coefficients, so those go to the other side.
  const floor = floorOfFraction(columns, sum)!;
  const side = (sign: bigint): Term =>
    columns.reduce(
      (rest, column, i) => {
        if (sign * sum[i] <= 0n) return rest;
        const coefficient = lattice.literal(sign * sum[i]);
        const summand = binary(lattice.times, coefficient, counterpart(lattice, column)!);
        return binary(lattice.plus, summand, rest);
      },
      lattice.literal(sign * floor < 0n ? -sign * floor : 0n),
    );
  return binary(lattice.le, side(1n), side(-1n));
}
