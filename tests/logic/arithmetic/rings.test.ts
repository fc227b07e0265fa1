import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { complaints } from '../../support/check.ts';
import { applied, converted, misjudged } from './support.ts';

const raw = String.raw;

describe('linear arithmetic over the reals', () => {
  it('keeps strict and weak inequalities apart', () => {
    const pairs: [string, string][] = [
      [raw`x < y /\ y <= z ==> x:real < z`, raw`x <= y /\ y <= z ==> x:real < z`],
      ['x:real < y ==> x < (x + y) / &2', 'x:real < y ==> x + &1 <= y'],
      [raw`x:real > y \/ y >= x`, raw`x:real > y \/ y > x`],
      ['~(x = y) <=> &0 < abs (x - y:real)', '~(x = y) <=> &0 <= abs (x - y:real)'],
    ];
    expect(misjudged('REAL_ARITH', pairs)).toEqual([]);
  });

  it('knows abs, max, min, the sign and conditionals', () => {
    const pairs: [string, string][] = [
      ['abs (abs x - abs y) <= abs (x - y:real)', 'abs (x - y) <= abs (abs x - abs y:real)'],
      ['max x y + min x y = x + y:real', 'max x y - min x y = x - y:real'],
      ['max x y = (x + y + abs (x - y)) / &2', 'min x y = (x + y + abs (x - y)) / &2'],
      ['real_sgn x * abs x = x', 'real_sgn x * x = x'],
      ['abs x pow 2 = (x:real) pow 2', 'abs x pow 3 = (x:real) pow 3'],
      ['(if n < 3 then &1 else &2) <= &2:real', '(if n < 3 then &1 else &2) < &2:real'],
    ];
    expect(misjudged('REAL_ARITH', pairs)).toEqual([]);
  });

  it('needs no split for a triangle inequality of many terms', () => {
    const names = Array.from({ length: 30 }, (_, i) => `x${i}`);
    const sizes = names.map((name) => `abs ${name}`).join(' + ');
    const goal = (relation: string) => `abs (${names.join(' + ')}:real) ${relation} ${sizes}`;
    expect(misjudged('REAL_ARITH', [[goal('<='), goal('<')]])).toEqual([]);
  });

  it('calculates with fractions, decimals and powers', () => {
    const pairs: [string, string][] = [
      ['x / &3 + x / &6 = #0.5 * x', 'x / &3 + x / &6 = #0.51 * x'],
      ['#3.14 < &22 / &7', '&22 / &7 < #3.14'],
      ['x / (&1 - &1) = &0', 'x / x = &1'],
      ['x / (y + z) = inv (z + y) * x', 'x / (y + z) = x / y + x / z'],
      ['(x - y) pow 2 = x * x - &2 * x * y + (y:real) pow 2', '&0 <= (x:real) pow 2'],
      ['(-- &1 / &2) pow 3 * &8 = -- &1', '(-- &1 / &2) pow 2 * &4 = -- &1'],
      ['x pow SUC n = x pow n * x:real', 'x pow SUC n = (x:real) pow n'],
    ];
    expect(misjudged('REAL_ARITH', pairs)).toEqual([]);
  });

  it('knows that natural numbers are not negative', () => {
    const pairs: [string, string][] = [
      ['&0:real < &(SUC n)', '&0:real < &n'],
      ['&0:real <= &(m * n) + &k', '&0:real <= &m * x'],
    ];
    expect(misjudged('REAL_ARITH', pairs)).toEqual([]);
  });

  it('ties a natural number to its image', () => {
    const pairs: [string, string][] = [
      ['m < n ==> &m + &1:real <= &n', 'm < n ==> &m + &2:real <= &n'],
      ['m <= n ==> &(n - m):real = &n - &m', '&(n - m):real = &n - &m'],
      ['&(MAX m n EXP 2):int = max (&m) (&n) pow 2', '&(MIN m n):int = max (&m) (&n)'],
    ];
    expect(misjudged('ARITH_RULE', pairs)).toEqual([]);
  });

  it('gives a counterexample strictly between its bounds', () => {
    const [{ error }] = applied('REAL_ARITH', ['&0 < x ==> &1 / &10 <= x']);
    const [, above, below] = /`x` is (\d+)\/(\d+)$/.exec(error!)!.map(Number);
    expect(above).toBeGreaterThan(0);
    expect(10 * above).toBeLessThan(below);
  });

  it('uses the assumptions when it is asked to', () => {
    const lemma = (tactic: string) =>
      `Lemma a x : \`abs x < &1 ==> x:real < &2\`. move => h; "${tactic}". Qed.`;
    expect(complaints(lemma('REAL_ARITH_TAC'))).toHaveLength(1);
    expect(complaints(lemma('ASM_REAL_ARITH_TAC'))).toEqual([]);
  });
});

