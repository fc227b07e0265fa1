// Flyspeck's linear programs. Five are tried, or all 25 if HOLBOOK_ALL_PROGRAMS is set.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { AXIOM_NAMES } from '../../src/kernel/index.ts';
import { Rational } from '../../src/logic/arithmetic/rational.ts';
import { printTerm } from '../../src/logic/syntax/index.ts';
import { right, stripForall } from '../../src/logic/terms/shapes.ts';
import { readProgram } from '../../src/verify/linear/formats/index.ts';
import { ProgramRefusal, proveProgram } from '../../src/verify/linear/prove-program.ts';
import { loadSolver } from '../../src/verify/linear/solver/index.ts';
import { theory } from '../support/linear-theory.ts';
import { sharedPath } from '../support/shared.ts';

await loadSolver();

const read = (name) => readFileSync(sharedPath('lp', name), 'utf8');
const programs = read('index.tsv')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'))
  .filter((_, i) => process.env.HOLBOOK_ALL_PROGRAMS || i % 5 === 3);

test.each(programs)('%s is at most 12, and reaches its maximum', (id, variables, _, maximum) => {
  const program = readProgram(read(`${id}.lp`), `${id}.lp`);
  const prove = (bound) => proveProgram(theory, program, { kind: 'bound', bound });

  const { theorem } = prove(new Rational(12n));
  const [bound, body] = stripForall(theorem.conclusion);
  expect(bound).toHaveLength(Number(variables));
  expect(printTerm(theory, right(body))).toBe('lnsum <= &12');
  expect(theorem.hypotheses).toEqual([]);
  expect(AXIOM_NAMES).toEqual(expect.arrayContaining(theorem.axioms));

  let refusal;
  try {
    prove(new Rational(BigInt(Math.floor(Number(maximum) * 1e6)) - 1n, 10n ** 6n));
  } catch (error) {
    refusal = error;
  }
  expect(refusal).toBeInstanceOf(ProgramRefusal);
  const optimum = /is false: the maximum is ([\d.]+)/.exec(refusal.message)[1];
  expect(Number(optimum)).toBeCloseTo(Number(maximum), 6);
});
