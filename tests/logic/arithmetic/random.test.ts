import { describe, expect, it } from 'vitest';
import { randomProblems, VARIABLES, type Expression, type Signature } from './random-problems.ts';
import { applied } from './support.ts';

const RING: Signature = {
  literal: (value) => (value < 0 ? `-- &${-value}` : `&${value}`),
  range: [-2, 3],
  operators: [
    [(a, b) => `${a} + ${b}`, (a, b) => a + b],
    [(a, b) => `${a} - ${b}`, (a, b) => a - b],
    [(a, b) => `max ${a} ${b}`, Math.max],
    [(a, b) => `min ${a} ${b}`, Math.min],
    [(a, b) => `abs ${a} + -- ${b}`, (a, b) => Math.abs(a) - b],
  ],
};

const SIGNATURES: Record<string, Signature> = {
  int: RING,
  num: {
    literal: String,
    range: [0, 5],
    operators: [
      [(a, b) => `${a} + ${b}`, (a, b) => a + b],
      [(a, b) => `${a} - ${b}`, (a, b) => Math.max(a - b, 0)],
      [(a, b) => `MAX ${a} ${b}`, Math.max],
      [(a, b) => `MIN ${a} ${b}`, Math.min],
      [(a, b) => `SUC ${a} + PRE ${b}`, (a, b) => a + 1 + Math.max(b - 1, 0)],
      [(a, b) => `${a} DIV 2 + ${b} MOD 3`, (a, b) => Math.floor(a / 2) + (b % 3)],
      [(a, b) => `if EVEN ${a} then ${b} else 1`, (a, b) => (a % 2 === 0 ? b : 1)],
    ],
  },
};

/** Scales the point, and with it the literals, to whole numbers: floating point would round. */
function failsAtCounterexample(at: Expression<boolean>['at'], error: string) {
  const values = VARIABLES.map((name) =>
    new RegExp(`\`${name}\` is (-?\\d+)(?:/(\\d+))?`).exec(error),
  );
  if (!values.every((value) => value !== null)) return false;
  const unit = values.reduce((product, value) => product * Number(value[2] ?? 1), 1);
  const [x, y, z] = values.map((value) => Number(value[1]) * (unit / Number(value[2] ?? 1)));
  return !at({ x, y, z, unit });
}

describe.each(Object.entries(SIGNATURES))('random problems over %s', (type, signature) => {
  const problems = randomProblems(signature, type, 7, 500);
  const results = applied(
    'ARITH_RULE',
    problems.map(({ text }) => text),
  );

  it('proves just those that hold at every point', () => {
    const valid = problems.filter((problem) => problem.valid).length;
    expect(Math.min(valid, problems.length - valid)).toBeGreaterThan(50);
    const wrong = problems.filter(({ valid }, i) => valid !== (results[i].error === undefined));
    expect(wrong.map(({ text }) => text)).toEqual([]);
  });

  it('gives a point at which each of the others fails', () => {
    const wrong = problems.filter(
      ({ valid, at }, i) => !valid && !failsAtCounterexample(at, results[i].error ?? ''),
    );
    expect(wrong.map(({ text }) => text)).toEqual([]);
  });
});

// Whole points do not decide a statement about reals, but a verdict can still be checked.
describe('random problems over real', () => {
  const problems = randomProblems(RING, 'real', 8, 300);
  const results = applied(
    'REAL_ARITH',
    problems.map(({ text }) => text),
  );

  it('proves none that fails at a point, and refutes each of the others at a point', () => {
    const proved = results.filter(({ error }) => error === undefined).length;
    expect(Math.min(proved, problems.length - proved)).toBeGreaterThan(30);
    const wrong = problems.filter(({ valid, at }, i) => {
      const { error } = results[i];
      return error === undefined ? !valid : !failsAtCounterexample(at, error);
    });
    expect(wrong.map(({ text }) => text)).toEqual([]);
  });
});
