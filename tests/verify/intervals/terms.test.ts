import { describe as group, expect, test } from 'vitest';
import { assume, inferenceCount } from '../../../src/kernel/index.ts';
import { binary, libraryTerm } from '../../../src/logic/arithmetic/schemas.ts';
import { TimeLimitExceeded, withTimeLimit } from '../../../src/logic/budget.ts';
import { describe, printTerm } from '../../../src/logic/syntax/index.ts';
import { Arithmetic, toNumber } from '../../../src/verify/arithmetic/index.ts';
import { Intervals } from '../../../src/verify/intervals/index.ts';
import {
  between,
  expectStatement,
  expectTight,
  floatOf,
  intervals,
  parse,
  preciseFor,
  theory,
} from './reference.ts';

function complaint(work) {
  try {
    work();
  } catch (error) {
    return describe(theory, error);
  }
  return 'none';
}

function knowing(name, from, to) {
  const subject = parse(name);
  const interval = between(floatOf(from), floatOf(to));
  const theorem = assume(binary(libraryTerm(theory, 'interval_arith'), subject, interval.term));
  return (term) => (term === subject ? { interval, theorem } : null);
}

const ends = ({ interval }) => [toNumber(interval.lo), toNumber(interval.hi)];

function cost(work) {
  const before = inferenceCount();
  work();
  return inferenceCount() - before;
}

group('evaluate', () => {
  test.each([
    ['max x (&1) - min (#0.5) x', [0.5, 3]],
    ['abs x pow 3 / &4 + real_sgn x', [-1, 3]],
    ['--inv (sqrt (x + &2))', [-1, -0.5]],
  ])('%s', (text, expected) => {
    expect(ends(intervals.evaluate(parse(text), 3, knowing('x', '-1', '2')))).toEqual(expected);
  });

  test('keeps nothing that rests on a variable', () => {
    const term = parse('x + &1');
    expect(ends(intervals.evaluate(term, 3, knowing('x', '0', '1')))).toEqual([1, 2]);
    expect(ends(intervals.evaluate(term, 3, knowing('x', '4', '5')))).toEqual([5, 6]);
  });

  test('computes a constant once, and a common subterm once', () => {
    const uncached = new Intervals(new Arithmetic(theory, { cache: false }));
    const known = knowing('x', '0.01', '0.02');
    const costOf = (text) => cost(() => uncached.evaluate(parse(text), 3, known));
    expect(costOf('sqrt (&2)')).toBeGreaterThan(0);
    expect(costOf('sqrt (&2)')).toBe(0);
    costOf('exp x');
    expect(costOf('max (exp x) (exp x)')).toBeLessThan(1.5 * costOf('exp x'));
  });

  test.each([
    ['&1 + y', /variable `y` has no bounds/],
    ['&2 * inv x', /`inv x` may be zero/],
    ['&1 / x', /divisor of `&1 \/ x` may be zero/],
    ['log x', /`log x` may be zero or negative/],
    ['acs x', /`acs x` may lie outside/],
    ['x pow n', /not a numeral/],
    ['f (&1) + &1', /`f \(&1\)` cannot be evaluated/],
  ])('says what is wrong with %s', (text, message) => {
    const known = knowing('x', '-1', '2');
    expect(complaint(() => intervals.evaluate(parse(text), 3, known))).toMatch(message);
  });
});

group('enclose', () => {
  test.each([
    ['pi', 12, (D) => D.acos(-1)],
    ['tan (&1)', 3, (D) => D.tan(1)],
    ['sin (&355)', 3, (D) => D.sin(355)],
    ['inv (exp (inv (&10 pow 20)) - &1)', 3, (D) => D.exp(1e-20).minus(1).pow(-1)],
  ])('%s', (text, digits, reference) => {
    const result = intervals.enclose(parse(text), digits);
    expectStatement(result, 'interval_arith', parse(text));
    expectTight(result.interval, [reference(preciseFor(digits))], digits, 2);
  });

  test('ends on a value that is zero, and on a pole', () => {
    const [lo, hi] = ends(intervals.enclose(parse('sqrt (&2) pow 2 - &2'), 3));
    expect([lo <= 0, 0 <= hi, hi - lo < 1e-100]).toEqual([true, true, true]);
    expect(complaint(() => intervals.enclose(parse('inv (&1 - &1)'), 3))).toMatch(/may be zero/);
  });

  test('obeys the time limit', () => {
    const work = () => intervals.enclose(parse('exp (&1)'), 400);
    expect(() => withTimeLimit(-1, work)).toThrow(TimeLimitExceeded);
  });
});

group('decimalEnclosure', () => {
  test.each([
    ['pi', 6, '#3.14159 <= pi /\\ pi <= #3.1416'],
    ['--pi', 1, '-- &4 <= --pi /\\ --pi <= -- &3'],
    ['exp (&10)', 3, '&22000 <= exp (&10) /\\ exp (&10) <= &22100'],
    ['inv (&700)', 2, '#0.0014 <= inv (&700) /\\ inv (&700) <= #0.0015'],
    ['log (&1)', 5, '&0 <= log (&1) /\\ log (&1) <= &0'],
  ])('%s', (text, decimals, statement) => {
    const theorem = intervals.decimalEnclosure(parse(text), decimals);
    expect(theorem.hypotheses).toHaveLength(0);
    expect(printTerm(theory, theorem.conclusion)).toBe(statement);
  });

  test('refuses what it cannot write', () => {
    expect(complaint(() => intervals.decimalEnclosure(parse('pi'), 0))).toMatch(/between 1 and/);
    const huge = parse('&10 pow 2000');
    expect(complaint(() => intervals.decimalEnclosure(huge, 3))).toMatch(/too large/);
  });
});
