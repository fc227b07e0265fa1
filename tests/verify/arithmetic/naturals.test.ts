import fc from 'fast-check';
import { expect, test } from 'vitest';
import { alphaEqual } from '../../../src/kernel/index.ts';
import { numeral } from '../../../src/logic/terms/numerals.ts';
import { largeNaturals } from '../../../src/verify/arithmetic/index.ts';
import { magnitudes } from './generators.ts';
import { RUNS, stated, theory } from './support.ts';

const naturals = largeNaturals(theory);
const forPairs = (check) => fc.assert(fc.property(magnitudes(11), magnitudes(11), check), RUNS);

function expectResult({ value, theorem }, operator, m, n, result) {
  expect(stated(theorem)).toEqual(['=', [operator, `${m}`, `${n}`], `${result}`]);
  expect(value.value).toBe(result);
  expect(alphaEqual(theorem.rhs, naturals.natural(result).term)).toBe(true);
  expect(alphaEqual(theorem.rhs, value.term)).toBe(true);
}

function checkOperations(m, n) {
  const [a, b] = [naturals.natural(m), naturals.natural(n)];
  expectResult(naturals.add(a, b), '+', m, n, m + n);
  expectResult(naturals.multiply(a, b), '*', m, n, m * n);
  expectResult(naturals.subtract(a, b), '-', m, n, m > n ? m - n : 0n);
  if (n === 0n) return;
  const { quotient, remainder } = naturals.divide(a, b);
  expectResult(quotient, 'DIV', m, n, m / n);
  expectResult(remainder, 'MOD', m, n, m % n);
}

test('sums, products, differences and quotients agree with BigInt', () => {
  forPairs(checkOperations);
});

test('every pair of lengths works with the largest digits', () => {
  for (let i = 0n; i <= 9n; i++)
    for (let j = 0n; j <= 9n; j++) checkOperations(100n ** i - 1n, 100n ** j - 1n);
});

test('numbers of 500 digits do not overflow the stack', () => {
  checkOperations(7n ** 1200n, 3n ** 40n);
  checkOperations(3n ** 40n, 7n ** 1200n);
});

test('a comparison is proved just when it is true', () => {
  const check = (m, n) => {
    const [a, b] = [naturals.natural(m), naturals.natural(n)];
    const [le, lt] = [naturals.lessOrEqual(a, b), naturals.less(a, b)];
    expect(le && stated(le)).toEqual(m <= n ? ['<=', `${m}`, `${n}`] : null);
    expect(lt && stated(lt)).toEqual(m < n ? ['<', `${m}`, `${n}`] : null);
  };
  forPairs((m, n) => [n, m, m + 1n].forEach((other) => check(m, other)));
});

test('ordinary numerals convert both ways', () => {
  forPairs((m) => {
    const { value, theorem } = naturals.fromNumeral(numeral(theory, m));
    expect(value.value).toBe(m);
    expect(alphaEqual(theorem.lhs, numeral(theory, m))).toBe(true);
    expect(alphaEqual(theorem.rhs, value.term)).toBe(true);
    expect(alphaEqual(naturals.toNumeral(value).rhs, numeral(theory, m))).toBe(true);
  });
  expect(naturals.fromNumeral(naturals.natural(5n).term)).toBeNull();
});

test('a negative number and a zero divisor are refused', () => {
  expect(() => naturals.natural(-1n)).toThrow('-1 is not a natural number');
  expect(() => naturals.divide(naturals.natural(1n), naturals.natural(0n))).toThrow('by 0');
});
