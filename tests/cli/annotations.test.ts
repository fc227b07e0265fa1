import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { annotation, inertText } from '../../src/cli/annotations.ts';
import { holbook } from '../support/command.ts';
import { folderWith } from '../support/files.ts';

test('an annotation is one line, whatever its file and message hold', () => {
  const place = { path: '/w/a,b:%.md', line: 2, column: 3, end: { line: 2, column: 6 } };
  const fault = { ...place, severity: 'warning', message: '5%\r\n::error::x', goalText: null };
  expect(annotation(fault, '/w')).toBe(
    '::warning file=a%2Cb%3A%25.md,line=2,col=3,endColumn=5::5%25%0D%0A::error::x\n',
  );
});

test('text cannot be a command', () => {
  vi.stubEnv('GITHUB_ACTIONS', 'true');
  onTestFinished(() => vi.unstubAllEnvs());
  expect(inertText('h :: t\n  ::error::x ##[group]')).toBe('h :: t\n  : :error::x ## [group]');
});

test.each(['check', 'check --json', 'build'])('%s annotates', async (command) => {
  const args = command.split(' ');
  const workspace = folderWith({
    'book/content/a.vhl': 'Lemma no : `1 < 0`.\nProof. arith. Qed.\nImport "##[group]".',
  });
  const { status, stdout, stderr } = await holbook(args, {
    cwd: join(workspace, 'book'),
    env: { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: workspace },
  });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^::error file=book\/content\/a\.vhl,line=2,col=8,.*1 < 0$/m);
  expect(stdout).not.toContain('##[');
  const text = args[1] ? JSON.parse(stdout).files[0].diagnostics[1].message : stdout;
  expect(text).toContain(args[1] ? '##[group]' : '## [group]');
});
