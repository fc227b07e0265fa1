// Scripts read and print as they do in HOL Light only if the core has the same notation.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { importInto, emptyWorld } from '../../src/checker/imports.ts';
import { matchType } from '../../src/kernel/index.ts';
import { parseType } from '../../src/logic/syntax/index.ts';
import { checkUnit } from '../support/check.ts';
import { sharedPath } from '../support/shared.ts';

const { theory } = importInto(emptyWorld, checkUnit('').unit);
const { notation } = theory;
const table = readFileSync(sharedPath('library', 'notation.tsv'), 'utf8')
  .split('\n')
  .map((line) => line.split('\t'));
const rows = (kind) =>
  table.filter((row) => row[0] === 'core' && row[1] === kind).map((row) => row.slice(2));

test('infixes', () => {
  // The `treal_` operators belong to HOL Light's own construction of the reals.
  const expected = rows('infix').filter(([symbol]) => !symbol.startsWith('treal_'));
  expect(notation.infixes.toObject()).toEqual(
    Object.fromEntries(
      expected.map(([symbol, precedence, associativity]) => [
        symbol,
        { precedence: Number(precedence), associativity },
      ]),
    ),
  );
});

test('binders and prefixes', () => {
  expect([...notation.binders].sort()).toEqual(rows('binder').flat().sort());
  expect([...notation.prefixes].sort()).toEqual(rows('prefix').flat().sort());
});

test('the meanings of each overloaded symbol, in order of priority', () => {
  const bySymbol = (pairs) =>
    Object.fromEntries(
      pairs.map(([symbol]) => [
        symbol,
        pairs.filter(([other]) => other === symbol).map(([, name]) => name),
      ]),
    );
  expect(bySymbol(notation.meanings.map(({ symbol, term }) => [symbol, term.name]))).toEqual(
    bySymbol(rows('overload')),
  );
});

test('constants and their types', () => {
  const differing = rows('constant').filter(([name, text]) => {
    // `hashek` serves one of HOL Light's tactics.
    if (name === 'hashek') return false;
    const [ours, theirs] = [theory.constants.get(name)?.type, parseType(theory, text)];
    return !ours || !matchType(ours, theirs, []) || !matchType(theirs, ours, []);
  });
  expect(differing.map(([name]) => name)).toEqual([]);
});
