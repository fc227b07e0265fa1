// Seeded linear programs whose numbers are short decimals.
import { Rational } from '../../src/logic/arithmetic/rational.ts';

export function seededIntegers(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (least, most) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return least + Math.floor((state / 2 ** 32) * (most - least + 1));
  };
}

const tenths = (count) => new Rational(BigInt(count), 10n);

/**
 * Ranges of every kind lie around a hidden point, and many touch it, so most programs are feasible
 * and degenerate. `strays` rows in a hundred are moved off the point. With `bounded`, the objective
 * is a combination of sides that exist.
 */
export function randomProgram(seed, { width, height, strays = 0, bounded = false, perRow = 4 }) {
  const next = seededIntegers(seed);
  const point = Array.from({ length: width }, () => next(-5, 5));
  const around = (centre, kind) => ({
    lower:
      kind === 'upper' || kind === 'free'
        ? null
        : tenths(centre - (kind === 'fixed' ? 0 : next(0, 3) * 17)),
    upper:
      kind === 'lower' || kind === 'free'
        ? null
        : tenths(centre + (kind === 'fixed' ? 0 : next(0, 3) * 13)),
  });
  const pick = (kinds) => kinds[next(0, kinds.length - 1)];
  const columns = point.map((value, index) => ({
    name: `x${index}`,
    integer: false,
    ...around(
      10 * value,
      pick(['lower', 'lower', 'lower', 'upper', 'both', 'both', 'both', 'free', 'fixed']),
    ),
  }));
  const costs = point.map(() => (bounded ? 0 : next(-30, 30)));
  const weightFor = ({ lower, upper }) => next(lower ? -2 : 0, upper ? 2 : 0);
  const rows = Array.from({ length: height }, (_, index) => {
    const used = new Set(Array.from({ length: next(1, perRow) }, () => next(0, width - 1)));
    const terms = [...used].map((column) => [column, next(1, 40) * pick([1, -1])]);
    const value = terms.reduce((sum, [column, count]) => sum + count * point[column], 0);
    const centre = value + (next(0, 99) < strays ? next(-200, 200) : 0);
    const range = around(
      centre,
      pick(['lower', 'lower', 'upper', 'upper', 'upper', 'both', 'fixed']),
    );
    const weight = bounded ? weightFor(range) : 0;
    for (const [column, count] of terms) costs[column] += weight * count;
    const entries = terms.map(([column, count]) => ({ column, coefficient: tenths(count) }));
    return { name: `r${index}`, entries, ...range };
  });
  const sense = pick(['maximize', 'minimize']);
  const entries = costs.map((cost, column) => {
    const total = cost + (bounded ? 7 * weightFor(columns[column]) : 0);
    return { column, coefficient: tenths(sense === 'maximize' ? total : -total) };
  });
  return { columns, rows, objective: { sense, entries, constant: tenths(0) } };
}
