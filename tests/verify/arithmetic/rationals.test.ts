import fc from 'fast-check';
import { expect, test } from 'vitest';
import { alphaEqual, apply, variable } from '../../../src/kernel/index.ts';
import { Rational } from '../../../src/logic/arithmetic/rational.ts';
import { binary, libraryTerm } from '../../../src/logic/arithmetic/schemas.ts';
import { numeral } from '../../../src/logic/terms/numerals.ts';
import {
  evaluateExactly,
  integerValue,
  largeIntegers,
} from '../../../src/verify/arithmetic/index.ts';
import { integers, magnitudes } from './generators.ts';
import { RUNS, stated, theory } from './support.ts';

const constant = (name) => libraryTerm(theory, name);
const whole = (n) =>
  n < 0n
    ? apply(constant('real_neg'), whole(-n))
    : apply(constant('real_of_num'), numeral(theory, n));

test('sums, products and negations of integers agree with BigInt', () => {
  const large = largeIntegers(theory);
  const expectResult = ({ value, theorem }, subject, result) => {
    expect(stated(theorem)).toEqual(['=', subject, `${result}`]);
    expect(integerValue(value)).toBe(result);
    expect(alphaEqual(theorem.rhs, large.integer(result).term)).toBe(true);
  };
  const property = fc.property(integers(6), integers(6), (m, n) => {
    const [a, b] = [large.integer(m), large.integer(n)];
    expectResult(large.add(a, b), ['real_add', `${m}`, `${n}`], m + n);
    expectResult(large.add(a, large.integer(-m)), ['real_add', `${m}`, `${-m}`], 0n);
    expectResult(large.multiply(a, b), ['real_mul', `${m}`, `${n}`], m * n);
    expectResult(large.negate(a), ['real_neg', `${m}`], -m);
    expect(alphaEqual(large.toLiteral(a).rhs, whole(m))).toBe(true);
  });
  fc.assert(property, RUNS);
});

const OPERATORS = { real_add: 'plus', real_sub: 'minus', real_mul: 'times', real_div: 'over' };

/** Terms with their values. */
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    integers(3).map((n) => [whole(n), new Rational(n)]),
    magnitudes(2).map((n) => [
      binary(constant('DECIMAL'), numeral(theory, n), numeral(theory, 100n)),
      new Rational(n, 100n),
    ]),
    fc
      .tuple(fc.constantFrom(...Object.keys(OPERATORS)), tie('expression'), tie('expression'))
      .filter(([name, , [, y]]) => name !== 'real_div' || y.sign !== 0)
      .map(([name, [s, x], [t, y]]) => [binary(constant(name), s, t), x[OPERATORS[name]](y)]),
    fc
      .tuple(tie('expression'), fc.bigInt(0n, 3n))
      .map(([[s, x], n]) => [
        binary(constant('real_pow'), s, numeral(theory, n)),
        new Rational(x.numerator ** n, x.denominator ** n),
      ]),
  ),
}));

test('a rational term evaluates to its lowest terms', () => {
  const property = fc.property(expression, ([term, { numerator, denominator }]) => {
    const { hypotheses, lhs, rhs } = evaluateExactly(theory, term);
    const fraction = binary(constant('real_div'), whole(numerator), whole(denominator));
    expect(hypotheses).toEqual([]);
    expect(alphaEqual(lhs, term)).toBe(true);
    expect(alphaEqual(rhs, denominator === 1n ? whole(numerator) : fraction)).toBe(true);
  });
  fc.assert(property, { ...RUNS, numRuns: 200 });
});

test('a zero divisor and a variable are refused', () => {
  const inverse = (term) => evaluateExactly(theory, apply(constant('real_inv'), term));
  expect(() => inverse(whole(0n))).toThrow('is 0, and cannot be a divisor');
  expect(() => inverse(variable('x', whole(0n).type))).toThrow('x is not made of numerals');
});
