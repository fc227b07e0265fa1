import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check, complaints, statements } from '../../support/check.ts';
import { outcome, outcomes } from './outcomes.ts';

const r = String.raw;

function proves(title, goals, tactic = 'meson', before = '') {
  describe(title, () => {
    test.each(goals)('%s', (goal) => expect(outcome(goal, tactic, before)).toBe('proved'));
  });
}

proves('quantifiers', [
  r`?x:A. D x ==> !y. D y`,
  r`(?x:A. !y:B. R x y) ==> !y. ?x. R x y`,
  r`~(?b:A. !x. shaves b x <=> ~shaves x x)`,
  r`(!x y:A. E x y <=> !z. M z x <=> M z y) ==> !x y z. E x y /\ E y z ==> E z x`,
  r`(!x:A. ?y. R x y) /\ (!x y. R x y ==> R y x) /\ (!x y z. R x y /\ R y z ==> R x z) ==> R a a`,
  r`(!x:A. P x ==> P (f x)) /\ P a ==> P (f (f (f (f (f (f (f (f (f (f (f (f a))))))))))))`,
  r`((?x:A. !y. P x <=> P y) <=> (?x:A. Q x)) \/ ~((!x y. P x ==> P y) <=> ~(!x. ~Q x))`,
  r`(!a b c d e f g h:A. R a b c d e f g h ==> R h g f e d c b a) ==> !a b c d e f g h. R a b c d e f g h <=> R h g f e d c b a`,
  r`(!x:A. a x /\ b x /\ c x \/ d x /\ e x /\ f x \/ g x /\ h x /\ i x \/ j x /\ k x /\ l x) ==> !x. a x \/ e x \/ i x \/ j x`,
  r`(!) (P:A->bool) ==> (?) P`,
]);

const GROUP = r`(!x y z:A. m (m x y) z = m x (m y z)) /\ (!x. m e x = x) /\ (!x. m (i x) x = e)`;
proves('equality', [
  r`(a:A) = b /\ c = b /\ P (f a c:B) ==> P (f c b)`,
  r`f (f (f (a:A))) = a /\ f (f (f (f (f a)))) = a ==> f a = a`,
  r`(!x:A. x = a \/ x = b) /\ P a /\ P b ==> !x. P x`,
  r`(!x y:A. x = y) ==> (P (a:A) <=> P b)`,
  r`(!x:A. g (f x:B) = x) ==> !x y. f x = f y ==> x = y`,
  r`${GROUP} ==> !x y. i (m x y) = m (i y) (i x)`,
  r`${GROUP} /\ (!x. m x x = e) ==> !x y. m x y = m y x`,
  r`(!x y:A. m x y = m y x) /\ (!x y z. m (m x y) z = m x (m y z)) ==> m a (m b (m c (m d e))) = m e (m d (m c (m b a)))`,
]);

proves('beyond first order', [
  r`(f:A->B) = g /\ f a = b ==> g a = b`,
  r`(f:A->B->C) a = g ==> f a b = g b`,
  r`(!P. P a ==> P (b:A)) /\ R (c:B) a ==> R c b`,
  r`!f:bool->bool. f (f (f x)) <=> f x`,
  r`H (p /\ q) ==> H (q /\ p)`,
  r`(if p then a:A else b) = (if ~p then b else a)`,
  r`(if p then f:A->B else g) x = (if p then f x else g x)`,
  r`(?!x:A. P x) /\ P a /\ P b ==> a = b`,
  r`(?!x:A. P x) <=> ?x. !y. P y <=> y = x`,
  r`(!y:B. ?x:A. f x = y) ==> !y. f (@x. f x = y) = y`,
  r`(@x:A. x = a) = a`,
  r`(\x:A. P x /\ Q x) a ==> P a`,
  r`H (\x:A. f x:B) ==> H f`,
  r`f = (\x:A. g x x:B) ==> f a = g a a`,
  r`(!x:A. f x:B = g x) ==> (\x. h (f x):C) = (\x. h (g x))`,
  r`(!c:B. H (\x:A. m x c:C)) ==> H (\y. m y (k d:B))`,
  r`(!f:A->bool. H f ==> f a) /\ H (\x. P x /\ Q x) ==> Q a`,
]);

proves(
  'polymorphic lemmas',
  [
    r`(f:C->D) o (g:B->C) o (h:A->B) = (f o g) o h`,
    r`I o (f:A->B) o I = f`,
    r`I (I (p:bool)) <=> p`,
    r`FST (I (a:A, b:B)) = SND (b, I a)`,
  ],
  'meson [FUN_EQ_THM; o_THM; I_THM; FST; SND]',
);

const SETS = r`
  Definition has : @has (s:A->bool) x <=> s x@.
  Definition cup : @cup s t (x:A) <=> has s x \/ has t x@.
  Definition cap : @cap s t (x:A) <=> has s x /\ has t x@.
  Definition img : @img (f:A->B) s y <=> ?x. has s x /\ y = f x@.
  Definition sub : @sub s t <=> !x:A. has s x ==> has t x@.`.replaceAll('@', '`');
