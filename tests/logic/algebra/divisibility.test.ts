import { describe, expect, test } from 'vitest';
import { complaints, statements } from '../../support/check.ts';
import { verdicts } from './support.ts';

const r = String.raw;

// Each true goal stands beside a false one that is much like it.
const PAIRS = {
  NUMBER_RULE: [
    ['d divides a ==> d divides a * b', 'd divides a * b ==> d divides a'],
    [
      r`coprime (m,n) /\ m divides k /\ n divides k ==> m * n divides k`,
      r`m divides k /\ n divides k ==> m * n divides k`,
    ],
    [
      '(x == y) (mod n) ==> (x EXP 3 == y EXP 3) (mod n)',
      '(x EXP 2 == y EXP 2) (mod n) ==> (x == y) (mod n)',
    ],
    [r`~(c = 0) /\ c * a divides c * b ==> a divides b`, 'c * a divides c * b ==> a divides b'],
    [r`2 divides n /\ 3 divides n ==> 6 divides n`, r`2 divides n /\ 4 divides n ==> 8 divides n`],
    ['3 divides 5 * n ==> 3 divides n', '3 divides 6 * n ==> 3 divides n'],
    ['gcd (c * a,c * b) = c * gcd (a,b)', 'gcd (c * a,b) = c * gcd (a,b)'],
    ['coprime (n,n) <=> n = 1', 'coprime (n,n + 2)'],
    ['a divides lcm (a,b)', 'lcm (a,b) divides a'],
    ['a = b * c ==> ?k. a * a = k * b', 'a + c = b ==> ?k. a = b + k'],
  ],
  INTEGER_RULE: [
    ['(x == y) (mod n) ==> (n divides x <=> n divides y)', '(x == y) (mod n) ==> n divides y'],
    ['coprime (a,n) ==> ?x. (a * x == b) (mod n)', '?x. (a * x == b) (mod n)'],
    [
      r`coprime (m,n) ==> ?x. (x == a) (mod m) /\ (x == b) (mod n)`,
      r`?x. (x == a) (mod m) /\ (x == b) (mod n)`,
    ],
    ['coprime (a,b) ==> coprime (a pow 2,a + b)', 'coprime (a,b) ==> coprime (a - b,a + b)'],
    [r`d divides gcd (a,b) <=> d divides a /\ d divides b`, 'd divides a ==> d divides gcd (a,b)'],
    [r`a divides b ==> a divides c \/ a divides --b`, r`a divides b \/ b divides a`],
    ['?x y. &6 * x + &10 * y = &2', '?x y. &6 * x + &10 * y = &1'],
  ],
};

describe.each(Object.entries(PAIRS))('%s', (rule, pairs) => {
  test.each(pairs)('proves %s, and refuses %s', (...goals) => {
    expect(verdicts(rule, goals)).toEqual(['proved', 'refused']);
  });
});

test('the tactics look at the goal alone', () => {
  const lemma = (proof: string) =>
    `Lemma l a b : \`a divides b ==> a divides 2 * b\`. ${proof} Qed.`;
  expect(statements(lemma('"NUMBER_TAC".'))).toHaveProperty('l');
  expect(complaints(lemma('move => h. "NUMBER_TAC".'))[0]).toContain(
    '`a divides 2 * b` does not follow by the algebra of divisibility',
  );
});
