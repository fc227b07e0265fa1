// The compiled command, with the real checker and library.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { BIN, holbook, TEST_CACHE } from '../support/command.ts';
import { folderWith, writeFiles } from '../support/files.ts';

const page = (code) => `# Title\n\n\`\`\`vhl\n${code}\n\`\`\`\n`;
const TRUE_LEMMA = 'Lemma same p : `p ==> p`.\nProof.\nmove => h.\nexact: h.\nQed.';
const FALSE_LEMMA = 'Lemma wrong p q : `p ==> q`.\nProof.\nmove => h.\n  exact: h.\nQed.';

/** The shared cache outlives a test, so a test of a miss needs code that it has not seen. */
const unseen = (code) => `${code}\n-- ${crypto.randomUUID()}`;

async function checkJson(cwd, ...args) {
  const { status, stdout } = await holbook(['check', '--json', ...args], { cwd });
  return { status, ...JSON.parse(stdout) };
}

beforeAll(() => holbook(['check', 'content/library/core.md']));

describe('results', () => {
  test('a true lemma passes, with a summary', async () => {
    const cwd = folderWith({ 'a.md': page(unseen(TRUE_LEMMA)) });
    const { status, stdout } = await holbook(['check', 'a.md'], { cwd });
    expect(stdout).toMatch(/^1 file: 1 proved; no errors; [\d.]+ s\n$/);
    expect(status).toBe(0);
  });

  test('a false one is shown at its place in the page, with its goal', async () => {
    const cwd = folderWith({ 'a.md': page(FALSE_LEMMA).replace(/^/gm, '> ') });
    const { status, stdout } = await holbook(['check', 'a.md'], { cwd });
    expect(stdout).toMatch(/^a\.md:7:\d+: error: /);
    expect(stdout).toContain('> 7 | >   exact: h.');
    expect(stdout).toMatch(/h : p\n +-+\n +q\n/);
    expect(stdout).toContain('0 proved, 1 failed; 1 error');
    expect(status).toBe(1);
  });

  test('the JSON has the shape of the contract', async () => {
    const cwd = folderWith({ 'a.md': page(unseen(TRUE_LEMMA)) });
    const number = expect.any(Number);
    const state = (assumptions, goal) => ({
      goals: [{ variables: [['p', 'bool']], assumptions, goal }],
    });
    const theorem = {
      ...{ name: 'same', kind: 'lemma', status: 'proved', line: 4, hypotheses: [] },
      ...{ statement: '!p. p ==> p', closed: '!p. p ==> p', axioms: expect.any(Array), uses: [] },
      ...{ inferences: number, ms: number },
    };
    const states = [state([], 'p ==> p'), state([['h', 'p']], 'p'), { goals: [] }];
    const file = { path: 'a.md', cached: false, ms: number, diagnostics: [] };
    expect(await checkJson(cwd, '--goals', 'a.md')).toEqual({
      ...{ status: 0, version: 1, ok: true },
      files: [{ ...file, theorems: [{ ...theorem, states }] }],
    });
    expect((await checkJson(cwd, 'a.md')).files[0].theorems).toEqual([theorem]);
  });

  test("an import's error is shown under its own path, and fails the importer", async () => {
    const cwd = folderWith({ 'a.vhl': '\nImport "b".', 'inc/b.md': page(FALSE_LEMMA) });
    const { stdout } = await holbook(['check', '-I', 'inc', 'a.vhl'], { cwd });
    expect(stdout).toMatch(/^inc.b\.md:7:\d+: error: .*^a\.vhl:2:\d+: error: /ms);
    expect(await checkJson(cwd, '-I', 'inc', 'a.vhl')).toMatchObject({
      ...{ status: 1, ok: false },
      files: [{ path: 'a.vhl', diagnostics: [{ severity: 'error', line: 2 }] }],
    });
  });

  test('what rests on an admitted import is not proved, and is never cached as such', async () => {
    const cwd = folderWith({
      'a.vhl': 'Import "b".\nLemma absurd : `F`. by rewrite gap. Qed.',
      'b.vhl': 'Lemma gap : `F`. Admitted.',
    });
    const files = [{ cached: false, theorems: [{ name: 'absurd', status: 'admitted' }] }];
    expect(await checkJson(cwd, '--allow-admitted', 'a.vhl')).toMatchObject({ status: 0, files });
    expect(await checkJson(cwd, 'a.vhl')).toMatchObject({ status: 1, files });
  });

  test('a deep term does not overflow the stack', async () => {
    const cwd = folderWith({
      'a.vhl': '"let deep = funpow 30000 (AP_TERM `(~)`) (REFL `p:bool`)".',
    });
    const { status, stdout } = await holbook(['check', 'a.vhl'], { cwd });
    expect(stdout).toContain('1 proved; no errors');
    expect(status).toBe(0);
  });
});

