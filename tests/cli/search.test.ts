import { expect, test } from 'vitest';
import { holbook } from '../support/command.ts';
import { folderWith } from '../support/files.ts';

test('a term needs no back quotes', async () => {
  const bare = await holbook(['search', 'n + m = m + n', 'REAL']);
  expect(bare.status).toBe(0);
  expect(bare.stdout.split('\n')[0]).toBe('REAL_ADD_SYM: !x y. x + y = y + x');
  expect((await holbook(['search', '`n + m = m + n` REAL'])).stdout).toBe(bare.stdout);
});

test('no match is no fault', async () => {
  expect(await holbook(['search', 'quokka'])).toMatchObject({
    status: 0,
    stdout: 'No theorem matches.\n',
  });
  expect(await holbook(['search', 'quokka', '--json'])).toMatchObject({
    status: 0,
    stdout: '[]\n',
  });
});

test('--in searches at the end of a file, with what it imports', async () => {
  const cwd = folderWith({
    'lib/base.vhl': 'Module Base. Lemma quokka_one : `0 < 1`. by arith. Qed.',
    'page.md':
      '```vhl\nImport "base".\nModule Page.\nLemma quokka_two : `0 < 2`. by arith. Qed.\n```\n',
  });
  const run = await holbook(['search', 'quokka', '--in', 'page.md', '-I', 'lib', '--json'], {
    cwd,
  });
  expect(run.status, run.stderr).toBe(0);
  expect(JSON.parse(run.stdout)).toEqual([
    { name: 'Base.quokka_one', statement: '0 < 1' },
    { name: 'quokka_two', statement: '0 < 2' },
  ]);
});

test('a file with an error is still searched, and the error is told', async () => {
  const cwd = folderWith({ 'a.vhl': 'Lemma quokka : `0 < 1`. by arith. Qed.\nNonsense.\n' });
  const run = await holbook(['search', 'quokka', '--in', 'a.vhl'], { cwd });
  expect(run).toMatchObject({ status: 1, stdout: 'quokka: 0 < 1\n' });
  expect(run.stderr).toContain('a.vhl:2:1');
});

test.each([
  [['ADD', 'n + )'], /at column 10: expected a term.*\n {2}ADD `n \+ \)`\n {11}\^\n/],
  [[''], /the query is empty/],
  [[], /missing required argument/],
  [['ADD', '--in', 'absent.md'], /there is no file absent\.md/],
  [['ADD', '--in', 'package.json'], /neither a \.md page nor a \.vhl script/],
])('%j is a wrong call', async (args, message) => {
  const run = await holbook(['search', ...args]);
  expect(run).toMatchObject({ status: 2, stdout: '' });
  expect(run.stderr).toMatch(message);
});
