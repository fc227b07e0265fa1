// HOL Light's side. It loads the scripts as `holbook compile` writes them.
import { join } from 'node:path';
import { runCommand } from '../support/command.js';
import { BENCH_FOLDER, runHolLight, since, timed } from '../support/hol-light.js';
import { CALCULATIONS, scripts, SSREFLECT, SYLOW, TAYLOR } from './work.js';

const COMPILED = join(BENCH_FOLDER, 'compiled');

const needs = (path) => `needs ${JSON.stringify(path)};;`;
const loading = (names) => names.map((name) => needs(join(COMPILED, `${name}-compiled.hl`)));
const TACTICS = ['ssreflect', 'sections'].map((name) =>
  needs(`Formal_ineqs/lib/ssreflect/${name}.hl`),
);

/** A file with an error is left half loaded and HOL Light goes on, so a time needs the last theorem. */
const timedLoading = (key, names, lastTheorem) => [
  'let bench_start = Sys.time ();;',
  ...loading(names),
  since(key, 'bench_start', lastTheorem),
];

const calculating = [
  'let bench_terms = ref ([] : term list);;',
  ...CALCULATIONS.map(({ operator, pairs }) => {
    const operands = pairs.map(([m, n]) => `"${m}", "${n}"`).join('; ');
    return (
      `let number = mk_numeral o Num.num_of_string in bench_terms := !bench_terms @ ` +
      `map (fun (m, n) -> mk_binop \`( ${operator} ):num->num->num\` (number m) (number n)) [${operands}];;`
    );
  }),
  timed(
    'arithmetic',
    `assert (length !bench_terms = ${CALCULATIONS.flatMap(({ pairs }) => pairs).length}); ` +
      'do_list (ignore o dest_numeral o rand o concl o NUM_REDUCE_CONV) !bench_terms',
  ),
  'bench_terms := [];;',
];

export function runPeerOnCore() {
  runCommand(['compile', ...scripts(SYLOW), '--out', COMPILED]);
  return runHolLight('core', [
    since('start', '0.0', 'prove (`!n. n + 0 = n`, ARITH_TAC)'),
    // Before the scripts, whose lemmas shadow functions such as `map`.
    ...calculating,
    needs('Library/prime.ml'),
    ...TACTICS,
    ...timedLoading('sylow', SYLOW, 'sylow3_3'),
  ]);
}

export function runPeerOnAnalysis() {
  runCommand(['compile', ...scripts([...SSREFLECT, ...TAYLOR]), '--out', COMPILED]);
  return runHolLight('analysis', [
    needs('Multivariate/realanalysis.ml'),
    'load_path := Filename.concat !hol_dir "Formal_ineqs" :: !load_path;;',
    needs('arith/interval_arith.hl'),
    needs('trig/matan.hl'),
    ...TACTICS,
    ...loading(SSREFLECT),
    since('analysis', '0.0', 'LEBESGUE_DENSITY_THEOREM'),
    ...timedLoading('taylor', TAYLOR, 'Multivariate_taylor.diff2c_domain_x'),
  ]);
}
