import { describe, expect, test } from 'vitest';
import { complaints, goalsAfter } from '../support/check.ts';

const BEFORE = String.raw`
Definition ok : ~!x:A. ok x <=> T~.
Definition rel : ~!(x:B) (y:A). rel x y <=> T~.
Lemma step : ~!y:A. ok y ==> !x:B. rel x y ==> ok x~. "REWRITE_TAC[ok]". Qed.
Lemma swap : ~!y:A. ok y ==> !x:B. ok x <=> rel x y~. "REWRITE_TAC[ok; rel]". Qed.
Lemma onward : ~!y:A. ok y ==> !x:B. ok x ==> rel x y~. "REWRITE_TAC[rel]". Qed.
Lemma both : ~!y:A. ok y ==> !x:B. rel x y~. "REWRITE_TAC[rel]". Qed.
Lemma inside : ~!y:A. ok y ==> !(x:B) P. rel x y /\ P (x,y) ==> ok x /\ P (x,y)~.
  "SIMP_TAC[ok]". Qed.
`.replaceAll('~', '`');

describe('a quantified x:B stays apart from a free x:A when B becomes A', () =>
  test.each([
    ['ok z', 'apply: (step h).', ['h: ok x |- rel z x']],
    ['ok z', '"MATCH_MP_TAC (MATCH_MP step h)".', ['h: ok x |- rel z x']],
    ['rel z x', 'exact: (both h).', []],
    ['ok z', 'rewrite (swap h).', ['h: ok x |- rel z x']],
    ['ok z', '"ONCE_REWRITE_TAC[MATCH_MP swap h]".', ['h: ok x |- rel z x']],
    ['ok z ==> F', 'move/(onward h).', ['h: ok x |- rel z x ==> F']],
    ['ok z /\\ ~ok (z,x)', 'apply: (inside h).', ['h: ok x |- rel z x /\\ ~ok (z,x)']],
  ])('%s by %s', (goal, tactic, left) =>
    expect(
      goalsAfter(`!(x:A) (z:A). ok x ==> ${goal}`, `move => x z h. ${tactic}`, BEFORE),
    ).toEqual(left),
  ));

describe('wild cards with one name match the same term', () => {
  const HINT = 'every `_` stands for the same term';
  const complaint = (tactic) =>
    complaints(`Lemma sum a b : \`2 * (SUC a + b) = 0\`. ${tactic} Qed.`)[0];

  test.each(['rewrite [`SUC _ + _`]ADD_SYM.', 'move: `SUC _ + _`.', 'set n := `SUC _ + _`.'])(
    '%s says so',
    (tactic) => expect(complaint(tactic)).toContain(HINT),
  );

  test('a pattern that fails for another reason does not', () =>
    expect(complaint('rewrite [`SUC _ - _`]ADD_SYM.')).toMatch(/the pattern `SUC _ - _`$/));

  test('two names match two terms', () =>
    expect(
      goalsAfter('!a b. 2 * (SUC a + b) = 0', 'move => a b; rewrite [`SUC _a + _b`]ADD_SYM.'),
    ).toEqual(['2 * (b + SUC a) = 0']));
});
