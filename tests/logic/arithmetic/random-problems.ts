// Random statements about three bounded whole numbers, each with its meaning.
import fc from 'fast-check';

/** The values of the variables, as multiples of `1 / unit`. */
type Point = Record<string, number>;
export interface Expression<T> {
  text: string;
  at: (point: Point) => T;
}
type Operator = [
  write: (a: string, b: string) => string,
  compute: (a: number, b: number) => number,
];

export interface Signature {
  literal: (value: number) => string;
  /** The least and the greatest value of a variable. */
  range: [number, number];
  operators: Operator[];
}

export const VARIABLES = ['x', 'y', 'z'];

const RELATIONS: [string, (a: number, b: number) => boolean][] = [
  ['=', (a, b) => a === b],
  ['<', (a, b) => a < b],
  ['<=', (a, b) => a <= b],
  ['>', (a, b) => a > b],
  ['>=', (a, b) => a >= b],
];
const CONNECTIVES: [string, (p: boolean, q: boolean) => boolean][] = [
  ['/\\', (p, q) => p && q],
  ['\\/', (p, q) => p || q],
  ['==>', (p, q) => !p || q],
  ['<=>', (p, q) => p === q],
];

type Arbitrary<T> = fc.Arbitrary<Expression<T>>;

function terms(signature: Signature, type: string, depth: number): Arbitrary<number> {
  const { literal, operators } = signature;
  const leaf = fc.oneof(
    fc.constantFrom(...VARIABLES).map((name) => ({
      text: `(${name}:${type})`,
      at: (point: Point) => point[name],
    })),
    fc.nat(6).map((value) => ({
      text: `(${literal(value)}:${type})`,
      at: (point: Point) => value * point.unit,
    })),
  );
  if (depth === 0) return leaf;
  const inner = terms(signature, type, depth - 1);
  return fc.oneof(
    leaf,
    fc.tuple(fc.nat(4), inner).map(([factor, a]) => ({
      text: `(${literal(factor)} * ${a.text})`,
      at: (point: Point) => factor * a.at(point),
    })),
    {
      weight: 3,
      arbitrary: fc
        .tuple(fc.constantFrom(...operators), inner, inner)
        .map(([[write, compute], a, b]) => ({
          text: `(${write(a.text, b.text)})`,
          at: (point: Point) => compute(a.at(point), b.at(point)),
        })),
    },
    fc.tuple(comparisons(leaf), inner, inner).map(([c, a, b]) => ({
      text: `(if ${c.text} then ${a.text} else ${b.text})`,
      at: (point: Point) => (c.at(point) ? a : b).at(point),
    })),
  );
}

function joined<T>(
  operators: [string, (a: T, b: T) => boolean][],
  parts: Arbitrary<T>,
): Arbitrary<boolean> {
  return fc.tuple(fc.constantFrom(...operators), parts, parts).map(([[symbol, holds], a, b]) => ({
    text: `(${a.text} ${symbol} ${b.text})`,
    at: (point: Point) => holds(a.at(point), b.at(point)),
  }));
}

const comparisons = (parts: Arbitrary<number>) => joined(RELATIONS, parts);

/** Statements that bound their variables, so that trying every point decides them. */
export function randomProblems(signature: Signature, type: string, seed: number, count: number) {
  const { literal, range } = signature;
  const atom = comparisons(terms(signature, type, 2));
  const negated = atom.map(({ text, at }) => ({ text: `~${text}`, at: (p: Point) => !at(p) }));
  const part = fc.oneof(atom, negated, joined(CONNECTIVES, atom));
  const values = Array.from({ length: range[1] - range[0] + 1 }, (_, i) => range[0] + i);
  const points = values.flatMap((x) =>
    values.flatMap((y) => values.map((z) => ({ x, y, z, unit: 1 }))),
  );
  const bounds = VARIABLES.map(
    (name) => `${literal(range[0])} <= (${name}:${type}) /\\ ${name} <= ${literal(range[1])}`,
  );
  return fc.sample(joined(CONNECTIVES, part), { seed, numRuns: count }).map(({ text, at }) => ({
    text: `${bounds.join(' /\\ ')} ==> ${text}`,
    at,
    valid: points.every(at),
  }));
}
