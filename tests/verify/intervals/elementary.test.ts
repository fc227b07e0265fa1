import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { libraryTerm } from '../../../src/logic/arithmetic/schemas.ts';
import { toNumber } from '../../../src/verify/arithmetic/index.ts';
import {
  between,
  expectStatement,
  expectTight,
  floatOf,
  floats,
  forAll,
  intervals,
  preciseFor,
  theory,
  valueOf,
} from './reference.ts';

const REFERENCES = {
  atn: 'atan',
  asn: 'asin',
  acs: 'acos',
  exp: 'exp',
  log: 'ln',
  sin: 'sin',
  cos: 'cos',
};
const UNITS = 4;

/** The values at the ends, and at the crests and troughs between them. */
function extremes(name, a, digits) {
  const Precise = preciseFor(digits);
  const [lo, hi] = [a.lo, a.hi].map((end) => valueOf(end, Precise));
  const values = (lo.eq(hi) ? [lo] : [lo, hi]).map((x) => x[REFERENCES[name]]());
  if (name !== 'sin' && name !== 'cos') return values;
  const halfTurns = (x) => x.div(Precise.acos(-1)).minus(name === 'sin' ? 0.5 : 0);
  const first = halfTurns(lo).ceil();
  const turning = [first, first.plus(1)].filter((n) => n.lte(halfTurns(hi)));
  return [...values, ...turning.map((n) => new Precise(n.mod(2).isZero() ? 1 : -1))];
}

function expectEnclosed(name, a, digits) {
  const result = intervals.elementary(name, a, digits);
  expectStatement(result, 'maps_into', libraryTerm(theory, name), a.term);
  expectTight(result.interval, extremes(name, a, digits), digits, UNITS);
  if (name !== 'sin' && name !== 'cos') return;
  for (const end of [result.interval.lo, result.interval.hi])
    expect(valueOf(end).abs().lte(1)).toBe(true);
}

const range = (from, to = from) => between(floatOf(from), floatOf(to));

const ARGUMENTS = {
  atn: fc.oneof(floats(5, 0, 1), floats(4, -9, 9)),
  asn: floats(5, -1, 0),
  acs: floats(5, -1, 0),
  exp: fc.oneof(floats(5, 0, 1), floats(4, -5, 2)),
  log: fc.oneof(floats(5, 0, 1), floats(4, -20, 20)).filter((x) => x.mantissa > 0n),
  sin: fc.oneof(floats(5, 0, 1), floats(4, -5, 4)),
  cos: fc.oneof(floats(5, 0, 1), floats(4, -5, 4)),
};

describe('an elementary function is enclosed to a few last places', () => {
  test.each(Object.keys(ARGUMENTS))('%s', (name) => {
    forAll(10, ARGUMENTS[name], ARGUMENTS[name], fc.integer({ min: 1, max: 5 }), (a, b, digits) =>
      expectEnclosed(name, between(a, b), digits),
    );
  });

  test.each(['sin', 'cos'])('%s on every part of a turn', (name) => {
    const hundredths = (min, max) => fc.noBias(fc.integer({ min, max }));
    forAll(20, hundredths(-800, 800), hundredths(0, 650), (start, width) =>
      expectEnclosed(name, range(`${start}e-2`, `${start + width}e-2`), 2),
    );
  });

  test.each([
    ['log', '1'],
    ['log', '0.99999999999999', '1.00000000000001'],
    ['log', '0.9987', '1.0345'],
    ['log', '1e-1000', '1e1000'],
    ['sin', '3.14159265358979323846', '3.14159265358979323847'],
    ['sin', '0'],
    ['sin', '-1e-100', '1e-100'],
    ['sin', '1e22'],
    ['sin', '1.5707', '1.57079632679'],
    ['cos', '1.5707963267948966'],
    ['cos', '0'],
    ['cos', '1e-30', '1e-9'],
    ['cos', '-3', '0'],
    ['cos', '-1e9', '1e9'],
    ['acs', '0.99999999999999', '1'],
    ['acs', '-1', '-0.99999999999999'],
    ['acs', '-1', '1'],
    ['asn', '-1', '0.99999999999999'],
    ['asn', '1e-40', '1'],
    ['atn', '-1e-400', '1e20'],
    ['atn', '0'],
    ['exp', '-1e6', '123456.789'],
    ['exp', '-1e-20', '0'],
  ])('%s near a zero, an extreme or a limit: %s', (name, ...ends) => {
    for (const digits of [1, 3]) expectEnclosed(name, range(...ends), digits);
  });

  test.each(Object.keys(ARGUMENTS))('%s beyond the table of polynomials', (name) => {
    expectEnclosed(name, range('0.87654321'), 10);
  });

  test('the arctangent of a number that no double holds', () => {
    const { lo, hi } = intervals.elementary('atn', range('1e400'), 3).interval;
    expect([toNumber(lo), toNumber(hi)]).toEqual([1.5707, 1.5708]);
  });
});

test.each([
  ['log', '0', '1'],
  ['log', '-2', '-1'],
  ['asn', '0', '1.0000000001'],
  ['acs', '-1.0000000001', '0'],
  ['exp', '0', '1e50'],
  ['sin', '1e500', '1e500'],
])('%s is refused from %s to %s', (name, from, to) => {
  expect(intervals.elementary(name, range(from, to), 3)).toBeNull();
});
