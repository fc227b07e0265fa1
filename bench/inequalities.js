// Tables 7 and 8 of the dissertation: node bench/inequalities.js [--hol-light] [NAME…]
import { parseArgs } from 'node:util';
import { runHolLight, timed } from './support/hol-light.js';
import { measure } from './support/measure.js';
import { sharedTable } from './support/shared.js';
import { figure, geometricMean, printTable } from './support/table.js';

const { values: flags, positionals: names } = parseArgs({
  options: { 'hol-light': { type: 'boolean' } },
  allowPositionals: true,
});
const rows = sharedTable('inequalities.tsv').filter(
  ({ name }) => names.length === 0 || names.includes(name),
);
// HOL Light takes hours over the one for which the table has no time.
const peerRows = rows.filter((row) => row.hol_light_seconds !== '');

const peerResults = flags['hol-light']
  ? await runHolLight('inequalities', [
      timed('loading', 'loadt "Formal_ineqs/make.ml"'),
      ...peerRows.map(({ name, precision, inequality }) =>
        timed(name, `M_verifier_main.verify_ineq default_params ${precision} \`${inequality}\``),
      ),
    ])
  : new Map(peerRows.map((row) => [row.name, { seconds: Number(row.hol_light_seconds) }]));

function script(statement) {
  const variables = [...new Set(statement.match(/\b[xy]\d?\b/g))].join(' ');
  return `Import "inequalities". Lemma inequality ${variables} : \`${statement}\`. Proof. verify_ineq. Qed.`;
}
measure(script('&1 < pi'));
const results = rows.map(({ name, inequality, published_seconds }) => {
  console.error(`Holbook: ${name}`);
  const { ms, inferences, megabytes, verifications } = measure(script(inequality));
  const [seconds, peer] = [ms / 1000, peerResults.get(name)?.seconds];
  const published = Number(published_seconds || NaN);
  return { ...verifications[0], name, seconds, peer, published, inferences, megabytes };
});

printTable(
  `Seconds for each inequality. HOL Light's are ${flags['hol-light'] ? 'from this run' : 'the recorded ones'}.`,
  ['Inequality', 'Holbook', 'Search', 'Replay', 'Inferences', 'MB', 'HOL Light', 'Ratio', '2012'],
  results.map(({ name, seconds, searchMs, replayMs, inferences, megabytes, peer, published }) => [
    name,
    ...[seconds, searchMs / 1000, replayMs / 1000, inferences, megabytes],
    ...[peer, peer / seconds, published],
  ]),
);
const ratiosOver = (limit) =>
  results.filter(({ peer }) => peer > limit).map(({ peer, seconds }) => peer / seconds);
console.log(
  `\nGeometric mean where HOL Light needs over 10 s: ${figure(geometricMean(ratiosOver(10)))}`,
);
console.log(`Least ratio where it needs over 1 s: ${figure(Math.min(...ratiosOver(1)))}`);
