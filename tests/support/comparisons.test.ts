// The reference tests are only as good as these comparisons.
import { describe, expect, test } from 'vitest';
import { boolType, equation, typeVariable, variable } from '../../src/kernel/index.ts';
import { primitiveTheory } from '../../src/logic/theory/theory.ts';
import { compareLemmas } from './compare-corpus.ts';
import { differingTypes } from './compare-types.ts';

describe('types', () => {
  const [P, Q] = ['P', 'Q'].map(typeVariable);
  const reflexive = (name, type) => equation(variable(name, type), variable(name, type));
  test.each([
    [P, Q, 'x:A; y:B', true],
    [P, P, 'x:?1; y:?1', true],
    [P, boolType, 'y:bool; x:A; f:B', true],
    [P, P, 'x:A; y:B', false],
    [P, Q, 'x:A; y:A', false],
    [P, boolType, 'x:A; y:B', false],
    [P, Q, 'x:A', false],
  ])('x:%s and y:%s against %s', (x, y, expected, agree) => {
    const term = equation(reflexive('x', x), reflexive('y', y));
    expect(differingTypes(primitiveTheory, term, 'x = x <=> y = y', expected) === null).toBe(agree);
  });
});

describe('lemmas', () => {
  const goal = { assumptions: [['h', 'p']], goal: 'p /\\ q' };
  const sequent = { name: 'a', hypotheses: ['p', 'q'], statement: 'p /\\ q' };
  const expected = { ...sequent, states: [{ open: 1, first: goal }] };
  const ours = { ...sequent, kind: 'lemma', status: 'proved', states: [{ goals: [goal] }] };
  test.each([
    [{ hypotheses: ['q', 'p'], statement: 'p/\\q' }, 0, 0],
    [{ status: 'admitted' }, 1, 0],
    [{ hypotheses: ['p'] }, 1, 0],
    [{ statement: 'q /\\ p' }, 1, 0],
    [{ name: 'b' }, 2, 1],
    [{ states: [{ goals: [goal, goal] }] }, 0, 1],
    [{ states: [{ goals: [{ ...goal, assumptions: [['k', 'p']] }] }] }, 0, 1],
    [{ states: [{ goals: [goal] }, { goals: [] }] }, 0, 1],
  ])('%j', (change, faults, unequal) => {
    const { lemmaFaults, states, equalStates } = compareLemmas(
      [expected],
      [{ ...ours, ...change }],
    );
    expect([lemmaFaults.length, states - equalStates]).toEqual([faults, unequal]);
  });
});
