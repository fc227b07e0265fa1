// What JavaScript lets a careless caller do to the kernel's objects.
import { describe, expect, test } from 'vitest';
import * as k from '../../src/kernel/index.ts';
import { restoreConstant, restoreTheorem } from '../../src/kernel/restore.ts';
import { A, B, bool, f, F, fun, p, q, refusal, T, x, y } from './support/terms.ts';

const copyOf = (real) => {
  const fields = [
    'kind',
    'type',
    'hash',
    'name',
    'args',
    'operator',
    'arity',
    'hypotheses',
    'conclusion',
  ];
  return Object.fromEntries(fields.map((field) => [field, real[field]]));
};

describe.each([
  ['a plain copy', copyOf],
  ['a proxy', (real) => new Proxy(real, {})],
  ['an heir', (real) => Object.create(real)],
])('%s', (_, forge) => {
  const same = k.reflexivity(p);

  test('does not pass for a term', () => {
    const term = forge(p);
    expect(k.isTerm(term)).toBe(false);
    for (const use of [
      () => k.reflexivity(term),
      () => k.assume(term),
      () => k.trivialBeta(term),
      () => k.negation(term),
      () => k.apply(forge(f), x),
      () => k.abstract(term, p),
      () => k.abstract(p, term),
      () => k.abstraction(term, same),
      () => k.instantiate([[p, term]], same),
      () => k.instantiate([[term, p]], same),
      () => k.defineConstant('c', forge(T)),
      () => restoreTheorem([], term, []),
      () => restoreTheorem([term], p, []),
    ]) {
      expect(use).toThrow(TypeError);
    }
  });

  test('does not pass for a type, a type operator or a constant', () => {
    const type = forge(bool);
    expect(k.isType(type)).toBe(false);
    for (const use of [
      () => k.variable('v', type),
      () => fun(type, bool),
      () => fun(bool, type),
      () => k.applyTypeOperator(k.funOperator, [bool, type]),
      () => k.applyTypeOperator(forge(k.boolOperator)),
      () => k.instance(k.TRUE.constant, type),
      () => k.instance(forge(k.TRUE.constant)),
      () => k.instantiateTypes([[A, type]], same),
      () => k.instantiateTypes([[forge(A), bool]], same),
      () => restoreConstant('c', type),
    ]) {
      expect(use).toThrow(TypeError);
    }
  });

  test('does not pass for a theorem', () => {
    const theorem = forge(same);
    expect(k.isTheorem(theorem)).toBe(false);
    for (const rule of [k.transitivity, k.congruence, k.equalityMp, k.deductAntisymmetry]) {
      expect(() => rule(theorem, same)).toThrow(TypeError);
      expect(() => rule(same, theorem)).toThrow(TypeError);
    }
    expect(() => k.abstraction(x, theorem)).toThrow(TypeError);
    expect(() => k.instantiate([], theorem)).toThrow(TypeError);
    expect(() => k.instantiateTypes([], theorem)).toThrow(TypeError);
    expect(() => k.defineType('t', 'abs', 'rep', theorem)).toThrow(TypeError);
  });
});

test('no constructor can be reached through an instance, and no method replaced', () => {
  for (const value of [bool, p, k.ETA_AX]) {
    expect(value.constructor).toBe(Object);
    expect(Object.isFrozen(Object.getPrototypeOf(value))).toBe(true);
  }
});

test('no field can be written', () => {
  for (const [owner, field] of [
    [k.assume(p), 'conclusion'],
    [k.assume(p), 'hypotheses'],
    [k.apply(f, x), 'arg'],
    [x, 'type'],
    [x, 'name'],
    [bool, 'operator'],
    [f.type.args, 0],
    [k.EQUALS, 'type'],
    [k.funOperator, 'arity'],
    [k.TRUE, 'constant'],
    [k.AXIOM_NAMES, 3],
  ]) {
    expect(() => (owner[field] = F)).toThrow(TypeError);
  }
});

test('a shadowed field does not deceive a rule', () => {
  const theorem = k.assume(p);
  Object.defineProperties(theorem, { conclusion: { value: F }, hypotheses: { value: [] } });
  expect(String(k.instantiate([], theorem))).toBe('p |- p');
  const term = Object.defineProperty(k.apply(f, x), 'type', { value: bool });
  expect(refusal(() => k.assume(term))).toContain('not a proposition');
});

test('a name must be a string', () => {
  const name = { toString: () => 'x' };
  expect(() => k.variable(name, A)).toThrow(TypeError);
  expect(() => k.typeVariable(name)).toThrow(TypeError);
  expect(() => k.defineConstant(name, T)).toThrow(TypeError);
});

describe('an array', () => {
  /** A pair whose second item is `first` when it is first read, and `later` from then on. */
  function shifting(key, first, later) {
    let reads = 0;
    return Object.defineProperty([key], 1, { get: () => (reads++ === 0 ? first : later) });
  }

  test('that a theorem hands out is not its own', () => {
    const theorem = k.assume(p);
    theorem.hypotheses.pop();
    k.ETA_AX.axioms.pop();
    expect([String(theorem), k.ETA_AX.axioms]).toEqual(['p |- p', ['ETA_AX']]);
    expect(() => k.ETA_AX.hypotheses.push(p)).toThrow(TypeError);
  });

  test('changed after it was checked has no effect', () => {
    const pairs = [[x, y]];
    const substitute = k.substituter(pairs);
    pairs[0][1] = p;
    expect(substitute(x)).toBe(y);

    const { operator } = k.defineType('t', 'abs', 'rep', k.ETA_AX);
    const args = [bool, bool];
    const type = k.applyTypeOperator(operator, args);
    args[0] = A;
    expect(String(type)).toBe('(bool,bool)t');

    const hypotheses = [p];
    const restored = restoreTheorem(hypotheses, q, []);
    hypotheses.pop();
    expect(String(restored)).toBe('p |- q');
  });

  test('that changes while it is checked is read once', () => {
    expect(k.instantiate([shifting(x, y, p)], k.reflexivity(x)).rhs).toBe(y);
    expect(k.instantiateTypes([shifting(A, B, {})], k.reflexivity(x)).rhs.type).toBe(B);
    expect(k.applyTypeOperator(k.funOperator, shifting(A, B, {}))).toBe(f.type);
  });
});

describe('a theorem without a proof', () => {
  test('cannot be had from the index', () => {
    expect(Object.keys(k).filter((name) => /^(restore|conclude|new)/.test(name))).toEqual([]);
  });

  test('is restored only if it is made of propositions and rests on known axioms', () => {
    expect(refusal(() => restoreTheorem([], x, []))).toContain('not a proposition');
    expect(refusal(() => restoreTheorem([x], p, []))).toContain('not a proposition');
    expect(refusal(() => restoreTheorem([], p, ['MY_AX']))).toContain('not an axiom');
    const theorem = restoreTheorem([p, p], k.equation(x, y), ['SELECT_AX']);
    expect([String(theorem), theorem.rhs, theorem.axioms]).toEqual([
      'p |- ((= x) y)',
      y,
      ['SELECT_AX'],
    ]);
  });
});
