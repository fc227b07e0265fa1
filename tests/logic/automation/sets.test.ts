import { describe, expect, test } from 'vitest';
import { statements } from '../../support/check.ts';
import { outcome } from './outcomes.ts';

const r = String.raw;

function proves(title, goals) {
  describe(title, () => {
    test.each(goals)('%s', (goal) => expect(outcome(goal, 'set_tac')).toBe('proved'));
  });
}

proves('the operations', [
  r`(s:A->bool) DIFF (t UNION u) = (s DIFF t) INTER (s DIFF u)`,
  r`(s:A->bool) PSUBSET t /\ DISJOINT t u ==> ~(t SUBSET s UNION u)`,
  r`{a:A, b} = {c} ==> a = b`,
  r`SING (s:A->bool) /\ x IN s ==> s DELETE x = {}`,
  r`REST (s:A->bool) SUBSET s`,
  r`IMAGE (f:A->B) (s INTER {x | f x IN t}) = IMAGE f s INTER t`,
  r`(if p then s else t) SUBSET s UNION (t:A->bool)`,
  r`(s UNION t) (x:A) <=> x IN s \/ t x`,
  r`(\x:A. P x /\ Q x) SUBSET {x | P x}`,
]);

proves('families of sets', [
  r`(u:A->bool) DIFF UNIONS f = u INTER INTERS {u DIFF t | t IN f}`,
  r`UNIONS {s INTER t | s IN f /\ t IN g} = UNIONS f INTER UNIONS (g:(A->bool)->bool)`,
  r`UNIONS (f UNION {s DIFF t}) SUBSET UNIONS f UNION (s:A->bool)`,
  r`UNIONS {{x | R x y} | y IN (t:B->bool)} = {x:A | ?y. y IN t /\ R x y}`,
]);

proves('sets as arguments', [
  r`(!u. P u ==> (a:A) IN u) /\ P (s INTER t) ==> a IN s`,
  r`(s:A->bool) SUBSET t /\ t SUBSET s /\ s IN f ==> t IN f`,
  r`P ((s:A->bool) UNION t) ==> P (t UNION s)`,
]);

describe('what it is given', () => {
  const goal = r`(s:A->bool) SUBSET t ==> s DIFF t = {}`;

  test('set_tac and ASM SET_TAC use the assumptions, and SET_TAC does not', () => {
    expect(outcome(goal, 'move => h; set_tac')).toBe('proved');
    expect(outcome(goal, 'move => h; "ASM SET_TAC[]"')).toBe('proved');
    expect(outcome(goal, 'move => h; "SET_TAC[]"')).toMatch(/cannot prove/);
  });

  test('a lemma serves at several types', () => {
    const before = 'Definition core : `!s:A->bool. core s = s INTER s`.';
    const twice = r`IMAGE (f:num->bool) (core s) = core (IMAGE f s)`;
    expect(outcome(twice, 'set_tac [core]', before)).toBe('proved');
  });

  test('SET_RULE gives the statement as it was written', () => {
    const { law } = statements('"let law = SET_RULE `{x:A | x IN s} UNION {} = s`".');
    expect(law).toBe('{x | x IN s} UNION {} = s');
  });

  test("an author's own IN_UNION does not disturb it", () => {
    const before = 'Lemma IN_UNION : `T`. done. Qed.';
    expect(outcome(r`(s:A->bool) SUBSET s UNION t`, 'set_tac', before)).toBe('proved');
  });
});

test.each([
  r`(s:A->bool) UNION t SUBSET s`,
  r`IMAGE (f:A->B) (s INTER t) = IMAGE f s INTER IMAGE f t`,
  r`P ((s:A->bool) UNION t) ==> P s`,
])('it does not prove %s', (goal) => {
  expect(outcome(goal, 'set_tac')).toMatch(/cannot prove|gave up/);
});
