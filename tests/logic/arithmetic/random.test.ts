import { describe, expect, it } from 'vitest';
import { randomProblems, VARIABLES, type Signature } from './random-problems.ts';
import { applied } from './support.ts';

const SIGNATURES: Record<string, Signature> = {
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
    const wrong = problems.filter(({ valid, at }, i) => {
      if (valid) return false;
      const values = VARIABLES.map((name) => {
        const value = new RegExp(`\`${name}\` is (-?\\d+)(,|$)`).exec(results[i].error ?? '');
        return [name, Number(value?.[1])] as const;
      });
      return values.some(([, value]) => Number.isNaN(value)) || at(Object.fromEntries(values));
    });
    expect(wrong.map(({ text }) => text)).toEqual([]);
  });
});
