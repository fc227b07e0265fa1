import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { complaints, statements } from '../../support/check.ts';
import { applied } from '../arithmetic/support.ts';
import { messageOf, verdicts } from './support.ts';

const r = String.raw;

// Each true goal stands beside a false one that is much like it.
const PAIRS = {
  NUM_RING: [
    ['(x + y) EXP 2 = x * x + 2 * x * y + y * y', '(x + y) EXP 2 = x * x + y * y'],
    [r`a * b = a * c ==> a = 0 \/ b = c`, 'a * b = a * c ==> b = c'],
    ['SUC n * x = SUC n * y /\\ ~(n + 1 = 0) ==> x = y', 'n * x = n * y ==> x = y'],
    ['p = 2 EXP n ==> 2 EXP (n + 2) = 4 * p', 'p = 2 EXP n ==> 2 EXP (n + 2) = 2 * p'],
    ['x = (5 - 2) * y ==> x * x = 9 * y * y', 'x = (2 - 5) * y ==> x * x = 9 * y * y'],
    ['b <= a /\\ a - b = c ==> a * a = (b + c) EXP 2', 'a - b = c ==> a * a = (b + c) EXP 2'],
    ['~(n = 0) /\\ m MOD n = 0 ==> k * m = k * n * m DIV n', '~(n = 0) ==> m = n * m DIV n'],
  ],
  INT_RING: [
    ['x + y = &0 ==> x pow 3 + y pow 3 = &0', 'x + y = &0 ==> x pow 2 + y pow 2 = &0'],
    ['&2 * x = &2 * y ==> x = y', '&2 * x = &3 * y ==> x = y'],
    [r`x * x = &1 <=> x = &1 \/ x = -- &1`, 'x * x = &1 <=> x = &1'],
    ['m = n + 1 ==> &m * &m - &1 = &n * &(n + 2)', 'm = n + 1 ==> &m * &m = &n * &(n + 2)'],
  ],
  REAL_RING: [
    ['x pow 5 = &0 ==> x = &0', 'x pow 5 = x ==> x = &0'],
    ['y = x / &3 ==> &9 * y * y = x * x', 'y = x / &3 ==> &3 * y * y = x * x'],
    ['~(x = &0) /\\ ~(y = &0) ==> ~(x * y = &0)', '~(x = &0) ==> ~(x * y = &0)'],
    [
      r`a * x pow 2 + b * x + c = &0 /\ a * y pow 2 + b * y + c = &0 /\ ~(x = y) ==> a * x * y = c`,
      r`a * x pow 2 + b * x + c = &0 /\ a * y pow 2 + b * y + c = &0 ==> a * x * y = c`,
    ],
    ['(if p then x else --x) pow 2 = x * x', '(if p then x else --x) pow 3 = x pow 3'],
    ['(?z. x = z * y) ==> !w. y = &0 ==> w * x = &0', '(?x. x = y) ==> x = y'],
    [r`P x /\ (P x ==> x = &1) ==> x * x = x`, r`P y /\ (P x ==> x = &1) ==> x * x = x`],
    [r`(\t. t * t) (x + &1) = x * (x + &2) + &1`, r`(\t. t * t) x = x`],
  ],
  REAL_FIELD: [
    ['~(x = &0) ==> x * inv x = &1', 'x * inv x = &1'],
    ['x * inv x * x = x', 'x * inv y * y = x'],
    [
      '&0 < x ==> &1 / x - &1 / (x + &1) = &1 / (x * (x + &1))',
      '~(x = &0) ==> &1 / x - &1 / (x + &1) = &1 / (x * (x + &1))',
    ],
    ['&1 < x ==> inv (&1 - inv x) = x / (x - &1)', '&1 < x ==> inv (&1 - inv x) = x / (x + &1)'],
    ['(&n + &1) / (&n + &1) = &1', '&n / &n = &1'],
    ['&0 < x * y ==> x / x = &1', '&0 <= x * y ==> x / x = &1'],
    ['&2 pow n / &2 pow (n + 1) = &1 / &2', 'x pow n / x pow (n + 1) = inv x + &1'],
    ['x < y ==> z / (y - x) * (y - x) <= z', 'x <= y ==> z / (y - x) * (y - x) <= z'],
  ],
};

