import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { holbook } from '../support/command.ts';
import { folderWith } from '../support/files.ts';

const good = 'Lemma x p : `p ==> p`. Proof. done. Qed.\n';

test('a file with errors exports nothing, and the others are exported', async () => {
  const cwd = folderWith({ 'good.vhl': good, 'bad.vhl': 'Lemma y : `F`. Proof. done. Qed.\n' });
  const args = ['export', 'good.vhl', 'bad.vhl', '--format', 'html', '--out', 'out'];
  const { status, stdout } = await holbook(args, { cwd });
  expect(status).toBe(1);
  expect(stdout).toMatch(/bad\.vhl:1:\d+: error/);
  expect(readdirSync(join(cwd, 'out'))).toEqual(['good.html']);
});

test("the user's own file is replaced only with --force", async () => {
  const cwd = folderWith({ 'paper.vhl': good, 'paper.tex': 'mine' });
  const args = ['export', 'paper.vhl', '--format', 'latex'];
  const { status, stderr } = await holbook(args, { cwd });
  expect(status).toBe(2);
  expect(stderr).toContain('paper.tex was not made by an export');
  expect(readdirSync(cwd).sort()).toEqual(['paper.tex', 'paper.vhl']);
  expect((await holbook([...args, '--force'], { cwd })).status).toBe(0);
  expect(readFileSync(join(cwd, 'paper.tex'), 'utf8')).toContain('\\documentclass');
});

test('a wrong format is a wrong call', async () => {
  const cwd = folderWith({ 'a.vhl': good });
  expect((await holbook(['export', 'a.vhl', '--format', 'pdf'], { cwd })).status).toBe(2);
});
