import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as k from '../../src/kernel/index.ts';
import { finiteModel } from './support/finite-model.ts';
import { A, B, bool, choices, chooser, F, p, q, T, x, y } from './support/terms.ts';

const models = [
  { A: 1, B: 2 },
  { A: 2, B: 2 },
  { A: 3, B: 1 },
].map(finiteModel);
const claim = (conclusion, ...hypotheses) => ({ hypotheses, conclusion });
const valid = (sequent) => models.every((model) => model.satisfies(sequent));

test('the models refute what is false', () => {
  expect([claim(F), claim(p), claim(q, p), claim(k.equation(x, y))].filter(valid)).toEqual([]);
});

test('the connectives have their truth tables', () => {
  const table = (connective) =>
    [F, T].flatMap((left) => [F, T].map((right) => Number(valid(claim(connective(left, right))))));
  expect(table(k.conjunction)).toEqual([0, 0, 0, 1]);
  expect(table(k.disjunction)).toEqual([0, 1, 1, 1]);
  expect(table(k.implication)).toEqual([1, 1, 0, 1]);
  expect(table(k.negation)).toEqual([1, 1, 0, 0]);
  expect([k.forall(p, p), k.exists(p, p), k.exists(p, F)].map((t) => valid(claim(t)))).toEqual([
    false,
    true,
    false,
  ]);
});

test('extensionality and choice hold in finite models, and infinity fails in them', () => {
  expect([k.ETA_AX, k.SELECT_AX].map(valid)).toEqual([true, true]);
  for (const ind of [1, 2, 3]) expect(finiteModel({ ind }).satisfies(k.INFINITY_AX)).toBe(false);
});

function accepted(inference) {
  try {
    return inference();
  } catch (thrown) {
    if (thrown instanceof k.Failure) return null;
    throw thrown;
  }
}

/** Each rule on random arguments. Binary rules try every partner: only the kernel says which fit. */
function randomRules(choose, pool) {
  const any = () => choose.pick(pool);
  const withPartner = (rule) => () => {
    const first = any();
    return choose.pick([
      ...pool.map((second) => accepted(() => rule(first, second))).filter(Boolean),
      null,
    ]);
  };
  const variableOf = (theorem) =>
    choose.pick([...k.freeVariables(theorem.conclusion), choose.variable()]);
  return {
    reflexivity: () => k.reflexivity(choose.term(undefined, 1)),
    assume: () => k.assume(choose.term(bool, 1)),
    assumeEquation(type = choose.pick([A, B, bool])) {
      return k.assume(k.equation(choose.variable(type), choose.variable(type)));
    },
    trivialBeta(bound = choose.variable(choose.pick([A, B, bool]))) {
      return k.trivialBeta(
        k.apply(k.abstract(bound, choose.term(undefined, 1)), choose.variable(bound.type)),
      );
    },
    transitivity: withPartner(k.transitivity),
    congruence: withPartner(k.congruence),
    equalityMp: withPartner(k.equalityMp),
    deductAntisymmetry: withPartner(k.deductAntisymmetry),
    abstraction: (theorem = any()) => k.abstraction(variableOf(theorem), theorem),
    instantiate(theorem = any()) {
      const replaced = k.freeVariables(theorem.conclusion).filter(() => choose.below(4) > 0);
      return k.instantiate(
        replaced.map((v) => [v, choose.term(v.type, choose.pick([0, 0, 1]))]),
        theorem,
      );
    },
    instantiateTypes: () =>
      k.instantiateTypes([[choose.pick([A, B]), choose.pick([A, B, bool])]], any()),
  };
}

test('whatever a random sequence of rules proves holds in every small model', () => {
  const checked = new Map();
  const isSmall = (theorem) =>
    String(theorem).length < 250 && models.every((model) => model.valuationCount(theorem) <= 128);
  const run = (numbers) => {
    const choose = chooser(numbers, ['x', "x'"]);
    const pool = [k.reflexivity(x)];
    const rules = Object.entries(randomRules(choose, pool));
    for (let step = 0; step < 50; step++) {
      const [name, rule] = choose.pick(rules);
      const theorem = accepted(rule);
      if (!theorem || !isSmall(theorem)) continue;
      expect(valid(theorem), `${name} gave ${theorem}`).toBe(true);
      checked.set(name, (checked.get(name) ?? 0) + 1);
      pool.push(theorem);
    }
  };
  fc.assert(fc.property(choices(400), run), { seed: 10, numRuns: 300 });
  expect(checked.size).toBe(11);
  expect(Math.min(...checked.values())).toBeGreaterThan(30);
});
