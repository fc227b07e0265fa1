import { describe, expect, it } from 'vitest';
import { complaints, statements } from '../../support/check.ts';
import { applied, misjudged } from './support.ts';

const raw = String.raw;

describe('linear arithmetic over the naturals', () => {
  it('knows the order, and that it is discrete', () => {
    const pairs: [string, string][] = [
      ['m < n ==> n <= p ==> m < p', 'm <= n ==> n <= p ==> m < p'],
      ['m > n <=> m >= n + 1', 'm > n <=> m >= n'],
      ['0 <= f x', '0 < f x'],
      [raw`1 <= x /\ x <= 3 ==> x = 1 \/ x = 2 \/ x = 3`, raw`x <= 3 ==> x = 1 \/ x = 2 \/ x = 3`],
      ['~(2 * m = 2 * n + 1)', '~(3 * m = 2 * n + 1)'],
      ['~(6 * a + 9 * b = 3 * c + 1)', '~(6 * a + 9 * b = 4 * c + 1)'],
    ];
    expect(misjudged('ARITH_RULE', pairs)).toEqual([]);
  });

  it('takes cases on a conditional inside an opaque term', () => {
    const pairs: [string, string][] = [
      ['n < 1 ==> f (if n = 0 then a else b) = f a + 0', 'f (if n = 0 then a else b) = f a + 0'],
      [
        raw`(\x:A. if k = i + 0 then 1 else 0) = (\x. if i = k then 1 else 0)`,
        raw`(\x:A. if k = i + 1 then 1 else 0) = (\x. if i = k then 1 else 0)`,
      ],
    ];
    expect(misjudged('ARITH_RULE', pairs)).toEqual([]);
  });

  it('reads any propositional structure', () => {
    const pairs: [string, string][] = [
      ['(p <=> m < n) ==> ~p ==> n <= m', '(p <=> m < n) ==> ~p ==> n < m'],
      ['(n = 0) = F ==> 0 < n', '(n = 0) = T ==> 0 < n'],
      ['if p then p \\/ n < 0 else ~p', 'if p then n < 0 else ~p'],
      ['((a < b <=> c < d) <=> e < f) <=> (b <= a <=> (c < d <=> f <= e))', 'a < b <=> c < d'],
      ['T', 'F'],
    ];
    expect(misjudged('ARITH_RULE', pairs)).toEqual([]);
  });

  it('opens the quantifiers that are universal, and instantiates none', () => {
    const pairs: [string, string][] = [
      ['!m. m < n ==> (!p. n < p ==> m + 1 < p)', '!m. m < n ==> (!p. n < p ==> m + 2 < p)'],
      ['(?k. n = 2 * k + 1) ==> ~(?k. n = 2 * k)', '(?k. n = 2 * k + 1) ==> ~(?k. n = 3 * k)'],
      ['(?n. m = n + 1) ==> n < m + n', '(?n. m = n + 1) ==> n < m'],
      ['!n n. n < n + 1', '!n. (!n. n < 5) \\/ 5 <= n'],
      ['(!x. P x) /\\ n < 1 ==> (!y. P y) /\\ n = 0', '?n. 0 < n'],
    ];
    expect(misjudged('ARITH_RULE', pairs)).toEqual([]);
  });

  it('knows the operators that are not polynomial', () => {
    const pairs: [string, string][] = [
      ['(p + m) - (p + n) = m - n', '(m - n) + n = m'],
      ['0 < n ==> SUC (PRE n) = n', 'SUC (PRE n) = n'],
      ['MAX a (MIN b c) = MIN (MAX a b) (MAX a c)', 'MAX a (MIN b c) = MIN (MAX a b) c'],
      ['x <= 127 ==> (86 * x) DIV 256 = x DIV 3', 'x <= 128 ==> (86 * x) DIV 256 = x DIV 3'],
      ['m MOD n <= m', 'm MOD n < n'],
      ['m DIV 0 = 0', 'm MOD 0 = 0'],
      ['(n + 6) MOD 3 = n MOD 3', '(n + 6) MOD 4 = n MOD 4'],
      ['EVEN (m + n) <=> (EVEN m <=> EVEN n)', 'EVEN (m + n) <=> (EVEN m <=> ODD n)'],
      ['ODD n <=> n MOD 2 = 1', 'ODD n <=> n MOD 3 = 1'],
      ['FACT (1 + 2) * x = 6 * x', 'FACT n = n'],
      ['2 EXP (n + 1) = 2 * 2 EXP n', '2 EXP (n + 2) = 2 * 2 EXP n'],
      ['BIT1 m + BIT1 n = BIT0 (SUC (m + n))', 'BIT1 m + BIT1 n = BIT0 (m + n)'],
    ];
    expect(misjudged('ARITH_RULE', pairs)).toEqual([]);
  });

  it('takes products as atoms, once they are multiplied out', () => {
    const pairs: [string, string][] = [
      ['(x + y) EXP 2 = x * x + 2 * y * x + y EXP 2', '(x + y) EXP 2 = x * x + y * y'],
      ['m * n <= SUC n * m', 'm <= m * n'],
      ['(if p then 1 else 0) * x <= x', '(if p then 2 else 0) * x <= x'],
      ['MIN a b * MAX a b = a * b', 'MIN a b * MAX a b = a * a'],
    ];
    expect(misjudged('ARITH_RULE', pairs)).toEqual([]);
  });

  it('sees numerals and conditionals inside opaque terms', () => {
    const pairs: [string, string][] = [
      ['f (SUC 1) + 0 = f 2', 'f (SUC 1) + 0 = f 3'],
      ['P (SUC n) ==> P (n + 1)', 'P (SUC n) ==> P n'],
      ['f (if p then a else b) <= f a + f b', 'f (if p then a else b) <= f a + 0'],
      ['(\\x. x + 1) n > n', '(\\x. x) n > n + 0'],
      ['g (\\x:num. x) <= g (\\y. y) + 1', 'g (\\x:num. x) <= g (\\y. 0) + 1'],
    ];
    expect(misjudged('ARITH_RULE', pairs)).toEqual([]);
  });

  it('splits only the cases that matter', () => {
    const noise = Array.from({ length: 40 }, (_, i) => `(x${i} < y${i} - z${i} \\/ y${i} < x${i})`);
    const known = `${noise.join(' /\\ ')} /\\ a < b`;
    const pair: [string, string] = [`${known} ==> ~(b - a = 0)`, `${known} ==> ~(b - a = 1)`];
    expect(misjudged('ARITH_RULE', [pair])).toEqual([]);
  });

  it('gives a counterexample', () => {
    const errors = applied('ARITH_RULE', ['p /\\ m < 3 ==> m < 2', '0 < m ==> 0 < m * m', '1 < 0']);
    expect(errors[0].error).toMatch(/it fails when `p` is true, `m` is 2$/);
    expect(errors[1].error).toMatch(/`m` is 1, `m \* m` is 0 \(.*unknown of its own\)$/);
    expect(errors[2].error).toMatch(/`1 < 0` does not follow by linear arithmetic: it is false$/);
  });

  it('uses the assumptions only when it is asked to', () => {
    const lemma = (tactic: string) =>
      `Lemma a m n : \`m < n ==> (!k. k < n) ==> m <= n\`. move => h g; ${tactic}. Qed.`;
    expect(complaints(lemma('arith'))).toEqual([expect.stringMatching(/^arith: .*fails when/)]);
    expect(complaints(lemma('"ASM_ARITH_TAC"'))).toEqual([]);
  });

  it("is not misled by a page's own lemmas and constants", () => {
    const script = `
      Lemma LE_0 : \`T\`. by []. Qed.
      Lemma a n : \`0 <= n\`. arith. Qed.`;
    expect(statements(script).a).toBe('!n. 0 <= n');
    const shadowed = 'Definition PRE : `!n. PRE n = n + 1`. Lemma b n : `PRE n <= n`. arith. Qed.';
    expect(complaints(shadowed).at(-1)).toMatch(/^arith: .*does not follow/);
  });
});
