// Why a claim about a program is not proved, in the user's words.
import { Failure } from '../../kernel/index.ts';
import type { Rational } from '../../logic/arithmetic/rational.ts';
import type { Claim, Program } from './program.ts';
import type { Verdict } from './solver/index.ts';
import { decimalScale } from './statement.ts';

export type Refused = Exclude<Verdict, { kind: 'certified' }>;

const MOST_COORDINATES = 12;

/** An exact number in full, and an approximate one to ten digits. */
function numberText(value: Rational | number): string {
  if (typeof value === 'number') return String(Number(value.toPrecision(10)));
  const scale = decimalScale(value.denominator);
  if (scale === null || scale === 1n) return value.toString();
  const digits = value.abs().numerator * (scale / value.denominator);
  const fraction = String(scale + (digits % scale)).slice(1);
  return `${value.sign < 0 ? '-' : ''}${digits / scale}.${fraction}`;
}

/** A long fraction says little, so it is given to fifteen places. */
function optimumText(optimum: Rational | number): string {
  const text = numberText(optimum);
  if (typeof optimum === 'number' || text.length <= 30) return text;
  const scale = 10n ** 15n;
  const digits = (optimum.abs().numerator * scale) / optimum.denominator;
  const fraction = String(scale + (digits % scale)).slice(1);
  return `${optimum.sign < 0 ? '-' : ''}${digits / scale}.${fraction}…`;
}

function pointText({ columns }: Program, point: readonly number[]): string {
  if (columns.length === 0) return '';
  const shown = columns
    .slice(0, MOST_COORDINATES)
    .map(({ name }, i) => `${name} = ${numberText(point[i])}`);
  const rest = columns.length - shown.length;
  return `, at ${shown.join(', ')}${rest > 0 ? ` and ${rest} more` : ''}`;
}

function reason(program: Program, claim: Claim, verdict: Refused): string {
  const isUpper = program.objective.sense === 'maximize';
  switch (verdict.kind) {
    case 'exceeded': {
      const bound = claim.kind === 'bound' ? ` ${numberText(claim.bound)}` : '';
      const optimum = `${isUpper ? 'maximum' : 'minimum'} is ${optimumText(verdict.optimum)}`;
      return `the bound${bound} is false: the ${optimum}${pointText(program, verdict.point)}`;
    }
    case 'unbounded':
      return `the program is unbounded: its objective has no ${isUpper ? 'upper' : 'lower'} bound`;
    case 'feasible':
      return `the program is feasible: all its constraints hold${pointText(program, verdict.point)}`;
    case 'undecided':
      return `the claim could not be settled: ${verdict.reason}`;
  }
}

/** The message shows the start of a point. The verdict has all of it. */
export class ProgramRefusal extends Failure {
  readonly verdict: Refused;

  constructor(program: Program, claim: Claim, verdict: Refused) {
    const isRelaxed = program.columns.some(({ integer }) => integer);
    const note = isRelaxed ? ' (integer variables were taken as real)' : '';
    super([reason(program, claim, verdict) + note], []);
    this.verdict = verdict;
  }
}
