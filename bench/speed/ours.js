// Our side: the command as a user runs it, on one thread.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Project, withImports } from '../../lib/project.js';
import { medianRun, runCommand, runNode } from '../support/command.js';
import { chapters, inPackage, scripts, SSREFLECT, SYLOW, TAYLOR } from './work.js';

const folder = mkdtempSync(join(tmpdir(), 'holbook-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const [ready, used] = ['ready', 'used'].map((name) => join(folder, name));

const check = (cacheDir, paths, ...flags) =>
  runCommand(['check', ...paths, '--cache-dir', cacheDir, ...flags]);

async function inferencesOf(paths, withLibrary) {
  const project = new Project({ cacheDir: used });
  const files = await Promise.all(paths.map((path) => project.checkFile(path)));
  return (withLibrary ? withImports(files) : files)
    .flatMap(({ record }) => record.theorems)
    .reduce((sum, { inferences }) => sum + inferences, 0);
}

/** Each run has a cache that holds `cached` and its imports, but none of `paths`. */
async function withCache(runs, cached, paths) {
  check(ready, cached.library);
  const run = medianRun(runs, () => {
    rmSync(used, { recursive: true, force: true });
    cpSync(ready, used, { recursive: true });
    if (cached.scripts) check(used, cached.scripts);
    return check(used, paths, '--jobs', '1');
  });
  return { ...run, inferences: await inferencesOf(paths, false) };
}

async function fresh(paths) {
  const run = check(used, paths, '--fresh', '--jobs', '1');
  return { ...run, inferences: await inferencesOf(paths, true) };
}

/** As a checking thread has it: the young generation is three such spaces. */
const NURSERY = '--max-semi-space-size=32';

function calculate(...args) {
  return medianRun(3, () => {
    const { stdout, megabytes } = runNode([
      NURSERY,
      inPackage('bench/speed/calculate.js'),
      ...args,
    ]);
    return { ...JSON.parse(stdout), megabytes };
  });
}

function trivialLemma() {
  const path = join(folder, 'trivial.vhl');
  writeFileSync(path, 'Lemma trivial : `!n. n + 0 = n`. Proof. arith. Qed.\n');
  return path;
}

const ANALYSIS = chapters('analysis', 'analysis/matan', 'analysis/interval-bounds');

export const ours = {
  sylow: () => withCache(3, { library: chapters('primes') }, scripts(SYLOW)),
  taylor: () => withCache(3, { library: ANALYSIS, scripts: scripts(SSREFLECT) }, scripts(TAYLOR)),
  start: () => withCache(9, { library: chapters('core') }, [trivialLemma()]),
  core: () => fresh(chapters('core')),
  analysis: () => fresh([...ANALYSIS, ...scripts(SSREFLECT)]),
  binary: () => calculate('binary'),
  large: () => calculate('large'),
  warm: () => calculate('large', 'warm'),
};