proves(
  'sets, from their definitions',
  [
    r`cap s (cup t u) = cup (cap s t) (cap s (u:A->bool))`,
    r`sub s t /\ sub t s ==> s = (t:A->bool)`,
    r`img (f:A->B) (cup s t) = cup (img f s) (img f t)`,
    r`img ((g:B->C) o (f:A->B)) s = img g (img f s)`,
    r`(!x y. f x = f y ==> x = y) ==> img (f:A->B) (cap s t) = cap (img f s) (img f t)`,
  ],
  'meson [FUN_EQ_THM; o_THM; has; cup; cap; img; sub]',
  SETS,
);

test.each([
  r`(!y:B. ?x:A. R x y) ==> ?x. !y. R x y`,
  r`(?x:A. P x) /\ (?x. Q x) ==> ?x. P x /\ Q x`,
  r`(f:A->B) a = f b ==> a = b`,
  r`(!x y:A. x = y) ==> (a:B) = b`,
  r`P (@x:A. P x)`,
  'F',
])('refuses %s', (goal) => {
  expect(outcome(goal, 'meson')).toMatch(/cannot prove .* a lemma may be missing/s);
});

test('gives up on a search that has no end', () => {
  expect(
    outcome(
      r`(!x y z:A. R (m x y) z ==> R x (m z y) \/ R (m z z) x) /\ (!x y. R x y ==> R (m y x) (m x x)) /\ (!x y. m (m x y) x = m y (m x (m y y))) /\ R a b ==> R b a`,
      'meson',
    ),
  ).toMatch(/gave up/);
});

test('the free variables of an assumption stay fixed', () => {
  expect(outcome('P (a:A) ==> P b', 'move => h; meson')).toMatch(/cannot prove/);
});

test('only the ASM forms see the assumptions', () => {
  const run = (name) => outcome('P (a:A) ==> ?x. P x', `move => h; "${name}"`);
  for (const name of ['ASM_MESON_TAC[]', 'ASM_METIS_TAC[]', 'GEN_MESON_TAC 0 9 1 []', 'ITAUT_TAC'])
    expect(run(name)).toBe('proved');
  for (const name of ['MESON_TAC[]', 'METIS_TAC[]']) expect(run(name)).toMatch(/cannot prove/);
});

test('the rules give just the statement', () => {
  const { theorems } = check('"let th = MESON[] `(?x:A. !y. R x y) ==> !v:A. ?u. R u v`".');
  expect(theorems).toMatchObject([
    { hypotheses: [], statement: '(?x. !y. R x y) ==> (!v. ?u. R u v)' },
  ]);
  expect(statements('"let th = ITAUT `p ==> ~ ~p`".')).toEqual({ th: 'p ==> ~ ~p' });
  expect(complaints('"let th = MESON[] `x:A`".')).toEqual([
    expect.stringMatching(/not a proposition/),
  ]);
});

test('a proof costs the same whether or not its lemmas were used before', () => {
  const lemma = (name) =>
    `Lemma ${name} a b : \`I (FST (a:K, b:L)) = a\`. meson [I_THM; FST]. Qed.`;
  const [first, second] = check(`${lemma('one')} ${lemma('two')}`).theorems;
  expect(first.inferences).toBeGreaterThan(0);
  expect(second.inferences).toBe(first.inferences);
});

// Whatever the search finds, the kernel must accept: this mixes all that the translation handles.
test('random formulas imply themselves with a negation pushed in', () => {
  const { formula } = fc.letrec((tie) => {
    const name = fc.constantFrom('x', 'y');
    const shape = (write, ...parts) => fc.tuple(...parts).map((texts) => `(${write(...texts)})`);
    const [t, p] = [tie('term'), tie('formula')];
    const depth = { maxDepth: 3, depthIdentifier: 'shared' };
    return {
      term: fc.oneof(
        depth,
        fc.constantFrom('(x:A)', '(y:A)', '(a:A)'),
        shape((u) => `(f:A->A) ${u}`, t),
        shape((c, u, v) => `if ${c} then ${u} else ${v}`, p, t, t),
        shape((v, q) => `@${v}:A. ${q}`, name, p),
        shape((v, u) => `(h:(A->A)->A) (\\${v}:A. ${u})`, name, t),
        shape((q) => `(k:bool->A) ${q}`, p),
      ),
      formula: fc.oneof(
        depth,
        shape((u) => `(P:A->bool) ${u}`, t),
        shape((u, v) => `${u} = ${v}`, t, t),
        shape((q, o, s) => `${q} ${o} ${s}`, p, fc.constantFrom('/\\', '\\/', '==>', '<=>'), p),
        shape((b, v, q) => `${b}${v}:A. ${q}`, fc.constantFrom('!', '?', '?!'), name, p),
      ),
    };
  });
  const goals = fc
    .sample(formula, { seed: 2, numRuns: 100 })
    .map((text) => `~(!x:A. ${text}) ==> ?x:A. ~${text}`);
  const failed = outcomes(goals, 'meson').flatMap((result, i) =>
    result === 'proved' ? [] : [`${goals[i]}: ${result}`],
  );
  expect(failed).toEqual([]);
});

test('definitions that go round in a circle do not stop a proof', () => {
  const goal = r`(!x:A. P x <=> Q (f x)) ==> (!x. Q x <=> P (f x)) ==> ${GROUP} ==> P (i (m a b)) ==> P (m (i b) (i a))`;
  expect(outcome(goal, 'move => p q; meson')).toBe('proved');
});
