import { expect, test } from 'vitest';
import { check, goalsAfter } from '../../support/check.ts';
import { outcome } from './outcomes.ts';

const r = String.raw;

test.each([
  ['NNF_CONV', r`~(p <=> q) /\ ~(p ==> ~q)`, r`(p /\ ~q \/ ~p /\ q) /\ p /\ q`],
  [
    'NNF_CONV',
    r`(!u:A. P u) ==> ~(?v:A. Q v /\ H (p ==> q))`,
    r`(?u. ~P u) \/ (!v. ~Q v \/ ~H (p ==> q))`,
  ],
  ['NNF_CONV', r`?!x:A. P x`, r`(?x. P x) /\ (!x x'. ~P x \/ ~P x' \/ x' = x)`],
  ['NNF_CONV', r`~(x:A = y)`, r`~(x = y)`],
  ['NNFC_CONV', r`(p <=> q) \/ ~(p <=> q)`, r`(p \/ ~q) /\ (~p \/ q) \/ (p \/ q) /\ (~p \/ ~q)`],
  ['SKOLEM_CONV', r`!u:A. (?v:A. R u v) /\ (?w:A. Q w)`, r`?v w. (!u. R u (v u)) /\ Q w`],
  ['PRENEX_CONV', r`(!u:A. P u) \/ (?v:A. Q v) /\ p`, r`!u. ?v. P u \/ Q v /\ p`],
  ['CNF_CONV', r`c \/ b /\ a \/ c`, r`(a \/ c) /\ (b \/ c)`],
  ['CNF_CONV', r`!x:A. P x \/ q /\ r`, r`!x. (q \/ P x) /\ (r \/ P x)`],
  ['DNF_CONV', r`(b \/ ~a) /\ (a \/ T)`, r`a /\ b \/ a /\ ~a \/ b /\ T \/ T /\ ~a`],
  ['CONDS_ELIM_CONV', r`P (if p then a:A else b):bool`, r`p /\ P a \/ ~p /\ P b`],
  ['CONDS_ELIM_CONV', r`!x:A. P (if Q x then x else b)`, r`!x. (~Q x \/ P x) /\ (Q x \/ P b)`],
  [
    'CONDS_ELIM_CONV',
    r`(if p then a:A else b) = (if q then x else y)`,
    r`q /\ (p /\ a = x \/ ~p /\ b = x) \/ ~q /\ (p /\ a = y \/ ~p /\ b = y)`,
  ],
  ['CONDS_CELIM_CONV', r`P (if p then a:A else b):bool`, r`(~p \/ P a) /\ (p \/ P b)`],
])('%s on %s', (conversion, before, after) => {
  const script = `"let th = ASSUME (rand (concl (${conversion} \`${before}\`)))".`;
  expect(check(script).theorems[0].statement).toBe(after);
});

test('REFUTE_THEN gives the opposite of the goal', () => {
  expect(goalsAfter('T', '"REFUTE_THEN MP_TAC".')).toEqual(['~T ==> F']);
  expect(goalsAfter('~T', '"REFUTE_THEN MP_TAC".')).toEqual(['T ==> F']);
  for (const goal of [r`p \/ ~p`, r`~(p /\ ~p)`])
    expect(outcome(goal, '"REFUTE_THEN MP_TAC"; taut')).toBe('proved');
});
