// The body of scripts/compare.js.
import { parseArgs } from 'node:util';
import { compareScript } from './compare-corpus.ts';
import { compareLibrary, referenceTable } from './compare-library.ts';

const USAGE = `usage: node scripts/compare.js corpus NAME... [--all]
       node scripts/compare.js library [--top N] [--all]
  --all    print every difference, not the first few
  --top N  list what is missing of HOL Light's N most used theorems (default: 100)`;
const FEW = 15;

function print(lines: string[], all: boolean) {
  for (const line of all ? lines : lines.slice(0, FEW)) console.log(line);
  if (!all && lines.length > FEW) console.log(`... and ${lines.length - FEW} more`);
}

async function corpus(name: string, all: boolean) {
  const result = await compareScript(name);
  const { lemmas, lemmaFaults, states, equalStates, stateDifferences, errors } = result;
  print(errors, all);
  print(lemmaFaults, all);
  // A lemma's later differences mostly follow from its first.
  print(all ? stateDifferences.flat() : stateDifferences.map(([first]) => first), all);
  const share = ((100 * equalStates) / states).toFixed(2);
  console.log(
    `${name}: ${errors.length} errors; ${lemmaFaults.length} of ${lemmas} lemmas fail or differ; ${equalStates} of ${states} states equal (${share}%)`,
  );
  return errors.length + lemmaFaults.length + stateDifferences.length === 0;
}

async function library(top: number, all: boolean) {
  const { names, compared, mismatches, faultyChapters } = await compareLibrary();
  print(mismatches, all);
  const missing = referenceTable('core')
    .filter(({ rank, name }) => Number(rank) <= top && !names.has(name))
    .map(({ name }) => name);
  console.log(`${missing.length} missing from the top ${top}: ${missing.join(' ')}`);
  if (faultyChapters.length > 0) console.log(`chapters with errors: ${faultyChapters.join(' ')}`);
  console.log(`${names.size} theorems; ${compared} compared; ${mismatches.length} differ`);
  return mismatches.length + faultyChapters.length === 0;
}

/** The exit status. */
export async function compare(args: string[]) {
  const options = { all: { type: 'boolean' }, top: { type: 'string' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [what, ...names] = positionals;
  const { all = false, top = '100' } = values;
  if (what === 'library' && /^\d+$/.test(top)) return (await library(Number(top), all)) ? 0 : 1;
  if (what !== 'corpus' || names.length === 0) throw new Error(USAGE);
  let agree = true;
  for (const name of names) agree = (await corpus(name, all)) && agree;
  return agree ? 0 : 1;
}
