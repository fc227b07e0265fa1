import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { goalsAfter } from '../../support/check.ts';
import { applied, converted } from './support.ts';

const truth = (value: boolean) => (value ? 'T' : 'F');

const OPERATORS: [string, string, (m: bigint, n: bigint) => bigint | string][] = [
  ['ADD', '+', (m, n) => m + n],
  ['SUB', '-', (m, n) => (m > n ? m - n : 0n)],
  ['MULT', '*', (m, n) => m * n],
  ['DIV', 'DIV', (m, n) => (n === 0n ? 0n : m / n)],
  ['MOD', 'MOD', (m, n) => (n === 0n ? m : m % n)],
  ['EQ', '=', (m, n) => truth(m === n)],
  ['LE', '<=', (m, n) => truth(m <= n)],
  ['LT', '<', (m, n) => truth(m < n)],
  ['GE', '>=', (m, n) => truth(m >= n)],
  ['GT', '>', (m, n) => truth(m > n)],
];

// Runs of ones and of zeros exercise the carries, and operands of different lengths the ends.
const natural = fc.oneof(
  fc.bigInt(0n, 20n),
  fc.bigInt(0n, 10n ** 6n),
  fc.bigInt(0n, 10n ** 30n),
  fc.tuple(fc.bigInt(0n, 90n), fc.bigInt(0n, 1n)).map(([bits, less]) => 2n ** bits - less),
);
const small = [0n, 1n, 2n, 3n, 15n, 16n];
const pairs = [
  ...small.flatMap((m) => small.map((n) => [m, n])),
  ...fc.sample(fc.tuple(natural, natural), { seed: 1, numRuns: 150 }),
];

describe('numerals', () => {
  it.each(OPERATORS)('NUM_%s_CONV agrees with bigint', (name, symbol, compute) => {
    const terms = pairs.map(([m, n]) => `${m} ${symbol} ${n}`);
    const expected = pairs.map(([m, n], i) => {
      const value = compute(m, n);
      return { statement: `${terms[i]} ${typeof value === 'string' ? '<=>' : '='} ${value}` };
    });
    expect(applied(`NUM_${name}_CONV`, terms)).toEqual(expected);
  });

  it('evaluates the operators that are written before their operands', () => {
    const cases = pairs.flatMap(([m, n]) => [
      [`SUC ${m}`, m + 1n],
      [`PRE ${m}`, m === 0n ? 0n : m - 1n],
      [`EVEN ${m}`, truth(m % 2n === 0n)],
      [`ODD ${m}`, truth(m % 2n === 1n)],
      [`MAX ${m} ${n}`, m > n ? m : n],
      [`MIN ${m} ${n}`, m < n ? m : n],
      [`${m % 1000n} EXP ${n % 20n}`, (m % 1000n) ** (n % 20n)],
    ]);
    const terms = cases.map(([term]) => `${term}`);
    expect(converted('NUM_RED_CONV', terms)).toEqual(cases.map(([, value]) => `${value}`));
  });

  it('evaluates factorials', () => {
    expect(converted('NUM_FACT_CONV', ['FACT 0', 'FACT 1', 'FACT 25'])).toEqual([
      '1',
      '1',
      '15511210043330985984000000',
    ]);
  });

  it('applies only to its own operator, on numerals', () => {
    const terms = ['2 * 3', 'n + 1', '(1 + 1) + 1', '(+) 1', '5'];
    expect(converted('NUM_ADD_CONV', terms)).toEqual(terms.map(() => null));
  });

  it('leaves alone a value that is too large to write', () => {
    const terms = ['2 EXP 1000000000000', 'FACT 1000000'];
    expect(converted('NUM_REDUCE_CONV', terms)).toEqual(terms);
    expect(converted('NUM_REDUCE_CONV', ['1 EXP 1000000000000'])).toEqual(['1']);
  });

  it('reduces at depth, and carries truth values through conditionals', () => {
    const terms = ['if 3 < 2 + 2 then 2 EXP (9 DIV 2) else x', 'f (x + 2 * 3) + 0', 'x + y'];
    expect(converted('NUM_REDUCE_CONV', terms)).toEqual(['16', 'f (x + 6) + 0', 'x + y']);
    expect(goalsAfter('1 + 1 = 2 /\\ (!n. n < 2 * 2)', '"NUM_REDUCE_TAC".')).toEqual(['!n. n < 4']);
  });

  it('writes a numeral as a successor', () => {
    expect(converted('num_CONV', ['1', '16', '0', 'n:num'])).toEqual([
      'SUC 0',
      'SUC 15',
      null,
      null,
    ]);
  });

  it('multiplies out polynomials', () => {
    const terms = ['(y + x + 1) EXP 2', 'x * 0 + 2 * 3', 'y * x * y + 1 * x'];
    expect(converted('NUM_NORMALIZE_CONV', terms)).toEqual([
      'x EXP 2 + 2 * x * y + y EXP 2 + 2 * x + 2 * y + 1',
      '6',
      'x * y EXP 2 + x',
    ]);
  });
});
