// Us against HOL Light: npm run bench -- [--reuse-peer] [ROW…]
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ours } from './speed/ours.js';
import { runPeerOnAnalysis, runPeerOnCore } from './speed/peer.js';
import { BENCH_FOLDER } from './support/hol-light.js';
import { printTable } from './support/table.js';

const onCore = (key) => ({ session: runPeerOnCore, key });
const onAnalysis = (key) => ({ session: runPeerOnAnalysis, key });

const ROWS = {
  sylow: ['The five scripts from `ssrfun` to `group_sylow`', onCore('sylow'), 10],
  taylor: ['The two Taylor scripts', onAnalysis('taylor'), 10],
  start: ['From a cold start to one lemma', onCore('start'), 200],
  core: ['The core library, `--fresh`', onCore('start'), 5],
  analysis: ['What the Taylor scripts import, `--fresh`', onAnalysis('analysis'), 40],
  binary: ['15,000 calculations, by `NUM_REDUCE_CONV`', onCore('arithmetic'), 20],
  large: ['The same, in base 100', onCore('arithmetic'), 20],
  warm: ['The same, after as many on other operands', onCore('arithmetic'), 20],
};

const { values: flags, positionals } = parseArgs({
  options: { 'reuse-peer': { type: 'boolean' } },
  allowPositionals: true,
});
const names = positionals.length > 0 ? positionals : Object.keys(ROWS);
if (!names.every((name) => name in ROWS)) {
  console.error(`error: the rows are ${Object.keys(ROWS).join(', ')}`);
  process.exit(2);
}

const savedPath = join(BENCH_FOLDER, 'hol-light.json');
const saved = existsSync(savedPath) ? JSON.parse(readFileSync(savedPath, 'utf8')) : {};
const peer = flags['reuse-peer'] ? saved : {};
if (!flags['reuse-peer']) {
  for (const session of new Set(names.map((name) => ROWS[name][1].session))) {
    Object.assign(peer, Object.fromEntries(await session()));
    writeFileSync(savedPath, JSON.stringify({ ...saved, ...peer }));
  }
}

const rows = [];
for (const name of names) {
  console.error(`Holbook: ${name}`);
  const [work, { key }, target] = ROWS[name];
  const { seconds, processorSeconds, inferences, megabytes } = await ours[name]();
  const theirs = peer[key] ?? {};
  if (!peer[key])
    console.error(`HOL Light has no time for ${name}: see the logs in ${BENCH_FOLDER}`);
  rows.push([
    work,
    ...[theirs.seconds, seconds, theirs.seconds / seconds, target, processorSeconds],
    ...[inferences / seconds, megabytes, theirs.megabytes],
  ]);
}
printTable(
  `Seconds. HOL Light's are from ${flags['reuse-peer'] ? 'an earlier' : 'this'} run.`,
  ['Work', 'HOL Light', 'Holbook', 'Ratio', 'Target', 'CPU', 'Inferences/s', 'MB', 'Its MB'],
  rows,
);
