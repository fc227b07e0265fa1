import { describe, expect, test } from 'vitest';
import * as k from '../../src/kernel/index.ts';
import { A, B, bool, F, fun, p, refusal, T, x, y } from './support/terms.ts';

describe('a constant', () => {
  test('is equal to its body, by no axiom', () => {
    const { constant, theorem } = k.defineConstant('id', k.abstract(x, x));
    expect(String(theorem)).toBe('|- ((= id) (\\x. x))');
    expect(constant.type).toBe(fun(A, A));
    expect(theorem.axioms).toEqual([]);
  });

  test('may not have a free variable, even one named as a binder is', () => {
    expect(refusal(() => k.defineConstant('c', p))).toContain('free variable p');
    const hidden = k.abstract(x, k.variable('x', B));
    expect(refusal(() => k.defineConstant('c', hidden))).toContain('free variable x');
  });

  test('may not depend on a type that its own type lacks', () => {
    const singleton = k.forall(x, k.forall(y, k.equation(x, y)));
    const onlyInBinder = k.forall(x, T);
    const onlyInConstants = k.equation(k.instance(k.SELECT), k.instance(k.SELECT));
    for (const body of [singleton, onlyInBinder, onlyInConstants]) {
      expect(refusal(() => k.defineConstant('c', body))).toContain('depends on the type A');
    }
  });

  test('defined twice is two constants', () => {
    const [first, second] = [T, F].map((body) => k.defineConstant('c', body).theorem);
    expect(refusal(() => k.transitivity(k.reflexivity(first.lhs), second))).toContain(
      'do not join',
    );
  });

  test('named as a connective is, does not change what the axioms say', () => {
    const anything = k.abstract(k.variable('P', k.ETA_AX.conclusion.arg.type), F);
    const { theorem } = k.defineConstant('!', anything);
    const unfolded = k.congruence(theorem, k.reflexivity(k.ETA_AX.conclusion.arg));
    expect(String(unfolded.lhs)).toBe(String(k.ETA_AX.conclusion));
    expect(refusal(() => k.equalityMp(unfolded, k.ETA_AX))).toContain('is needed');
  });

  test('named as equality is, makes no equations', () => {
    const { constant } = k.defineConstant('=', k.abstract(x, k.abstract(y, T)));
    expect(k.assume(k.apply(k.apply(k.instance(constant), x), y)).isEquation).toBe(false);
  });
});

describe('a type', () => {
  const define = (inhabited) => k.defineType('t', 'abs', 'rep', inhabited);
  const first = k.abstract(k.variable('b', B), k.abstract(x, x));

  test('is in bijection with its predicate, and takes its type variables by name', () => {
    const { abs, absRep, repAbs } = define(k.reflexivity(first));
    expect(String(abs.type.args[1])).toBe('(A,B)t');
    expect(String(absRep)).toBe('|- ((= (abs (rep a))) a)');
    expect(String(repAbs)).toBe(`|- ((= ((= ${first}) r)) ((= (rep (abs r))) r))`);
  });

  test('takes a type variable that only the inside of the predicate has', () => {
    const { abs } = define(k.reflexivity(k.forall(x, T)));
    expect(String(abs.type)).toBe('(bool,(A)t)fun');
  });

  test('rests on the axioms that show it inhabited', () => {
    const { absRep, repAbs } = define(k.INFINITY_AX);
    expect([absRep.axioms, repAbs.axioms]).toEqual([['INFINITY_AX'], ['INFINITY_AX']]);
  });

  test('defined twice is two types', () => {
    expect(define(k.TRUE.theorem).absRep.rhs.type).not.toBe(define(k.TRUE.theorem).absRep.rhs.type);
    const impostor = k.defineType('bool', 'abs', 'rep', k.TRUE.theorem).absRep.rhs;
    expect(impostor.type).not.toBe(bool);
    expect(refusal(() => k.assume(impostor))).toContain('not a proposition');
  });

  test('needs a closed predicate, proved of a witness under no hypothesis', () => {
    expect(refusal(() => define(k.assume(k.negation(T))))).toContain('rests on the assumption');
    expect(refusal(() => define(k.reflexivity(x)))).toContain('free variable x');
    const { theorem } = k.TRUE;
    const sameSides = k.congruence(
      k.congruence(k.reflexivity(theorem.conclusion.fn.fn), theorem),
      k.reflexivity(T),
    );
    const backwards = k.equalityMp(sameSides, k.reflexivity(T));
    const truth = k.equalityMp(backwards, k.reflexivity(theorem.rhs.arg));
    expect(refusal(() => define(truth))).toContain('T is not a predicate applied');
  });
});
