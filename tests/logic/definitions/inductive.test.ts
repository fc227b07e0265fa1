import { expect, test } from 'vitest';
import { complaints, statements } from '../../support/check.ts';

const r = String.raw;
const inductive = (text) => `"let rules, induction, cases = new_inductive_definition \`${text}\`".`;
const STRONG = '"let strong = derive_strong_induction (rules, induction)".';

// The expected statements are those of HOL Light.
test.each([
  [
    r`ev 0 /\ (!n. ev n ==> ev (n + 2))`,
    {
      rules: r`ev 0 /\ (!n. ev n ==> ev (n + 2))`,
      induction: r`!ev'. ev' 0 /\ (!n. ev' n ==> ev' (n + 2)) ==> (!a. ev a ==> ev' a)`,
      cases: r`!a. ev a <=> a = 0 \/ (?n. a = n + 2 /\ ev n)`,
    },
  ],
  [
    r`(!x:A. rtc R x x) /\ (!x y z. R x y /\ rtc R y z ==> rtc R x z)`,
    {
      rules: r`!R. (!x. rtc R x x) /\ (!x y z. R x y /\ rtc R y z ==> rtc R x z)`,
      induction: r`!R rtc'. (!x. rtc' x x) /\ (!x y z. R x y /\ rtc' y z ==> rtc' x z) ==> (!a0 a1. rtc R a0 a1 ==> rtc' a0 a1)`,
      cases: r`!R a0 a1. rtc R a0 a1 <=> a1 = a0 \/ (?y. R a0 y /\ rtc R y a1)`,
      strong: r`!R rtc'. (!x. rtc' x x) /\ (!x y z. R x y /\ rtc R y z /\ rtc' y z ==> rtc' x z) ==> (!a0 a1. rtc R a0 a1 ==> rtc' a0 a1)`,
    },
  ],
  [
    r`e 0 /\ (!n. e n ==> d (SUC n)) /\ (!n m. d n /\ m = 1 ==> e (n + m))`,
    {
      induction: r`!d' e'. e' 0 /\ (!n. e' n ==> d' (SUC n)) /\ (!n m. d' n /\ m = 1 ==> e' (n + m)) ==> (!a0. d a0 ==> d' a0) /\ (!a1. e a1 ==> e' a1)`,
      cases: r`(!a0. d a0 <=> (?n. a0 = SUC n /\ e n)) /\ (!a1. e a1 <=> a1 = 0 \/ (?n m. a1 = n + m /\ d n /\ m = 1))`,
    },
  ],
  [
    r`(!x. q x 0 x) /\ (!x y z. q x y z /\ (!w. w < y ==> q w w z \/ ?u. q u u u) ==> q (SUC x) y y) /\ (!a b. q a a b ==> q b a 1)`,
    {
      cases: r`!a0 a1 a2. q a0 a1 a2 <=> a1 = 0 /\ a2 = a0 \/ (?x z. a0 = SUC x /\ a2 = a1 /\ q x a1 z /\ (!w. w < a1 ==> q w w z \/ (?u. q u u u))) \/ a2 = 1 /\ q a1 a1 a0`,
    },
  ],
  [
    r`s 0 /\ (!n. t n /\ (!m. m < n ==> s m) ==> s n) /\ (!n. n = 1 \/ s n ==> t (SUC n))`,
    {
      strong: r`!s' t'. s' 0 /\ (!n. (t n /\ t' n) /\ (!m. m < n ==> s m /\ s' m) ==> s' n) /\ (!n. n = 1 \/ s n /\ s' n ==> t' (SUC n)) ==> (!a0. s a0 ==> s' a0) /\ (!a1. t a1 ==> t' a1)`,
    },
  ],
  ['!x y. x < y ==> w x y', { cases: '!a0 a1. w a0 a1 <=> a0 < a1' }],
])('%s', (text, expected) => {
  expect(statements(inductive(text) + STRONG)).toMatchObject(expected);
});

test.each([
  [r`(!n:num. p n) /\ (p 1 ==> p 2)`, r`!a. p a <=> T \/ a = 2 /\ p 1`],
  [r`!n. ~(~p (n + 1)) ==> p n`, '!a. p a <=> ~ ~p (a + 1)'],
  [r`!n. (if n = 0 then T else p (n - 1)) ==> p n`, '!a. p a <=> (if a = 0 then T else p (a - 1))'],
  [r`!a. p a \/ a = 1 ==> p (a + 1)`, r`!a'. p a' <=> (?a. a' = a + 1 /\ (p a \/ a = 1))`],
  [
    r`EVEN [] /\ (!(x:A) y s. EVEN s ==> EVEN (CONS x (CONS y s)))`,
    r`!a. EVEN a <=> a = [] \/ (?x y s. a = CONS x (CONS y s) /\ EVEN s)`,
  ],
])('the cases of %s', (text, cases) => {
  expect(statements(inductive(text)).cases).toBe(cases);
});

test('relations can be proved to exist, with free variables', () => {
  const script = '"let it = prove_inductive_relations_exist `!x y:A. R x y \\/ s y x ==> s x y`".';
  expect(statements(script).it).toBe(
    r`?s. (!x y. R x y \/ s y x ==> s x y) /\ (!s'. (!x y. R x y \/ s' y x ==> s' x y) ==> (!a0 a1. s a0 a1 ==> s' a0 a1)) /\ (!a0 a1. s a0 a1 <=> R a0 a1 \/ s a1 a0)`,
  );
});

test.each([
  ['!n:num. ~p n ==> p n', 'may stop holding when the relation grows'],
  [r`!n. (p n ==> n = 0) ==> p (n + 1)`, 'may stop holding when the relation grows'],
  ['!n. (p n <=> p 0) ==> p (n + 1)', 'may stop holding when the relation grows'],
  [r`p 0 /\ (p n ==> p (n + 2))`, '`n` is free in the rules'],
  [r`!n. n = 1 ==> p n ==> p (n + 2)`, 'with its premises joined by'],
  [r`!x:num. p (x + 1) (k + 1) ==> q x`, 'is free in the rules'],
  [r`!x:num. p (k + 1) x ==> p k x`, 'every use of `p` must begin `p k`'],
  ['!p. p 0', 'cannot be quantified'],
  ['1 + 1', 'are not a proposition'],
])('refuses %s', (text, message) => {
  expect(complaints(inductive(text))[0]).toContain(message);
});
