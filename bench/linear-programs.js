// Table 6 of the dissertation, and a program ten times as large: node bench/linear-programs.js [ID…]
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { sharedPath, sharedTable } from './support/shared.js';
import { figure, geometricMean, printTable } from './support/table.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const prover = here('../.holbook/prove-programs.js');
buildSync({
  entryPoints: [here('support/prove-programs.js')],
  outfile: prover,
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
});

/** As large as in the command's threads. */
const YOUNG_GENERATION = '--max-semi-space-size=32';

/** Each job is a list of rows of the index, whose programs are joined into one. */
function inOneProcess(jobs) {
  const paths = jobs.map((job) => job.map(({ id }) => sharedPath('lp', `${id}.lp`)));
  return JSON.parse(
    execFileSync(process.execPath, [YOUNG_GENERATION, prover], { input: JSON.stringify(paths) }),
  );
}

const ids = process.argv.slice(2);
const index = sharedTable('lp', 'index.tsv');
const rows = index.filter(({ id }) => ids.length === 0 || ids.includes(id));
const alone = (some) => some.map((row) => [row]);
const parts = index.slice(0, 10);

// The first ten warm the process up, and fill the library's cache for the processes that follow.
const warm = inOneProcess([...alone(parts), ...alone(rows), ...alone(parts), parts]).slice(10);
const cold = alone(rows).map((job) => inOneProcess([job])[0]);
const tenfold = warm.pop();
const tenths = warm.splice(rows.length);

const ratio = ({ checkMs, solveMs }) => checkMs / solveMs;
const times = (result) => [result.solveMs, result.checkMs, ratio(result)];
const timeHeadings = (state) => [`HiGHS, ${state} (ms)`, `kernel, ${state} (ms)`, 'ratio'];
printTable(
  'Table 6. Cold is the first program of a process, and warm a later one.',
  [
    'program',
    'variables',
    'rows',
    'used',
    'published (s)',
    ...timeHeadings('cold'),
    ...timeHeadings('warm'),
  ],
  rows.map(({ id, published_seconds }, i) => [
    id,
    ...[cold[i].variables, cold[i].constraints, cold[i].rowsUsed].map(String),
    Number(published_seconds),
    ...times(cold[i]),
    ...times(warm[i]),
  ]),
);

const mean = (results, measure) => figure(geometricMean(results.map(measure)));
console.log('\nGeometric means. The target for the ratio is at most 1.');
for (const [state, results] of Object.entries({ cold, warm })) {
  const [solve, check] = ['solveMs', 'checkMs'].map((key) =>
    mean(results, (result) => result[key]),
  );
  console.log(`${state}: HiGHS ${solve} ms, kernel ${check} ms, ratio ${mean(results, ratio)}`);
}

const growth = (key) => tenfold[key] / (tenths.reduce((sum, part) => sum + part[key], 0) / 10);
console.log(`
Ten programs as one: ${tenfold.variables} variables, ${tenfold.constraints} rows.
HiGHS ${figure(tenfold.solveMs)} ms, kernel ${figure(tenfold.checkMs)} ms.
The kernel takes ${figure(growth('checkMs'))} times as long as for one (target: at most 15), \
and ${figure(growth('inferences'))} times the inferences.
Peak memory: ${figure(tenfold.megabytes)} MB (target: under 2,048).`);
