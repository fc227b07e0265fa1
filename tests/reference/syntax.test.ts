// Every statement that HOL Light printed must parse, and print as the same text.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { alphaEqual, freeVariables } from '../../src/kernel/index.ts';
import { SourceError } from '../../src/logic/located.ts';
import { parseTerm, parseType, printTerm } from '../../src/logic/syntax/index.ts';
import { declareNotation, type Theory } from '../../src/logic/theory/theory.ts';
import {
  specialSyntaxTheory,
  withConstants,
  withInfix,
  withOverloads,
  withTypes,
} from '../support/notation-theory.ts';

function lines(file: string): string[][] {
  const folder = process.env.HOLBOOK_SHARED;
  if (!folder) throw new Error('Set HOLBOOK_SHARED to the folder that holds library/notation.tsv.');
  const text = readFileSync(join(folder, 'library', file), 'utf8');
  return text
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('\t'));
}

function withNotationOf(theory: Theory, library: string): Theory {
  const rows = lines('notation.tsv').filter((row) => row[0] === library);
  const overloads = new Map<string, [string, string][]>();
  for (const [, kind, symbol, first, second] of rows) {
    if (kind === 'infix') theory = withInfix(theory, symbol, Number(first), second);
    else if (kind === 'binder' || kind === 'prefix')
      theory = declareNotation(theory, { kind, symbol, on: true });
    else if (kind === 'constant' && !theory.constants.has(symbol))
      theory = withConstants(theory, { [symbol]: first });
    else if (kind === 'overload')
      overloads.set(symbol, [...(overloads.get(symbol) ?? []), [first, second]]);
  }
  // The table has no skeletons. They only hasten the choice, so the most general one will do.
  for (const [symbol, meanings] of overloads) theory = withOverloads(theory, symbol, 'A', meanings);
  return theory;
}

function theoryFor(file: string): Theory {
  const types = withTypes(specialSyntaxTheory(), {
    finite_sum: 2,
    finite_diff: 2,
    finite_prod: 2,
    finite_image: 1,
    net: 1,
  });
  const core = withNotationOf(types, 'core');
  return file === 'analysis.tsv' ? withNotationOf(core, 'analysis') : core;
}

/** The variables to which the column gives exactly one type. */
function contextOf(theory: Theory, column: string) {
  const entries = column ? column.split('; ').map((entry) => entry.split(':')) : [];
  const unique = entries.filter(([name]) => entries.filter(([n]) => n === name).length === 1);
  return new Map(unique.map(([name, type]) => [name, parseType(theory, type)]));
}

/** HOL Light prints `(mod n) x y` as `mod n x y`, which to its parser too is `mod (n x y)`. */
const readable = (statement: string) => statement.replace(/\bmod (&?n) /g, '(mod $1) ');

test.each([
  ['core.tsv', 2639],
  ['primes.tsv', 275],
  ['analysis.tsv', 225],
])('the statements of %s', (file, count) => {
  const theory = theoryFor(file);
  const [header, ...rows] = lines(file);
  const faults: string[] = [];
  for (const row of rows) {
    const [name, statement, types] = ['name', 'statement', 'types'].map(
      (column) => row[header.indexOf(column)],
    );
    try {
      const context = contextOf(theory, types);
      const term = parseTerm(theory, readable(statement), {
        variables: (word) => context.get(word),
      });
      const printed = printTerm(theory, term);
      if (printed !== statement) faults.push(`${name}: ${printed} should be ${statement}`);
      const free = freeVariables(term).map((variable) => variable.name);
      const variables = (word: string) => (free.includes(word) ? context.get(word) : undefined);
      const typed = printTerm(theory, term, { types: true });
      if (!alphaEqual(parseTerm(theory, typed, { variables }), term))
        faults.push(`${name}: ${typed} parses as another term`);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      faults.push(`${name}: ${error.message} in ${statement}`);
    }
  }
  expect(faults).toEqual([]);
  expect(rows).toHaveLength(count);
});