describe('paths', () => {
  const pathsIn = async (files, ...args) =>
    (await checkJson(folderWith(files), ...args)).files.map(({ path }) => path);

  test('the default is content, or else the working folder', async () => {
    const ignored = { 'node_modules/x/a.md': '', '.git/a.md': '', 'a.txt': '' };
    expect(await pathsIn({ 'b.md': '', 'a é.vhl': '', ...ignored })).toEqual(['a é.vhl', 'b.md']);
    expect(await pathsIn({ 'b.md': '', 'content/a.md': '' })).toEqual([join('content', 'a.md')]);
  });

  test('a file that is named twice is reported once', async () => {
    expect(await pathsIn({ 'a.md': '' }, './a.md', '.')).toEqual(['./a.md']);
  });
});

describe('the cache', () => {
  const definition = (value) => `Definition c : \`c <=> ${value}\`.`;
  const files = () => ({
    'a.md': page('Import "b".\nLemma holds : `c`. by rewrite c. Qed.'),
    'b.vhl': unseen(definition('T')),
  });

  test('a hit gives what the miss gave, until an import changes', async () => {
    const given = files();
    const cwd = folderWith({ ...given, 'a.md': given['a.md'].replace('Qed.', unseen('Qed.')) });
    const [miss] = (await checkJson(cwd, 'a.md')).files;
    const [hit] = (await checkJson(cwd, 'a.md')).files;
    expect(miss).toMatchObject({ cached: false, theorems: [{ status: 'proved', uses: ['c'] }] });
    expect(hit).toEqual({ ...miss, cached: true, ms: hit.ms });

    writeFiles(cwd, { 'b.vhl': definition('F') });
    expect(await checkJson(cwd, 'a.md')).toMatchObject({ status: 1, files: [{ cached: false }] });
  });

  test('damaged entries are rebuilt', async () => {
    const cacheDir = folderWith();
    const entries = () => readdirSync(cacheDir, { recursive: true });
    cpSync(TEST_CACHE, cacheDir, {
      recursive: true,
      dereference: true,
      filter: (path) => !path.endsWith('.draft'),
    });
    const earlier = new Set(entries());
    const cwd = folderWith({ 'a.vhl': unseen(TRUE_LEMMA) });
    const run = () => checkJson(cwd, '--cache-dir', cacheDir, 'a.vhl');
    await run();
    for (const name of entries().filter((entry) => !earlier.has(entry)))
      writeFileSync(join(cacheDir, name), 'damaged');
    expect(await run()).toMatchObject({ status: 0, files: [{ cached: false }] });
    expect(await run()).toMatchObject({ status: 0, files: [{ cached: true }] });
  });
});

test('shards divide the files, and each has its own verdict', async () => {
  const cwd = folderWith({ 'a.vhl': unseen(TRUE_LEMMA), 'b.vhl': FALSE_LEMMA });
  const runs = [['1/3', '--jobs', '2'], ['2/3'], ['3/3']];
  expect(await Promise.all(runs.map((args) => checkJson(cwd, '--shard', ...args)))).toMatchObject([
    { status: 0, files: [{ path: 'a.vhl', theorems: [{ status: 'proved' }] }] },
    { status: 1, files: [{ path: 'b.vhl' }] },
    { status: 0, files: [] },
  ]);
});

describe('calls', () => {
  test.each([
    [['check', 'gone.md'], 'there is no file or folder gone.md'],
    [['check', 'a.txt'], 'neither a .md page nor a .vhl script'],
    [['check', 'empty'], 'has no .md or .vhl file'],
    [['check', '--jobs', '0'], 'whole number'],
    [['check', '--shard', '0/2'], 'I from 1 to N'],
    [['check', '--shard', '3/2'], 'I from 1 to N'],
    [['check', '--shard', '2'], 'must be I/N'],
    [['check', '--timeout', 'soon'], 'number of seconds'],
    [['check', '-I', 'gone'], 'no such folder'],
    [['check', '--cache-dir', 'a.txt'], 'must be a folder'],
    [['check', '--jsno'], 'Did you mean --json?'],
    [['chekc'], 'Did you mean check?'],
    [[], 'Usage: holbook'],
  ])('%j is wrong', async (args, words) => {
    const run = await holbook(args, { cwd: folderWith({ 'a.txt': '', 'empty/a.txt': '' }) });
    expect(run).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(words) });
  });

  test.each(['--help', '--version'])('%s is right', async (option) => {
    expect(await holbook([option])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/\w/),
    });
  });

  test('a reader that stops early causes no complaint', async () => {
    const file = join(folderWith({ 'a.vhl': TRUE_LEMMA }), 'a.vhl');
    const child = spawn(process.execPath, [BIN, 'check', '--cache-dir', TEST_CACHE, file]);
    child.stdout.destroy();
    let stderr = '';
    child.stderr.on('data', (text) => (stderr += text));
    expect(await once(child, 'close')).toEqual([0, null]);
    expect(stderr).not.toMatch(/error|EPIPE/i);
  });

  test('a long report is written whole', async () => {
    const lemmas = Array.from({ length: 1500 }, (_, i) => TRUE_LEMMA.replace('same', `same${i}`));
    const { files } = await checkJson(folderWith({ 'a.vhl': lemmas.join('\n') }), '--goals');
    expect(files[0].theorems).toHaveLength(1500);
  });
});
