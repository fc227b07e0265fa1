import { expect, test } from 'vitest';
import { compareLibrary, referenceTable } from '../support/compare-library.ts';

const { names, compared, mismatches, faultyChapters } = await compareLibrary();
const missing = (rows) => rows.map(({ name }) => name).filter((name) => !names.has(name));

test("the library's theorems have HOL Light's statements and types", () => {
  console.log(`${compared} theorems are compared`);
  expect(faultyChapters).toEqual([]);
  expect(mismatches).toEqual([]);
});

test("it has the 1,200 most used theorems of HOL Light's core", () => {
  const top = referenceTable('core').filter(({ rank }) => Number(rank) <= 1200);
  expect(top).toHaveLength(1200);
  expect(missing(top)).toEqual([]);
});

test('it has each theorem of the core that a script of the corpus needs', () => {
  const needed = referenceTable('core').filter((row) => row.needed_by !== '');
  expect(needed).not.toEqual([]);
  expect(missing(needed)).toEqual([]);
});

test('it has the theorems on primes', () => {
  expect(referenceTable('primes')).toHaveLength(275);
  expect(missing(referenceTable('primes'))).toEqual([]);
});

test('it has each theorem of analysis that the Taylor scripts need', () => {
  expect(referenceTable('analysis')).toHaveLength(225);
  expect(missing(referenceTable('analysis'))).toEqual([]);
});
