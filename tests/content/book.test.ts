// What our own book promises of itself.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { AXIOM_NAMES } from '../../src/kernel/index.ts';
import { holbook } from '../support/command.ts';

const run = await holbook(['check', '--json', 'content']);
const { files } = JSON.parse(run.stdout);
const theorems = files.flatMap((file) => file.theorems);

test('every theorem is proved, with no warning', () => {
  expect(files.flatMap(({ diagnostics }) => diagnostics)).toEqual([]);
  expect(theorems.filter(({ status }) => status !== 'proved')).toEqual([]);
  expect(run.status).toBe(0);
});

const showpieces = ['sylow_first', 'sylow_second', 'sylow_third', 'mixed_partials', 'taylor_bound'];

test.each(showpieces)('%s rests on the three axioms alone', (name) => {
  expect(theorems.find((theorem) => theorem.name === name)).toMatchObject({ hypotheses: [], axioms: [...AXIOM_NAMES] });
});

test('no chapter is too long to read', () => {
  const lengthOf = ({ path }) => readFileSync(path, 'utf8').split('\n').length;
  expect(files.filter((file) => lengthOf(file) > 1000).map(({ path }) => path)).toEqual([]);
});
