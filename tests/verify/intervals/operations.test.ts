import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { libraryTerm } from '../../../src/logic/arithmetic/schemas.ts';
import { parseTerm } from '../../../src/logic/syntax/index.ts';
import {
  arithmetic,
  between,
  expectStatement,
  expectTight,
  floats,
  forAll,
  parse,
  preciseFor,
  theory,
  valueOf,
} from './reference.ts';

const ends = fc.oneof(floats(6, -1, 2), floats(3, -8, 8));
const ranges = fc.tuple(ends, ends).map(([a, b]) => between(a, b));
const precisions = fc.integer({ min: 1, max: 8 });
const holdsZero = ({ lo, hi }) => lo.mantissa <= 0n && hi.mantissa >= 0n;

/** Each operation is monotone on either side of zero, so its extremes are at these points. */
function extremes(a, digits) {
  const Precise = preciseFor(digits + 20);
  return [a.lo, a.hi, ...(holdsZero(a) ? [arithmetic.zero] : [])].map((x) => valueOf(x, Precise));
}

describe('an interval operation encloses its values, to the last place', () => {
  test.each([
    ['add', 'real_add', 'plus'],
    ['subtract', 'real_sub', 'minus'],
    ['multiply', 'real_mul', 'times'],
    ['divide', 'real_div', 'div'],
  ])('%s', (operation, constant, reference) => {
    forAll(100, ranges, ranges, precisions, (a, b, digits) => {
      const result = arithmetic[operation](a, b, digits);
      expect(result === null).toBe(operation === 'divide' && holdsZero(b));
      if (!result) return;
      expectStatement(result, 'maps_into2', libraryTerm(theory, constant), a.term, b.term);
      const seconds = extremes(b, digits);
      const values = extremes(a, digits).flatMap((x) => seconds.map((y) => x[reference](y)));
      expectTight(result.interval, values, digits, 1);
    });
  });

  test.each([
    ['invert', 'real_inv', (x) => x.pow(-1)],
    ['sqrt', 'sqrt', (x) => x.abs().sqrt().times(x.s)],
    ['round', 'I:real->real', (x) => x],
  ])('%s', (operation, constant, reference) => {
    forAll(66, ranges, precisions, (a, digits) => {
      const result = arithmetic[operation](a, digits);
      expect(result === null).toBe(operation === 'invert' && holdsZero(a));
      if (!result) return;
      expectStatement(result, 'maps_into', parseTerm(theory, constant), a.term);
      expectTight(result.interval, extremes(a, digits).map(reference), digits, 1);
    });
  });

  test.each([
    ['negate', 'real_neg', (x) => x.neg()],
    ['abs', 'real_abs', (x) => x.abs()],
    ['sign', 'real_sgn', (x) => (x.isZero() ? x : x.div(x.abs()))],
  ])('%s, exactly', (operation, constant, reference) => {
    forAll(40, ranges, (a) => {
      const result = arithmetic[operation](a);
      expectStatement(result, 'maps_into', libraryTerm(theory, constant), a.term);
      expectTight(result.interval, extremes(a, 6).map(reference), 6, 0);
    });
  });

  test('power', () => {
    forAll(80, ranges, fc.integer({ min: 0, max: 9 }), precisions, (a, n, digits) => {
      const result = arithmetic.power(a, n, digits);
      expectStatement(result, 'maps_into', parseTerm(theory, `to_power ${n}`), a.term);
      const values = extremes(a, digits + 40).map((x) => x.pow(n));
      expectTight(result.interval, values, digits, 1 + n);
    });
  });

  test('literal', () => {
    const decimals = fc.stringMatching(/^[0-9]{1,12}$/);
    forAll(40, decimals, fc.option(decimals), precisions, (whole, fraction, digits) => {
      const text = fraction === null ? `&${BigInt(whole)}` : `#${BigInt(whole)}.${fraction}`;
      const result = arithmetic.literal(parse(text), digits);
      expectStatement(result, 'interval_arith', parse(text));
      expectTight(result.interval, [new (preciseFor(digits))(text.slice(1))], digits, 1);
    });
  });
});
