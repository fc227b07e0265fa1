// The outcome of `holbook lp`, for a person and as JSON.
import type { Rational } from '../../../logic/arithmetic/rational.ts';
import { printTerm } from '../../../logic/syntax/index.ts';
import { canonicalPath } from '../../../project/paths.ts';
import { errorAt, type Problem } from '../../../project/problem.ts';
import type { Fault } from '../../../project/report/faults.ts';
import { verificationReport } from '../../../project/report/json.ts';
import { formatProblem, printable } from '../../../project/report/text.ts';
import type { Program } from '../../../verify/linear/program.ts';
import type { Outcome, Refutation } from './prove.ts';
import { counted, numeral } from '../../../project/report/numbers.ts';

type Proved = Outcome & { kind: 'proved' };
type Refuted = Outcome & { kind: 'refuted' };
type Unproved = Exclude<Outcome, { kind: 'proved' }>;

const MOST_VALUES_SHOWN = 12;
const LONGEST_FRACTION = 40;
/** The solver's last digits are noise. */
const DIGITS_SHOWN = 12;

const milliseconds = (ms: number): string => `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;
const shortened = (value: number): number => Number(value.toPrecision(DIGITS_SHOWN));

function approximate(value: Rational | number): number {
  if (typeof value === 'number') return value;
  // Either part alone may be beyond the range of a double.
  const { numerator, denominator } = value;
  const places = 20 + `${denominator}`.length;
  return Number(`${(numerator * 10n ** BigInt(places)) / denominator}e-${places}`);
}

function claimText({ objective }: Program, bound: string | null): string {
  if (bound === null) return 'the constraints are contradictory';
  return `the constraints imply objective ${objective.sense === 'maximize' ? '<=' : '>='} ${bound}`;
}

const relaxedCount = ({ columns }: Program): number =>
  columns.filter(({ integer }) => integer).length;

const relaxation = (count: number): string =>
  `${counted(count, 'integer variable')} ${count === 1 ? 'was' : 'were'} relaxed`;

const nonZeroValues = ({ columns }: Program, point: readonly number[]): [string, number][] =>
  columns.flatMap(({ name }, i) => (point[i] === 0 ? [] : [[name, point[i]] as [string, number]]));

function pointText(program: Program, point: readonly number[]): string {
  const values = nonZeroValues(program, point);
  if (values.length === 0) return '  All variables are 0.';
  const lines = values
    .slice(0, MOST_VALUES_SHOWN)
    .map(([name, value]) => `  ${name} = ${shortened(value)}`);
  const hidden = values.length - lines.length;
  if (hidden > 0) lines.push(`  … and ${numeral(hidden)} more that --json gives.`);
  if (values.length < point.length) lines.push('  All other variables are 0.');
  return lines.join('\n');
}

function optimumText(optimum: Rational | number): string {
  const decimal = `${shortened(approximate(optimum))}`;
  if (typeof optimum === 'number') return decimal;
  if (optimum.isInteger) return `${optimum}`;
  // A bound may miss the optimum by less than the digits shown.
  return `${optimum}`.length > LONGEST_FRACTION
    ? `about ${approximate(optimum)} (--json gives the fraction)`
    : `${optimum} (${decimal})`;
}

function refutationText({ program, verdict, bound }: Refuted): string {
  const relaxed = relaxedCount(program) > 0;
  const subject = relaxed ? 'the relaxed program' : 'the program';
  const maximizing = program.objective.sense === 'maximize';
  switch (verdict.kind) {
    case 'feasible':
      return `${subject} is feasible`;
    case 'unbounded':
      return `${subject} is unbounded: its objective has no ${maximizing ? 'upper' : 'lower'} bound`;
    case 'exceeded':
      return `the bound ${bound} is false${relaxed ? ` of ${subject}` : ''}: the ${maximizing ? 'maximum' : 'minimum'} is ${optimumText(verdict.optimum)}`;
  }
}

/** A false claim is a fault of the whole file, so it stands at the top. */
function problemOf(outcome: Unproved): Problem {
  if (outcome.kind === 'malformed') return outcome.problem;
  const top = { line: 1, column: 1 };
  return errorAt(top, top, outcome.kind === 'refuted' ? refutationText(outcome) : outcome.message);
}

export function faultsOf(outcome: Outcome): Fault[] {
  if (outcome.kind === 'proved') return [];
  const problem = problemOf(outcome);
  const path = canonicalPath(outcome.source.path);
  return [{ ...problem, path, message: printable(problem.message), goalText: null }];
}

function provedLines({ source, program, bound, theorem, statistics }: Proved): string[] {
  const { variables, constraints, rowsUsed, digits, relaxed, inferences } = statistics;
  const figures = {
    size: `${counted(variables, 'variable')}, ${counted(constraints, 'constraint')}`,
    'rows used': numeral(rowsUsed),
    precision: digits === 'exact' ? digits : counted(digits, 'decimal place'),
    axioms: theorem.axioms.join(', ') || 'none',
    inferences: numeral(inferences),
    time: `${milliseconds(statistics.solveMs)} to solve, ${milliseconds(statistics.checkMs)} to check`,
  };
  return [
    `${source.path}: proved: ${claimText(program, bound)}`,
    ...(relaxed > 0 ? [`${relaxation(relaxed)}: the theorem holds for all real values.`] : []),
    ...Object.entries(figures).map(([name, value]) => `  ${name.padEnd(12)}${value}`),
  ];
}

function refutedLines({ program, verdict }: Refuted): string[] {
  const relaxed = relaxedCount(program);
  const heading = verdict.kind === 'exceeded' ? 'It is attained at:' : 'A feasible point:';
  return [
    ...('point' in verdict ? [heading, pointText(program, verdict.point)] : []),
    ...(relaxed > 0 ? [`${relaxation(relaxed)}: the claim may still hold for whole values.`] : []),
  ];
}

export function textOutcome(outcome: Outcome, color: boolean): string {
  if (outcome.kind === 'proved') return printable(provedLines(outcome).join('\n'));
  if (outcome.kind === 'malformed')
    return formatProblem(outcome.source, outcome.problem, { color });
  const heading = `${outcome.source.path}: not proved: ${problemOf(outcome).message}`;
  const details = outcome.kind === 'refuted' ? refutedLines(outcome) : [];
  return printable([heading, ...details].join('\n'));
}

function refutationReport(program: Program, verdict: Refutation): object {
  const { kind } = verdict;
  return {
    kind,
    relaxed: relaxedCount(program),
    ...(kind === 'exceeded' && {
      optimum: approximate(verdict.optimum),
      exactOptimum: typeof verdict.optimum === 'number' ? undefined : `${verdict.optimum}`,
    }),
    ...('point' in verdict && { point: Object.fromEntries(nonZeroValues(program, verdict.point)) }),
  };
}

/** Outside programs rely on this shape. */
export function jsonOutcome(outcome: Outcome): object {
  const head = {
    version: 1,
    ok: outcome.kind === 'proved',
    path: outcome.source.path,
    bound: outcome.bound,
    sense: 'program' in outcome ? outcome.program.objective.sense : null,
  };
  if (outcome.kind === 'proved') {
    const { theory, theorem, statistics } = outcome;
    return {
      ...head,
      statement: printTerm(theory, theorem.conclusion),
      axioms: theorem.axioms,
      statistics: verificationReport(statistics),
      diagnostics: [],
    };
  }
  const { severity, line, column, message } = problemOf(outcome);
  return {
    ...head,
    statement: null,
    axioms: [],
    reason:
      outcome.kind === 'refuted'
        ? refutationReport(outcome.program, outcome.verdict)
        : { kind: outcome.kind },
    diagnostics: [{ severity, line, column, message }],
  };
}
