import { describe, expect, test } from 'vitest';
import * as k from '../../src/kernel/index.ts';
import { A, B, bool, f, g, p, q, r, refusal, x, y, z } from './support/terms.ts';

const equal = (left, right) => k.assume(k.equation(left, right));
const [idX, idY] = [x, y].map((v) => k.abstract(v, v));

describe('the ten rules', () => {
  test.each([
    ['REFL', () => k.reflexivity(x), '|- ((= x) x)'],
    ['TRANS', () => k.transitivity(equal(x, y), equal(y, z)), '((= x) y), ((= y) z) |- ((= x) z)'],
    [
      'TRANS, up to bound names',
      () => k.transitivity(k.reflexivity(idX), k.reflexivity(idY)),
      '|- ((= (\\x. x)) (\\y. y))',
    ],
    [
      'MK_COMB',
      () => k.congruence(equal(f, g), equal(x, y)),
      '((= f) g), ((= x) y) |- ((= (f x)) (g y))',
    ],
    ['ABS', () => k.abstraction(z, equal(x, y)), '((= x) y) |- ((= (\\z. x)) (\\z. y))'],
    ['BETA', () => k.trivialBeta(k.apply(idX, x)), '|- ((= ((\\x. x) x)) x)'],
    ['ASSUME', () => k.assume(p), 'p |- p'],
    ['EQ_MP', () => k.equalityMp(equal(p, q), k.assume(p)), '((= p) q), p |- q'],
    ['DEDUCT_ANTISYM', () => k.deductAntisymmetry(k.assume(p), k.assume(p)), '|- ((= p) p)'],
    [
      'DEDUCT_ANTISYM, keeping hypotheses',
      () => k.deductAntisymmetry(k.assume(p), k.assume(q)),
      'p, q |- ((= p) q)',
    ],
    [
      'INST',
      () =>
        k.instantiate(
          [
            [x, y],
            [y, x],
          ],
          equal(x, y),
        ),
      '((= y) x) |- ((= y) x)',
    ],
    [
      'INST, merging hypotheses',
      () =>
        k.instantiate(
          [
            [p, r],
            [q, r],
          ],
          k.deductAntisymmetry(k.assume(p), k.assume(q)),
        ),
      'r |- ((= r) r)',
    ],
  ])('%s', (_, infer, sequent) => {
    expect(String(infer())).toBe(sequent);
  });

  test('INST_TYPE reaches the hypotheses', () => {
    const theorem = k.instantiateTypes([[A, bool]], equal(x, y));
    expect(theorem.lhs).toBe(k.variable('x', bool));
    expect(theorem.hypotheses[0].arg).toBe(k.variable('y', bool));
  });

  test('an equation that EQ_MP or INST brings to light is known as one', () => {
    const xy = k.equation(x, y);
    expect(k.equalityMp(equal(p, xy), k.assume(p)).rhs).toBe(y);
    expect(k.instantiate([[p, xy]], k.assume(p)).rhs).toBe(y);
  });

  test.each([
    ['TRANS of different middles', () => k.transitivity(equal(x, y), equal(z, x)), 'y is not z'],
    [
      'TRANS of namesakes of different types',
      () => k.transitivity(k.reflexivity(x), k.reflexivity(k.variable('x', B))),
      'do not join',
    ],
    [
      'TRANS of another relation',
      () => k.transitivity(k.assume(k.implication(p, q)), equal(q, r)),
      'not an equation',
    ],
    ['MK_COMB at the wrong type', () => k.congruence(equal(f, g), equal(p, q)), 'cannot take p'],
    ['MK_COMB of no function', () => k.congruence(equal(x, y), equal(x, y)), 'cannot take x'],
    ['ABS of a variable in a hypothesis', () => k.abstraction(x, equal(x, y)), 'x is free in'],
    ['ABS of no variable', () => k.abstraction(k.apply(f, x), k.reflexivity(x)), 'not a variable'],
    ['ABS of no equation', () => k.abstraction(x, k.assume(p)), 'not an equation'],
    ['BETA of another argument', () => k.trivialBeta(k.apply(idX, y)), 'its own variable'],
    [
      'BETA of no redex',
      () => k.trivialBeta(k.apply(k.apply(k.variable('h', k.functionType(A, f.type)), x), x)),
      'its own variable',
    ],
    ['ASSUME of no proposition', () => k.assume(x), 'not a proposition'],
    ['EQ_MP of the right side', () => k.equalityMp(equal(p, q), k.assume(q)), 'p is needed'],
    [
      'INST at another type',
      () => k.instantiate([[x, p]], k.reflexivity(x)),
      'x has type A, but p',
    ],
    [
      'INST of a constant',
      () => k.instantiate([[k.TRUE.theorem.lhs, p]], k.TRUE.theorem),
      'not a variable',
    ],
    [
      'INST_TYPE of bool',
      () => k.instantiateTypes([[bool, A]], k.assume(p)),
      'not a type variable',
    ],
    ['a constant at a foreign type', () => k.instance(k.EQUALS, bool), 'not an instance'],
    [
      'a type with too few arguments',
      () => k.applyTypeOperator(k.funOperator, [A]),
      'takes 2 arguments',
    ],
  ])('%s is refused', (_, infer, reason) => {
    expect(refusal(infer)).toContain(reason);
  });
});

describe('the axioms', () => {
  test.each([
    ['ETA_AX', '|- (! (\\t. ((= (\\x. (t x))) t)))'],
    ['SELECT_AX', '|- (! (\\P. (! (\\x. ((==> (P x)) (P (@ P)))))))'],
    ['INFINITY_AX', '|- (? (\\f. ((/\\ (ONE_ONE f)) (~ (ONTO f)))))'],
  ])('%s has its statement, and rests on itself', (name, statement) => {
    expect(String(k[name])).toBe(statement);
    expect(k[name].axioms).toEqual([name]);
  });

  test('each rule passes on the axioms of all its premises', () => {
    const [eta, select] = [k.ETA_AX, k.SELECT_AX].map((axiom) =>
      k.deductAntisymmetry(axiom, axiom),
    );
    const both = ['ETA_AX', 'SELECT_AX'];
    const bridge = k.deductAntisymmetry(k.ETA_AX, k.assume(k.SELECT_AX.conclusion));
    expect(k.deductAntisymmetry(k.ETA_AX, k.SELECT_AX).axioms).toEqual(both);
    expect(k.transitivity(bridge, select).axioms).toEqual(both);
    expect(k.congruence(k.abstraction(p, eta), select).axioms).toEqual(both);
    expect(k.equalityMp(equal(k.ETA_AX.conclusion, p), k.ETA_AX).axioms).toEqual(['ETA_AX']);
    expect(k.equalityMp(eta, k.assume(eta.lhs)).axioms).toEqual(['ETA_AX']);
    for (const theorem of [eta, k.ETA_AX]) {
      expect(k.instantiate([[p, q]], theorem).axioms).toEqual(['ETA_AX']);
      expect(k.instantiateTypes([[A, B]], theorem).axioms).toEqual(['ETA_AX']);
    }
    expect(k.reflexivity(k.ETA_AX.conclusion).axioms).toEqual([]);
  });
});

test('each inference is counted once, and a refusal is not', () => {
  const before = k.inferenceCount();
  const same = k.reflexivity(x);
  expect(k.transitivity(same, same).conclusion.type).toBe(bool);
  refusal(() => k.assume(x));
  k.assume(p);
  expect(k.inferenceCount() - before).toBe(3);
});
