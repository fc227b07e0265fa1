import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, expect, inject, test } from 'vitest';
import { installPackages, run } from './programs.ts';

const { folder, archive } = inject('sources');
const unpacked = join(folder, 'package');
let linters;

beforeAll(async () => {
  await run('tar', ['-xzf', archive], { cwd: folder });
  const tools = ['publint@0.3', '@arethetypeswrong/cli@0.18'];
  linters = join(await installPackages(join(folder, 'linters'), tools), '.bin');
});

const filesIn = (part, pattern) =>
  readdirSync(join(unpacked, part), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(unpacked, part, name));

const read = (path) => readFileSync(path, 'utf8');

test('publint finds nothing', async () => {
  expect(await run(join(linters, 'publint'), ['--strict', archive])).toContain('All good!');
});

test('attw finds nothing wrong with the types of these ES modules', async () => {
  // There is no CommonJS build, as there is none of Astro or remark.
  const allowed = ['--ignore-rules', 'cjs-resolves-to-esm'];
  const output = await run(join(linters, 'attw'), [archive, ...allowed]);
  // It also succeeds on a package with no types at all.
  expect(output).toContain('holbook/remark');
});

test('the dependencies are just the packages that the shipped files import', async () => {
  // The workbench is shipped as a bundle.
  const siteModules = filesIn('site', /^(?!workbench).*(?<!\.d)\.ts$/);
  const { metafile } = await build({
    entryPoints: [...filesIn('lib', /^[^/\\]*\.c?js$/), ...siteModules],
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    outdir: 'unwritten',
    outExtension: { '.js': '.out' },
    entryNames: '[dir]/[name]-[hash]',
    splitting: true,
    write: false,
    metafile: true,
    logLevel: 'silent',
  });
  const ofCode = Object.values(metafile.inputs)
    .flatMap(({ imports }) => imports)
    // A bundled package may try to require another, and do without it.
    .filter(({ external, kind }) => external && kind !== 'require-call')
    .map(({ path }) => path);
  const importsIn = (files, pattern) =>
    files.flatMap((file) => [...read(file).matchAll(pattern)].map((found) => found[1]));
  const ofComponents = importsIn(filesIn('site', /\.astro$/), /^import (?!type ).*'(.*)';$/gm);
  const ofTypes = importsIn(filesIn('lib', /\.d\.ts$/), /(?:from |import\()['"](.*?)['"]/g);
  const used = [...ofCode, ...ofComponents, ...ofTypes]
    .filter((path) => /^[@a-z][^:]*$/.test(path) && !isBuiltin(path))
    .map((path) => /^(@[^/]+\/)?[^/]+/.exec(path)[0]);
  const { dependencies } = JSON.parse(read(join(unpacked, 'package.json')));
  const declared = Object.keys(dependencies).map((name) => name.replace('@types/', ''));
  expect(new Set(declared)).toEqual(new Set(used));
});
