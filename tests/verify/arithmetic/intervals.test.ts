import fc from 'fast-check';
import { expect, test } from 'vitest';
import { alphaEqual, apply, variable } from '../../../src/kernel/index.ts';
import { Rational } from '../../../src/logic/arithmetic/rational.ts';
import { binary, libraryTerm } from '../../../src/logic/arithmetic/schemas.ts';
import { numeral } from '../../../src/logic/terms/numerals.ts';
import { Arithmetic, compareFloats } from '../../../src/verify/arithmetic/index.ts';
import { floats, magnitudes, precisions } from './generators.ts';
import { rounded, RUNS, stated, theory, valueOf } from './support.ts';

const arithmetic = new Arithmetic(theory);
const anyInterval = fc
  .tuple(floats(arithmetic), floats(arithmetic))
  .map((ends) => arithmetic.interval(...ends.sort(compareFloats)));
const between = (lo, hi) =>
  arithmetic.interval(arithmetic.fromNumber(lo), arithmetic.fromNumber(hi));

const ends = ({ lo, hi }) => [valueOf(lo), valueOf(hi)];
const pair = (interval) => [',', ...ends(interval).map(String)];
const holdsZero = ({ lo, hi }) => lo.mantissa <= 0n && hi.mantissa >= 0n;
const [ZERO, ONE] = [new Rational(0n), new Rational(1n)];

/** The theorem is `head …` and then the narrowest interval of that precision around the values. */
function expectHull({ interval, theorem }, head, values, digits = 100) {
  values.sort((x, y) => x.compare(y));
  const hull = [
    ',',
    `${rounded(values[0], digits, 'down')}`,
    `${rounded(values.at(-1), digits, 'up')}`,
  ];
  expect(stated(theorem)).toEqual([...head, hull]);
  expect(pair(interval)).toEqual(hull);
  expect(alphaEqual(interval.term, arithmetic.interval(interval.lo, interval.hi).term)).toBe(true);
}

test.each([
  ['add', 'real_add', 'plus'],
  ['subtract', 'real_sub', 'minus'],
  ['multiply', 'real_mul', 'times'],
  ['divide', 'real_div', 'over'],
])('%s gives the narrowest enclosure', (method, operator, exact) => {
  const property = fc.property(anyInterval, anyInterval, precisions, (a, b, digits) => {
    const result = arithmetic[method](a, b, digits);
    if (method === 'divide' && holdsZero(b)) return void expect(result).toBeNull();
    const corners = ends(a).flatMap((x) => ends(b).map((y) => x[exact](y)));
    expectHull(result, ['maps_into2', operator, pair(a), pair(b)], corners, digits);
  });
  fc.assert(property, RUNS);
});

/** Where a function that is monotone on each side of zero can have its extremes. */
const landmarks = (a) => [...ends(a), ...(holdsZero(a) ? [ZERO] : [])];

test.each([
  ['negate', 'real_neg', (x) => x.negated(), false],
  ['abs', 'real_abs', (x) => x.abs(), false],
  ['sign', 'real_sgn', (x) => new Rational(BigInt(x.sign)), false],
  ['round', 'I', (x) => x, true],
  ['invert', 'real_inv', (x) => ONE.over(x), true],
])('%s gives the narrowest enclosure', (method, operator, exact, rounds) => {
  const property = fc.property(anyInterval, precisions, (a, digits) => {
    const result = arithmetic[method](a, digits);
    if (method === 'invert' && holdsZero(a)) return void expect(result).toBeNull();
    const values = landmarks(a).map(exact);
    expectHull(result, ['maps_into', operator, pair(a)], values, rounds ? digits : undefined);
  });
  fc.assert(property, RUNS);
});

test('a power gives the narrowest enclosure, across zero too', () => {
  const property = fc.property(anyInterval, fc.nat(9), precisions, (a, n, digits) => {
    const power = (x) => new Rational(x.numerator ** BigInt(n), x.denominator ** BigInt(n));
    const head = ['maps_into', ['to_power', `${n}`], pair(a)];
    expectHull(arithmetic.power(a, n, digits), head, landmarks(a).map(power), digits);
  });
  fc.assert(property, RUNS);
});

test('a large power takes few steps', () => {
  const { lo, hi } = arithmetic.power(between(10, 10), 2_000_000_000, 2).interval;
  expect([lo.mantissa, lo.exponent, compareFloats(lo, hi)]).toEqual([1n, 1_000_000_000, 0]);
});

test('a root is bounded by the roots of the ends', () => {
  const property = fc.property(anyInterval, precisions, (a, digits) => {
    const lo = arithmetic.sqrtFloat(a.lo, digits, 'down').value;
    const hi = arithmetic.sqrtFloat(a.hi, digits, 'up').value;
    expectHull(arithmetic.sqrt(a, digits), ['maps_into', 'sqrt', pair(a)], ends({ lo, hi }));
  });
  fc.assert(property, RUNS);
});

const whole = (n) => apply(libraryTerm(theory, 'real_of_num'), numeral(theory, n));
const decimal = (x, y) =>
  binary(libraryTerm(theory, 'DECIMAL'), numeral(theory, x), numeral(theory, y));

test('a literal is enclosed', () => {
  const property = fc.property(magnitudes(8), fc.nat(9), precisions, (n, places, digits) => {
    const scale = 10n ** BigInt(places);
    const integer = arithmetic.literal(whole(n), digits);
    expectHull(integer, ['interval_arith', `${n}`], [new Rational(n)], digits);
    expect(alphaEqual(integer.theorem.conclusion.fn.arg, whole(n))).toBe(true);
    const head = ['interval_arith', ['DECIMAL', `${n}`, `${scale}`]];
    expectHull(
      arithmetic.literal(decimal(n, scale), digits),
      head,
      [new Rational(n, scale)],
      digits,
    );
  });
  fc.assert(property, { ...RUNS, numRuns: 200 });
  const others = [variable('x', whole(0n).type), decimal(1n, 0n), arithmetic.fromNumber(2).term];
  for (const term of others) expect(arithmetic.literal(term, 2)).toBeNull();
});

test('a fact applies to enclosed terms', () => {
  const [x, y] = [2n, 3n].map((n) => arithmetic.literal(whole(n), 2));
  const sum = arithmetic.applyFact(arithmetic.add(x.interval, y.interval, 2), x, y);
  const { theorem } = arithmetic.applyFact(arithmetic.power(sum.interval, 2, 2), sum);
  const subject = ['to_power', '2', ['real_add', '2', '3']];
  expect(stated(theorem)).toEqual(['interval_arith', subject, [',', '25', '25']]);
});

test('the cache keeps a repeated result, for that operation and precision alone', () => {
  const product = (own, digits) => own.multiply(between(1.01, 2), between(3.03, 4), digits);
  product(arithmetic, 3);
  expect(product(arithmetic, 3)).toBe(product(arithmetic, 3));
  expect(pair(product(arithmetic, 1).interval)).toEqual([',', '3', '8']);
  const sum = arithmetic.add(between(1.01, 2), between(3.03, 4), 3);
  expect(pair(sum.interval)).toEqual([',', '101/25', '6']);
  const uncached = new Arithmetic(theory, { cache: false });
  product(uncached, 3);
  expect(product(uncached, 3)).not.toBe(product(uncached, 3));
});
