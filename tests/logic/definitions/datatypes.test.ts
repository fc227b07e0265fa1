import { describe, expect, test } from 'vitest';
import { complaints, goalsAfter, statements } from '../../support/check.ts';

const r = String.raw;
const datatype = (text) => r`"let induction, recursion = define_type \"${text}\"".`;
const TREE = datatype('tree = Leaf | Node tree A tree | Tag num B');
const MUTUAL = datatype('a = A0 | A1 b num a; b = B0 A | B1 a b');
const ROSE = datatype('rose = Rose num ((rose)list)');

// The expected statements are those of HOL Light.
test.each([
  ['unit = Unit', '!P. P Unit ==> (!x. P x)', '!f. ?fn. fn Unit = f'],
  [
    'tree = Leaf | Node tree A tree | Tag num B',
    r`!P. P Leaf /\ (!a0 a1 a2. P a0 /\ P a2 ==> P (Node a0 a1 a2)) /\ (!a0 a1. P (Tag a0 a1)) ==> (!x. P x)`,
    r`!f0 f1 f2. ?fn. fn Leaf = f0 /\ (!a0 a1 a2. fn (Node a0 a1 a2) = f1 a1 a0 a2 (fn a0) (fn a2)) /\ (!a0 a1. fn (Tag a0 a1) = f2 a0 a1)`,
  ],
  [
    'a = A0 | A1 b num a; b = B0 A | B1 a b',
    r`!P0 P1. P0 A0 /\ (!a0 a1 a2. P1 a0 /\ P0 a2 ==> P0 (A1 a0 a1 a2)) /\ (!a. P1 (B0 a)) /\ (!a0 a1. P0 a0 /\ P1 a1 ==> P1 (B1 a0 a1)) ==> (!x0. P0 x0) /\ (!x1. P1 x1)`,
    r`!f0 f1 f2 f3. ?fn0 fn1. fn0 A0 = f0 /\ (!a0 a1 a2. fn0 (A1 a0 a1 a2) = f1 a1 a0 a2 (fn1 a0) (fn0 a2)) /\ (!a. fn1 (B0 a) = f2 a) /\ (!a0 a1. fn1 (B1 a0 a1) = f3 a0 a1 (fn0 a0) (fn1 a1))`,
  ],
  [
    't = E | O ((t)option) num',
    r`!P0 P1. P0 E /\ (!a0 a1. P1 a0 ==> P0 (O a0 a1)) /\ P1 NONE /\ (!a. P0 a ==> P1 (SOME a)) ==> (!x0. P0 x0) /\ (!x1. P1 x1)`,
    r`!f0 f1 f2 f3. ?fn0 fn1. fn0 E = f0 /\ (!a0 a1. fn0 (O a0 a1) = f1 a1 a0 (fn1 a0)) /\ fn1 NONE = f2 /\ (!a. fn1 (SOME a) = f3 a (fn0 a))`,
  ],
  [
    't = R A ((t)list) | S (num#t)',
    r`!P0 P1 P2. (!a0 a1. P2 a1 ==> P0 (R a0 a1)) /\ (!a. P1 a ==> P0 (S a)) /\ (!a0 a1. P0 a1 ==> P1 (a0,a1)) /\ P2 [] /\ (!a0 a1. P0 a0 /\ P2 a1 ==> P2 (CONS a0 a1)) ==> (!x0. P0 x0) /\ (!x1. P1 x1) /\ (!x2. P2 x2)`,
    r`!f0 f1 f2 f3 f4. ?fn0 fn1 fn2. (!a0 a1. fn0 (R a0 a1) = f0 a0 a1 (fn1 a1)) /\ (!a. fn0 (S a) = f1 a (fn2 a)) /\ (!a0 a1. fn2 (a0,a1) = f2 a0 a1 (fn0 a1)) /\ fn1 [] = f3 /\ (!a0 a1. fn1 (CONS a0 a1) = f4 a0 a1 (fn0 a0) (fn1 a1))`,
  ],
  [
    't = Q ((t#num)list)',
    r`!P0 P1 P2. (!a. P1 a ==> P0 (Q a)) /\ P1 [] /\ (!a0 a1. P2 a0 /\ P1 a1 ==> P1 (CONS a0 a1)) /\ (!a0 a1. P0 a0 ==> P2 (a0,a1)) ==> (!x0. P0 x0) /\ (!x1. P1 x1) /\ (!x2. P2 x2)`,
    r`!f0 f1 f2 f3. ?fn0 fn1 fn2. (!a. fn0 (Q a) = f0 a (fn1 a)) /\ fn1 [] = f1 /\ (!a0 a1. fn1 (CONS a0 a1) = f2 a0 a1 (fn2 a0) (fn1 a1)) /\ (!a0 a1. fn2 (a0,a1) = f3 a1 a0 (fn0 a0))`,
  ],
])('%s', (text, induction, recursion) => {
  expect(statements(datatype(text))).toEqual({ induction, recursion });
});

