import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outcome, outcomes } from './outcomes.ts';

test.each([
  'T',
  '~F',
  '((p ==> q) ==> p) ==> p',
  '((p <=> q) <=> r) <=> (p <=> (q <=> r))',
  '!p q. ~(p /\\ q) <=> ~p \\/ ~q',
  '(if p then q else r) <=> (p ==> q) /\\ (~p ==> r)',
  '(!x:A. P x) \\/ ~(!y:A. P y)',
  '(x:A) = y /\\ p ==> x = y',
])('proves %s', (statement) => {
  expect(outcome(statement, 'taut')).toBe('proved');
});

test('says when a statement is false', () => {
  expect(outcome('(p ==> q) ==> q ==> p', 'taut')).toMatch(/`p` is false and `q` is true/);
  expect(outcome('T ==> F', 'taut')).toMatch(/is not a tautology: it is false/);
});

test('does not look into atoms', () => {
  expect(outcome('(x:A) = y ==> y = x', 'taut')).toMatch(/not a tautology/);
  expect(outcome('(!x:A. P x) ==> P a', 'taut')).toMatch(/not a tautology/);
});

const upTo = (count) => [...Array(count).keys()];

test('proves that six pigeons do not fit five holes', () => {
  const placed = upTo(6).map(
    (i) =>
      `(${upTo(5)
        .map((j) => `p${i}_${j}`)
        .join(' \\/ ')})`,
  );
  const shared = upTo(5).flatMap((j) =>
    upTo(6).flatMap((i) => upTo(i).map((k) => `p${i}_${j} /\\ p${k}_${j}`)),
  );
  expect(outcome(`${placed.join(' /\\ ')} ==> ${shared.join(' \\/ ')}`, 'taut')).toBe('proved');
});

test('reverses a chain of 24 equivalences', () => {
  const atoms = upTo(24).map((i) => `p${i}`);
  const chain = (names) => `(${names.join(' <=> ')})`;
  expect(outcome(`${chain(atoms)} <=> ${chain(atoms.toReversed())}`, 'taut')).toBe('proved');
});

const ATOMS = ['p', 'q', 'r', 's'];
const OPERATORS = {
  '/\\': (a, b) => a && b,
  '\\/': (a, b) => a || b,
  '==>': (a, b) => !a || b,
  '<=>': (a, b) => a === b,
};

/** A formula's text, and its value at each row of the truth table. */
const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(
      ...ATOMS.map((name, i) => ({ text: `(${name}:bool)`, at: (row) => (row & (1 << i)) !== 0 })),
      { text: 'T', at: () => true },
      { text: 'F', at: () => false },
    ),
    tie('formula').map((a) => ({ text: `(~${a.text})`, at: (row) => !a.at(row) })),
    {
      weight: 4,
      arbitrary: fc
        .tuple(fc.constantFrom(...Object.keys(OPERATORS)), tie('formula'), tie('formula'))
        .map(([name, a, b]) => ({
          text: `(${a.text} ${name} ${b.text})`,
          at: (row) => OPERATORS[name](a.at(row), b.at(row)),
        })),
    },
    fc.tuple(tie('formula'), tie('formula'), tie('formula')).map(([c, a, b]) => ({
      text: `(if ${c.text} then ${a.text} else ${b.text})`,
      at: (row) => (c.at(row) ? a : b).at(row),
    })),
  ),
}));

test.each([
  ['taut', /not a tautology/],
  ['meson', /cannot prove/],
])('%s agrees with truth tables', (tactic, refusal) => {
  const cases = fc.sample(fc.tuple(formula, formula), { seed: 1, numRuns: 300 });
  const expected = cases.map(([a, b]) => upTo(16).every((row) => !a.at(row) || b.at(row)));
  expect(new Set(expected).size).toBe(2);
  expect(
    outcomes(
      cases.map(([a, b]) => `${a.text} ==> ${b.text}`),
      tactic,
    ),
  ).toEqual(expected.map((valid) => (valid ? 'proved' : expect.stringMatching(refusal))));
});
