import fc from 'fast-check';
import { expect, test } from 'vitest';
import { alphaEqual, inferenceCount } from '../../../src/kernel/index.ts';
import { Arithmetic, compareFloats, toNumber } from '../../../src/verify/arithmetic/index.ts';
import { directions, floats, precisions } from './generators.ts';
import { hundredTo, read, rounded, RUNS, stated, theory, valueOf } from './support.ts';

const arithmetic = new Arithmetic(theory);
const anyFloat = floats(arithmetic);

const OPERATIONS = [
  ['addFloats', 'real_add', 'plus'],
  ['subtractFloats', 'real_sub', 'minus'],
  ['multiplyFloats', 'real_mul', 'times'],
  ['divideFloats', 'real_div', 'over'],
];

function expectBound({ value, theorem }, subject, direction) {
  const sides = [subject, `${valueOf(value)}`];
  expect(stated(theorem)).toEqual(['real_le', ...(direction === 'up' ? sides : sides.reverse())]);
  expect(value.mantissa === 0n || value.mantissa % 100n !== 0n).toBe(true);
  expect(alphaEqual(value.term, arithmetic.float(value.mantissa, value.exponent).term)).toBe(true);
}

function checkOperation([method, operator, exact], a, b, digits, direction) {
  if (exact === 'over' && b.mantissa === 0n) return;
  const [x, y] = [valueOf(a), valueOf(b)];
  const result = arithmetic[method](a, b, digits, direction);
  expect(`${valueOf(result.value)}`).toBe(`${rounded(x[exact](y), digits, direction)}`);
  expectBound(result, [operator, `${x}`, `${y}`], direction);
}

test.each(OPERATIONS)('%s rounds the exact result once', (...operation) => {
  const property = fc.property(anyFloat, anyFloat, precisions, directions, (a, b, ...rest) => {
    checkOperation(operation, a, b, ...rest);
    checkOperation(operation, a, a, ...rest);
  });
  fc.assert(property, { ...RUNS, numRuns: 1000 });
});

test('a root is the nearest number on its side', () => {
  const signedSquare = (x) => x.times(x.abs());
  const check = (a, digits) => {
    const [lo, hi] = ['down', 'up'].map((direction) => {
      const result = arithmetic.sqrtFloat(a, digits, direction);
      expectBound(result, ['sqrt', `${valueOf(a)}`], direction);
      return valueOf(result.value);
    });
    const exact = [lo, hi].some((end) => signedSquare(end).compare(valueOf(a)) === 0);
    const next = exact ? lo : rounded(lo.plus(hundredTo(-60)), digits, 'up');
    expect([`${lo}`, `${hi}`]).toEqual([`${rounded(lo, digits, 'down')}`, `${next}`]);
  };
  const property = fc.property(anyFloat, precisions, (a, digits) => {
    check(a, digits);
    check(arithmetic.float(a.mantissa ** 2n, a.exponent), digits);
  });
  fc.assert(property, RUNS);
});

test('a comparison is proved just when it is true', () => {
  const check = (a, b) => {
    const [x, y] = [valueOf(a), valueOf(b)];
    const [le, lt] = [arithmetic.lessOrEqual(a, b), arithmetic.less(a, b)];
    expect(compareFloats(a, b)).toBe(x.compare(y));
    expect(le && stated(le)).toEqual(x.compare(y) <= 0 ? ['real_le', `${x}`, `${y}`] : null);
    expect(lt && stated(lt)).toEqual(x.compare(y) < 0 ? ['real_lt', `${x}`, `${y}`] : null);
  };
  const property = fc.property(anyFloat, anyFloat, (a, b) => {
    const longer = arithmetic.float(100n * a.mantissa + 1n, a.exponent - 1);
    for (const other of [a, b, longer]) check(a, other);
  });
  fc.assert(property, RUNS);
});

test('the sum of numbers far apart costs no more for being farther', () => {
  const cost = (exponent) => {
    const before = inferenceCount();
    const [large, small] = [arithmetic.float(1n, exponent), arithmetic.float(1n, -exponent)];
    const { value } = arithmetic.addFloats(large, small, 3, 'up');
    expect([value.mantissa, value.exponent]).toEqual([10001n, exponent - 2]);
    return inferenceCount() - before;
  };
  expect(Math.max(cost(500), cost(500_000_000))).toBeLessThan(2000);
});

test('nothing underflows', () => {
  const tiny = arithmetic.float(3n, -1_000_000);
  const { value } = arithmetic.multiplyFloats(tiny, tiny, 2, 'down');
  expect([value.mantissa, value.exponent]).toEqual([9n, -2_000_000]);
});

test('mantissas of 500 digits do not overflow the stack', () => {
  const [a, b] = [arithmetic.float(7n ** 1200n, -500), arithmetic.float(-(3n ** 20n), -480)];
  for (const operation of OPERATIONS) checkOperation(operation, a, b, 500, 'up');
  expect(arithmetic.round(arithmetic.interval(a, a), 1).interval.hi.mantissa).toBe(2n);
});

test('a JavaScript number survives the round trip', () => {
  const property = fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (x) => {
    const float = arithmetic.fromNumber(x);
    expect(toNumber(float)).toBe(x + 0);
    expect(`${read(float.term)}`).toBe(`${valueOf(float)}`);
  });
  fc.assert(property, RUNS);
});

test.each([0, 1, -0.0125, 0.1, 1200, 10.5, 1.5e-300, 2e100])('%s is read back exactly', (x) => {
  expect(toNumber(arithmetic.fromNumber(x))).toBe(x);
});

test('what is not a number is refused', () => {
  expect(() => arithmetic.fromNumber(NaN)).toThrow('NaN is not a real number');
  expect(() => arithmetic.float(1n, 0.5)).toThrow('0.5 cannot be an exponent');
  const one = arithmetic.fromNumber(1);
  expect(() => arithmetic.divideFloats(one, arithmetic.zero, 2, 'up')).toThrow('divided by 0');
});