describe('linear arithmetic over the integers', () => {
  it('knows that they are discrete, and may be negative', () => {
    const pairs: [string, string][] = [
      ['x:int < y ==> x + &1 <= y', '&0:int <= x'],
      [raw`abs x < &2:int ==> x = &0 \/ abs x = &1`, raw`abs x < &2:int ==> x = &0 \/ x = &1`],
      ['~(&4 * x + &2 = &8 * y:int)', '~(&4 * x + &2 = &6 * y:int)'],
      [
        '(x + y) * (x - y) = x pow 2 - (y:int) pow 2',
        '(x + y) * (x - y) = x pow 2 + (y:int) pow 2',
      ],
      ['int_sgn (max x (&1)) = &1', 'int_sgn (min x (&1)) = &1'],
      ['&3 * (x div &3) + x rem -- &3 = x', '&3 * (x div &3) = x'],
      ['&0:int <= &n', '&0:int < &n'],
    ];
    expect(misjudged('INT_ARITH', pairs)).toEqual([]);
  });
});

type Fraction = [bigint, bigint];

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));
const signed = (value: bigint) => (value < 0n ? `-- &${-value}` : `&${value}`);
const truth = (value: boolean) => (value ? 'T' : 'F');

function shortest([above, below]: Fraction) {
  if (below === 0n) return '&0';
  const common = gcd(above, below) * (below < 0n ? -1n : 1n);
  return below === common
    ? signed(above / common)
    : `${signed(above / common)} / &${below / common}`;
}

const integer = fc.oneof(fc.bigInt(-4n, 4n), fc.bigInt(-(10n ** 12n), 10n ** 12n));

describe('literals', () => {
  it('evaluates fractions as bigint does', () => {
    const fraction = fc.tuple(integer, fc.oneof(fc.bigInt(1n, 4n), fc.bigInt(1n, 10n ** 9n)));
    const pairs = fc.sample(fc.tuple(fraction, fraction), { seed: 2, numRuns: 60 });
    const cases = pairs.flatMap(([[a, b], [c, d]]) => {
      const [x, y] = [`(${signed(a)} / &${b})`, `(${signed(c)} / &${d})`];
      return [
        [`${x} + ${y}`, shortest([a * d + c * b, b * d])],
        [`${x} - ${y}`, shortest([a * d - c * b, b * d])],
        [`${x} * ${y}`, shortest([a * c, b * d])],
        [`${x} / ${y}`, shortest([a * d, b * c])],
        [`inv ${x}`, shortest([b, a])],
        [`abs ${x}`, shortest([a < 0n ? -a : a, b])],
        [`${x} pow 3`, shortest([a ** 3n, b ** 3n])],
        [`max ${x} ${y}`, shortest(a * d > c * b ? [a, b] : [c, d])],
        [`${x} < ${y}`, truth(a * d < c * b)],
        [`${x} >= ${y}`, truth(a * d >= c * b)],
        [`${x} = ${y}`, truth(a * d === c * b)],
      ];
    });
    const terms = cases.map(([term]) => term);
    expect(converted('REAL_RAT_RED_CONV', terms)).toEqual(cases.map(([, value]) => value));
  });

  it.each([
    ['real', 'REAL_INT_RED_CONV'],
    ['int', 'INT_RED_CONV'],
  ])('evaluates whole numbers of type %s as bigint does', (type, conversion) => {
    const pairs = fc.sample(fc.tuple(integer, integer), { seed: 3, numRuns: 80 });
    const cases = pairs.flatMap(([a, b]) => {
      const [x, y] = [`(${signed(a)}:${type})`, `(${signed(b)})`];
      return [
        [`${x} + ${y}`, signed(a + b)],
        [`${x} - ${y}`, signed(a - b)],
        [`${x} * ${y}`, signed(a * b)],
        [`${x} <= ${y}`, truth(a <= b)],
        [`${x} > ${y}`, truth(a > b)],
      ];
    });
    const terms = cases.map(([term]) => term);
    expect(converted(conversion, terms)).toEqual(cases.map(([, value]) => value));
  });

  it('divides integers so that the remainder is not negative', () => {
    const terms = ['-- &7 div &2', '-- &7 rem -- &2', '&7 div -- &2', '&7 div &0', '-- &7 rem &0'];
    expect(converted('INT_REDUCE_CONV', terms)).toEqual(['-- &4', '&1', '-- &3', '&0', '-- &7']);
  });

  it('reduces at depth, and stops at the shortest form', () => {
    const terms = ['f (&2 / &4 + #0.25) + x:real', '--(&1 / &2)', '-- &1 / &2', '--(&0):real'];
    expect(converted('REAL_RAT_REDUCE_CONV', terms)).toEqual([
      'f (&3 / &4) + x',
      '-- &1 / &2',
      '-- &1 / &2',
      '&0',
    ]);
    expect(converted('REAL_INT_REDUCE_CONV', ['(&1 + &3) / &2'])).toEqual(['&4 / &2']);
    expect(converted('REAL_RAT_ADD_CONV', ['x + &1:real', '&1 * &2:real'])).toEqual([null, null]);
  });

  it('multiplies out polynomials', () => {
    const terms = [
      '(y + x - &1) pow 2 / &2 + z / (y + x)',
      '(x + y) * (x - y) + y * y - (x:real) pow 2',
    ];
    expect(converted('REAL_POLY_CONV', terms)).toEqual([
      '&1 / &2 * x pow 2 + x * y + &1 / &2 * y pow 2 + z * inv (x + y) + -- &1 * x + -- &1 * y + &1 / &2',
      '&0',
    ]);
    expect(converted('INT_POLY_CONV', ['(x - &1:int) pow 2'])).toEqual([
      'x pow 2 + -- &2 * x + &1',
    ]);
  });
});