describe.each(Object.entries(PAIRS))('%s', (rule, pairs) => {
  test.each(pairs)('proves %s, and refuses %s', (...goals) => {
    expect(verdicts(rule, goals)).toEqual(['proved', 'refused']);
  });
});

test('the theorem is the statement as it was written', () => {
  const statement = '!b a. a = b + 1 ==> (!c. a * c = b * c + c)';
  expect(applied('NUM_RING', [statement])).toEqual([{ statement }]);
});

test('ring and field use the lemmas that they are given, and no other assumption', () => {
  const lemma = (proof: string) =>
    `Lemma l x y : \`x = &2 * y ==> ~(y = &0) ==> x / y = &2\`. move => double nonzero. ${proof}. Qed.`;
  expect(statements(lemma('field [double; nonzero]'))).toHaveProperty('l');
  expect(complaints(lemma('field double'))[0]).toContain('does not follow by the laws of fields');
  expect(complaints(lemma('ring double nonzero'))[0]).toContain('by the laws of rings');
  expect(statements('Lemma l x : `x EXP 2 = 0 ==> x = 0`. "CONV_TAC NUM_RING". Qed.')).toEqual({
    l: '!x. x EXP 2 = 0 ==> x = 0',
  });
});

test('a failure shows what is missing', () => {
  expect(messageOf('REAL_RING', '(x + y) pow 2 = x pow 2 + y pow 2')).toContain(
    'its sides differ by `&2 * x * y`',
  );
  expect(messageOf('NUM_RING', 'a * b = a * c ==> b = c')).toContain(
    r`nothing rules out ${'`'}a * b = a * c /\ ~(b = c)`,
  );
  expect(messageOf('NUM_RING', 'x + 1')).toContain('`x + 1` is not a proposition');
});

test('a search whose coefficients explode gives up', () => {
  const goal = r`x pow 2 = &3 pow 1500 * y /\ y pow 2 = &5 pow 1000 * x ==> x pow 9 = y`;
  expect(messageOf('REAL_RING', goal)).toContain('the search gave up');
});

test('cases that the proof does not use are not explored', () => {
  const cases = Array.from({ length: 40 }, (_, i) => r`(a${i} = 0 \/ a${i} = 1) /\ `).join('');
  expect(verdicts('NUM_RING', [`${cases} x * x = 0 ==> x = 0`])).toEqual(['proved']);
});

test('among random systems with a known zero, just the consequences are proved', () => {
  const summand = fc.tuple(fc.integer({ min: -4, max: 4 }), fc.nat(2), fc.nat(1), fc.nat(1));
  const polynomial = fc.array(summand, { minLength: 1, maxLength: 3 }).map((summands) => {
    const literal = (value: number) => (value < 0 ? `-- &${-value}` : `&${value}`);
    const terms = summands.map(
      ([c, i, j, k]) => `${literal(c)} * x pow ${i} * y pow ${j} * z pow ${k}`,
    );
    // It vanishes at (2, -1, 3).
    const value = summands.reduce((sum, [c, i, j, k]) => sum + c * 2 ** i * (-1) ** j * 3 ** k, 0);
    return `((${terms.join(' + ')}) - ${literal(value)})`;
  });
  const systems = fc.sample(fc.array(polynomial, { minLength: 4, maxLength: 4 }), {
    numRuns: 40,
    seed: 1,
  });
  const goals = systems.flatMap(([p, q, a, b]) =>
    ['&0', '&1'].map(
      (value) => r`${p} = &0 /\ ${q} pow 2 = &0 ==> ${a} * ${p} + ${b} * ${q} = ${value}`,
    ),
  );
  // To see that there is no proof can take more than the search may spend.
  const found = verdicts('REAL_RING', goals).map((verdict) =>
    verdict.includes('the search gave up') ? 'refused' : verdict,
  );
  expect(found).toEqual(systems.flatMap(() => ['proved', 'refused']));
});