test.each([
  [
    TREE,
    'cases',
    'tree',
    r`!x. x = Leaf \/ (?a0 a1 a2. x = Node a0 a1 a2) \/ (?a0 a1. x = Tag a0 a1)`,
  ],
  [
    TREE,
    'distinctness',
    'tree',
    r`(!a0' a1' a2'. ~(Leaf = Node a0' a1' a2')) /\ (!a0' a1'. ~(Leaf = Tag a0' a1')) /\ (!a0 a1 a2 a0' a1'. ~(Node a0 a1 a2 = Tag a0' a1'))`,
  ],
  [
    TREE,
    'injectivity',
    'tree',
    r`(!a0 a1 a2 a0' a1' a2'. Node a0 a1 a2 = Node a0' a1' a2' <=> a0 = a0' /\ a1 = a1' /\ a2 = a2') /\ (!a0 a1 a0' a1'. Tag a0 a1 = Tag a0' a1' <=> a0 = a0' /\ a1 = a1')`,
  ],
  [
    MUTUAL,
    'cases',
    'a',
    r`(!x0. x0 = A0 \/ (?a0 a1 a2. x0 = A1 a0 a1 a2)) /\ (!x1. (?a. x1 = B0 a) \/ (?a0 a1. x1 = B1 a0 a1))`,
  ],
  [
    MUTUAL,
    'distinctness',
    'b',
    r`(!a0' a1' a2'. ~(A0 = A1 a0' a1' a2')) /\ (!a a0' a1'. ~(B0 a = B1 a0' a1'))`,
  ],
  ['', 'cases', 'num', r`!m. m = 0 \/ (?n. m = SUC n)`],
  ['', 'cases', 'prod', '!p. ?x y. p = x,y'],
  ['', 'distinctness', 'num', "!n'. ~(0 = SUC n')"],
  ['', 'injectivity', 'option', "!a a'. SOME a = SOME a' <=> a = a'"],
  [
    '',
    'injectivity',
    'list',
    r`!a0 a1 a0' a1'. CONS a0 a1 = CONS a0' a1' <=> a0 = a0' /\ a1 = a1'`,
  ],
])('%#: a property of the constructors', (before, property, name, statement) => {
  expect(statements(r`${before} "let it = ${property} \"${name}\"".`).it).toBe(statement);
});

test('the cases theorem primes a field that has the name of its subject', () => {
  expect(statements('"let it = prove_cases_thm num_INDUCTION".').it).toBe(
    r`!n. n = 0 \/ (?n'. n = SUC n')`,
  );
});

describe('a new datatype', () => {
  test.each([
    [TREE, r`mirror Leaf = Leaf /\ mirror (Node l x r) = Node (mirror r) x (mirror l)`],
    [TREE, r`spine (Node (Node a x b) y c) = 1 + spine (Node a x b) /\ spine Leaf = 0`],
    [
      MUTUAL,
      r`sa A0 = 0 /\ sa (A1 b n a) = sb b + n + sa a /\ sb (B0 x) = 1 /\ sb (B1 a b) = sa a + sb b`,
    ],
    [
      ROSE,
      r`total (Rose n l) = n + totals l /\ totals [] = 0 /\ totals (CONS t l) = total t + totals l`,
    ],
    [ROSE, r`edge (Rose n []) = n /\ edge (Rose n (CONS t l)) = n + edge t`],
    [ROSE + datatype('u = U ((u)list#rose) ((u)list)'), 'first (U p l) = p'],
    [
      datatype('r = R A ((r)list)') + datatype('w = W ((w)r) | V'),
      r`peel V = V /\ peel (W (R x l)) = x`,
    ],
    [datatype('list = Nil | Snoc list A'), r`len Nil = 0 /\ len (Snoc s x) = len s + 1`],
  ])('%#: has recursive functions', (before, text) => {
    expect(statements(`${before} Definition it : \`${text}\`.`).it).toBe(text);
  });

  test('is taken apart by elim', () => {
    expect(goalsAfter('!P (t:(A,B)tree). P t', 'move => P; elim.', TREE)).toEqual([
      'P Leaf',
      r`!a0 a1 a2. P a0 /\ P a2 ==> P (Node a0 a1 a2)`,
      '!a0 a1. P (Tag a0 a1)',
    ]);
  });

  test('may have many constructors', () => {
    const names = Array.from({ length: 60 }, (_, i) => `C${i}`);
    const text = names.map((name, i) => `code ${name} = ${i}`).join(' /\\ ');
    const script = `${datatype(`t = ${names.join(' | ')}`)} Definition it : \`${text}\`.`;
    expect(statements(script).it).toBe(text);
  });
});

test.each([
  ['t = C t', 'the type t would be empty'],
  ['s = S | S1 t; t = C t s', 'the type t would be empty'],
  ['t = L | C (num->t)', 't occurs inside `:num->t`'],
  ['t = C | C num', 'C: `C` is already the name of a constructor here'],
  ['t = C; t = D', 't: `t` is already the name of a type here'],
  ['t C', 'C: expected `=` after the name of the type'],
  ['t = C | 3', '3: expected the name of a constructor'],
  ['t = C (num', 'expected `)`'],
  ['', 'expected the name of a type'],
])('refuses "%s"', (text, message) => {
  expect(complaints(datatype(text))[0]).toContain(message);
});

test.each([
  [r`cases \"nosuch\"`, 'there is no type named nosuch'],
  [r`cases \"ind\"`, 'the type ind is not a datatype'],
  [r`distinctness \"prod\"`, 'only one constructor'],
  [r`injectivity \"bool\"`, 'no constructor of this type takes an argument'],
  ['prove_cases_thm ADD_SYM', 'is not a principle of induction'],
  ['register_datatype num_INDUCTION list_RECURSION', 'only one of the two principles'],
])('refuses %s', (code, message) => {
  expect(complaints(`"let it = ${code}".`)[0]).toContain(message);
});
