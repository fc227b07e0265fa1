import fc from 'fast-check';
import { describe as group, expect, test } from 'vitest';
import { assume } from '../../../src/kernel/index.ts';
import { Rational } from '../../../src/logic/arithmetic/rational.ts';
import { attempt } from '../../../src/logic/budget.ts';
import { describe, parseTerm } from '../../../src/logic/syntax/index.ts';
import { F } from '../../../src/logic/terms/shapes.ts';
import { refute } from '../../../src/verify/linear/sums/index.ts';
import { theory } from '../../support/linear-theory.ts';

const weighted = (facts) =>
  facts.map(([text, weight]) => ({
    theorem: assume(parseTerm(theory, text)),
    weight: BigInt(weight),
  }));

function outcome(...facts) {
  const given = weighted(facts);
  try {
    const { conclusion, hypotheses } = refute(theory, given);
    const used = given.filter(({ weight }) => weight !== 0n);
    expect(conclusion).toBe(F);
    expect(new Set(hypotheses)).toEqual(new Set(used.map(({ theorem }) => theorem.conclusion)));
    return 'refuted';
  } catch (error) {
    if (error instanceof Error) throw error;
    return describe(theory, error);
  }
}

group('refute', () => {
  // prettier-ignore
  test.each([
    ['bounds', [['x <= &1', 1], ['&2 <= x', 1]]],
    ['a strict fact at equality', [['x < &1', 3], ['&1 <= x', 3]]],
    ['two strict facts with no constant', [['x < y', 1], ['y < x', 1]]],
    ['constants alone', [['#1.25 <= &6 / &5', 1]]],
    ['an equation, either way', [['x + y = &1', -2], ['x = &0', 2], ['&2 * y <= &1', 1]]],
    ['decimals and fractions', [['#0.5 * x <= &1 / &3', 2], ['#0.667 <= x', 1]]],
    ['negative literals', [['-- #1.5 * x <= --(&1 / &2)', 2], ['&3 * x <= -- &1 / &7', 1]]],
    ['nested signs', [['--(x - (y + --z)) <= --(--(-- &1))', 1], ['x - &1 * y <= --(&1 * z)', 1]]],
    ['a zero coefficient', [['&0 * x + &1 <= &0', 5]]],
    ['a repeated unknown', [['x + x - &2 * x < &0', 1]]],
    ['compound unknowns', [['&2 * abs x <= x * y', 1], ['x * y < abs x + abs x', 1]]],
    ['unknowns named as in the laws', [['a + &2 * x <= c - b', 1], ['c - &2 * x < b + a', 1]]],
    ['a fact of weight zero', [['z <= &7', 0], ['x < x', 1]]],
    ['a long weight', [['#0.3 * x <= &1', 10n ** 61n], ['&4 <= x', 3n * 10n ** 60n]]],
  ])('takes %s', (_, facts) => expect(outcome(...facts)).toBe('refuted'));

  // prettier-ignore
  test.each([
    [[['x <= &1', 1], ['&1 <= x', 1]], 'the weighted sum of the facts is true'],
    [[['x < &1', 1], ['#0.999 < x', 1]], 'the weighted sum of the facts is true'],
    [[['x <= &1', 2], ['&3 <= x', 1]], '`x` does not cancel'],
    [[['&1 <= y', 1]], '`y` does not cancel'],
    [[['x <= &1', -1]], 'cannot have a negative weight'],
    [[['m = n:num', 1]], 'is not an equation or an inequality between real numbers'],
    [[['&1 / &0 < &0', 1]], 'does not cancel'],
    [[], 'there are no facts'],
  ])('refuses %j', (facts, message) => expect(outcome(...facts)).toContain(message));
});

group('random sums', () => {
  const UNKNOWNS = 9;
  const fraction = fc
    .tuple(fc.bigInt(-5000n, 5000n), fc.constantFrom(1n, 1n, 3n, 8n, 1000n))
    .map(([above, below]) => new Rational(above, below));
  const literal = ({ numerator, denominator }) =>
    numerator < 0n ? `--(&${-numerator} / &${denominator})` : `&${numerator} / &${denominator}`;
  const row = fc.record({
    terms: fc.array(fc.tuple(fraction, fc.nat(UNKNOWNS - 1)), { minLength: 1, maxLength: 6 }),
    limit: fraction,
    weight: fc.bigInt(1n, 10n ** 9n),
  });
  const asFact = ({ terms, limit, weight }) => [
    `${terms.map(([c, i]) => `(${literal(c)}) * x${i}`).join(' + ')} <= ${literal(limit)}`,
    weight,
  ];

  /** The weighted coefficients of the unknowns, and the weighted limit. */
  function totals(rows) {
    const coefficients = Array(UNKNOWNS).fill(new Rational(0n));
    let limit = new Rational(0n);
    for (const row of rows) {
      const weight = new Rational(row.weight);
      for (const [c, i] of row.terms) coefficients[i] = coefficients[i].plus(c.times(weight));
      limit = limit.plus(row.limit.times(weight));
    }
    return { coefficients, limit };
  }

  /** With one more row, the sum is `0 <= slack`. */
  function closed(rows, slack) {
    const { coefficients, limit } = totals(rows);
    const terms = coefficients.map((c, i) => [c.negated(), i]);
    return [...rows, { terms, limit: slack.minus(limit), weight: 1n }];
  }

  const isRefuted = (rows) => attempt(() => refute(theory, weighted(rows.map(asFact)))) !== null;
  const rows = fc.array(row, { minLength: 1, maxLength: 8 });
  const tiny = new Rational(-1n, 10n ** 20n);

  test('are refuted by the least excess, and not without it', () => {
    const property = fc.property(rows, (some) => {
      expect(isRefuted(closed(some, tiny))).toBe(true);
      expect(isRefuted(closed(some, new Rational(0n)))).toBe(false);
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });

  test('with one altered weight, are refuted just when exact arithmetic says so', () => {
    const property = fc.property(rows, fc.nat(), fc.bigInt(1n, 3n), (some, at, change) => {
      const all = closed(some, tiny);
      const altered = all.map((row, i) =>
        i === at % all.length ? { ...row, weight: row.weight + change } : row,
      );
      const { coefficients, limit } = totals(altered);
      const isFalse = coefficients.every(({ sign }) => sign === 0) && limit.sign < 0;
      expect(isRefuted(altered)).toBe(isFalse);
    });
    fc.assert(property, { seed: 2, numRuns: 20 });
  });
});
