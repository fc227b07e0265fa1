import { describe, expect, test } from 'vitest';
import { check, complaints, statements } from '../../support/check.ts';

const r = String.raw;
const defined = (text, before = '') => statements(`${before} Definition it : \`${text}\`.`).it;
const quoted = (code, before = '') => statements(`${before} "let it = ${code}".`).it;
const refusal = (text) => complaints(`Definition it : \`${text}\`.`)[0].slice(text.length + 4);
const quotedRefusal = (code) => check(`"let it = ${code}".`).diagnostics[0].message;

// Each is written as it is printed, so that the theorem must equal the input.
describe.each([
  [
    'abbreviations',
    [
      'five = 5',
      'twice f x = f (f x)',
      '!x y z. swap (x,y) z = y,x,z',
      'deep ((a,b),c) = a + b + c',
    ],
  ],
  [
    'structural recursion',
    [
      r`tri 0 = 0 /\ (!n. tri (SUC n) = tri n + SUC n)`,
      r`iter (SUC n) f x = f (iter n f x) /\ iter 0 f x = x`,
      r`!f x y. oapp f x (SOME y) = f y /\ oapp f x NONE = x`,
      r`fold f z (CONS x s) = fold f (f z x) s /\ fold f z [] = z`,
      r`power (op,e) g 0 = e /\ power (op,e) g (SUC n) = op g (power (op,e) g n)`,
      r`!d h t n. nth d [] n = d /\ nth d (CONS h t) 0 = h /\ nth d (CONS h t) (SUC n) = nth d t n`,
      r`drop (SUC n) (CONS x s) = drop n s /\ drop n [] = [] /\ drop 0 s = s`,
      r`zip (CONS x s) (CONS y t) = CONS (x,y) (zip s t) /\ zip [] t = [] /\ zip s [] = []`,
      r`(sub (CONS x s) (CONS y t) <=> sub (if x = y then s else CONS x s) t) /\ (sub [] t <=> T) /\ (sub (CONS x s) [] <=> F)`,
      r`final [x] = x /\ final (CONS x (CONS y s)) = final (CONS y s)`,
      r`(all 0 p <=> T) /\ (all (SUC n) p <=> (!k. all n (\i. p (i + k))))`,
      r`partial 0 = I /\ partial (SUC n) = partial n o partial n`,
    ],
  ],
  [
    'patterns',
    [
      'second (CONS x (CONS y s)) = y',
      r`name 0 = 7 /\ name 1 = 8 /\ name 1000 = 9`,
      r`halve (2 * n) = n /\ halve (2 * n + 1) = n`,
      r`(nand T T <=> F) /\ (nand F y <=> T) /\ (nand x F <=> T)`,
      'same x x <=> T',
      r`join (SOME (SOME x)) = SOME x /\ join (SOME NONE) = NONE /\ join NONE = NONE`,
    ],
  ],
  [
    'well-founded recursion',
    [
      r`fib 0 = 1 /\ fib 1 = 1 /\ fib (n + 2) = fib n + fib (n + 1)`,
      r`fib 0 = 0 /\ fib (SUC 0) = 1 /\ fib (SUC (SUC n)) = fib (SUC n) + fib n`,
      'fact n = (if n = 0 then 1 else n * fact (n - 1))',
      'bits n = (if n = 0 then 0 else 1 + bits (n DIV 2))',
      'steps m n = (if n = 0 then 0 else 1 + steps n (m MOD n))',
      'upto i n = (if i <= n then CONS i (upto (i + 1) n) else [])',
      'count (i,k) = (if i < 100 then k + count (i + 1,k) else 0)',
      r`ack 0 n = n + 1 /\ ack (m + 1) 0 = ack m 1 /\ ack (m + 1) (n + 1) = ack m (ack (m + 1) n)`,
      r`merge [] t = t /\ merge s [] = s /\ merge (CONS x s) (CONS y t) = (if x <= y then CONS x (merge s (CONS y t)) else CONS y (merge (CONS x s) t))`,
      r`weave [] t = t /\ weave (CONS x s) t = CONS x (weave t s)`,
      r`down n <=> n = 0 \/ ~down (n - 1)`,
      r`wins n <=> (?m. m < n /\ ~wins m)`,
      'twos n = (if n < 2 then 0 else let m = n - 2 in 1 + twos m)',
      'len l = (match l with [] -> 0 | CONS h t -> 1 + len t)',
    ],
  ],
  [
    'tail recursion',
    [
      'collatz n = (if n <= 1 then n else if EVEN n then collatz (n DIV 2) else collatz (3 * n + 1))',
      'search p n = (if p n then n else search p (n + 1))',
      r`spin [] k = k /\ spin (CONS x s) k = (let t = CONS x (CONS x s) in spin t (k + x))`,
    ],
  ],
])('%s', (_, definitions) => {
  test.each(definitions)('%s', (text) => expect(defined(text)).toBe(text));
});

test('a defined function computes', () => {
  const script = r`
    Definition fib : ~fib 0 = 0 /\ fib (SUC 0) = 1 /\ (!n. fib (SUC (SUC n)) = fib (SUC n) + fib n)~.
    Lemma four : ~fib (SUC (SUC (SUC (SUC 0)))) = 3~. Proof. by rewrite !fib; arith. Qed.`;
  expect(statements(script.replaceAll('~', '`')).four).toBe('fib (SUC (SUC (SUC (SUC 0)))) = 3');
});

describe('a name that is taken', () => {
  test.each([
    ['Definition it : `PRE b <=> ~b`.', 'PRE b <=> ~b'],
    [
      '"let it = define `PRE [] = 0 /\\ PRE (CONS x s) = PRE s`".',
      'PRE [] = 0 /\\ PRE (CONS x s) = PRE s',
    ],
    ['"let it = new_definition `FST (b:bool) = 1`".', '!b. FST b = 1'],
    ['Definition a : `c = 1`. Definition it : `c = 1`.', 'c = 1'],
  ])('%s', (script, statement) => expect(statements(script).it).toBe(statement));

  test('is a new constant, of which the old theorems do not speak', () => {
    const script =
      'Definition a : `c = 1`. Definition b : `c = 2`. Lemma wrong : `c = 1`. Proof. by rewrite a. Qed.';
    expect(check(script).theorems.map(({ status }) => status)).toEqual([
      'proved',
      'proved',
      'failed',
    ]);
  });
});

describe("HOL Light's other commands", () => {
  test.each([
    ['new_definition `d x y z = z + y + x`', '!z y x. d x y z = z + y + x'],
    ['new_definition `!y. d x y z = z + y + x`', '!z x y. d x y z = z + y + x'],
    [
      'new_definition `!z x. d (x:A) (y,u) z = (x,y + z + u)`',
      '!y u z x. d x (y,u) z = x,y + z + u',
    ],
    ['new_basic_definition `d = \\x. x + 1`', 'd = (\\x. x + 1)'],
    [
      r`new_specification [\"lo\"; \"hi\"] (prove (~?a b. a < b~, EXISTS_TAC ~0~ THEN EXISTS_TAC ~1~ THEN ARITH_TAC))`.replaceAll(
        '~',
        '`',
      ),
      'lo < hi',
    ],
    [
      'new_recursive_definition list_RECURSION `(!x. d x [] = x) /\\ d x (CONS h t) = h + d (x + 1) t`',
      '(!x. d x [] = x) /\\ d x (CONS h t) = h + d (x + 1) t',
    ],
    [
      'new_recursive_definition list_RECURSION `!h t. d (CONS h t) = h + 1`',
      '!h t. d (CONS h t) = h + 1',
    ],
    [
      'prove_recursive_functions_exist num_RECURSION `d 0 = k /\\ !n. d (SUC n) = d n + k`',
      '?d. d 0 = k /\\ (!n. d (SUC n) = d n + k)',
    ],
    [
      r`new_type_definition \"three\" (\"mk\",\"dest\") (prove (~?n. n < 3~, EXISTS_TAC ~0~ THEN ARITH_TAC))`.replaceAll(
        '~',
        '`',
      ),
      '(!a. mk (dest a) = a) /\\ (!r. r < 3 <=> dest (mk r) = r)',
    ],
    [
      'prove_recursive_functions_exist num_RECURSION `(!k. d 0 k = k) /\\ !n j. d (SUC n) j = k + d n j`',
      '?d. (!k. d 0 k = k) /\\ (!n j. d (SUC n) j = k + d n j)',
    ],
  ])('%s', (code, statement) => expect(quoted(code)).toBe(statement));

  test.each([
    ['new_definition `d n = d (n + 1) + 1`', 'occurs in its own definition'],
    ['new_definition `d 0 = 1`', 'must be distinct variables'],
    ['new_definition `d = 1 /\\ e = 2`', 'takes one equation'],
    ['new_basic_definition `d x = x + 1`', 'a bare name on the left'],
    [r`new_specification [\"c\"] ADD_SYM`, 'must say that something exists'],
    [r`new_specification [\"c\"] (SPEC_ALL num_RECURSION)`, 'cannot have the free variable'],
    [r`new_type_definition \"t\" (\"mk\",\"dest\") ADD_SYM`, 'must say that something exists'],
    ['new_recursive_definition ADD_SYM `d 0 = 1`', 'is not a principle of recursion'],
    [
      'new_recursive_definition num_RECURSION `d (SUC n) = d (n + 1) + 1`',
      'the recursive call `d (n + 1)` is not on a direct part of `SUC n`',
    ],
    ['new_recursive_definition num_RECURSION `d 0 = 1 /\\ d 0 = 2`', 'for the same constructor'],
    ['new_recursive_definition num_RECURSION `d (SUC (SUC n)) = 1`', 'use define for patterns'],
  ])('refuses %s', (code, message) => expect(quotedRefusal(code)).toContain(message));
});

describe('refusals', () => {
  test.each([
    [
      'f x = x + y',
      '`y` is free on the right of `f x = x + y`, but is not an argument on the left',
    ],
    [r`f 0 = n /\ f (SUC n) = n`, '`n` is free on the right of `f 0 = n`'],
    ['c <=> (!x y:A. x = y)', 'depends on the type `:A`, which its type `:bool` lacks'],
    [r`(f 0 <=> (!x y:A. x = y)) /\ (f (SUC n) <=> f n)`, 'depends on the type `:A`'],
    [r`f 0 = 1 /\ f n = 2`, 'the clauses `f 0 = 1` and `f n = 2` overlap'],
    [r`f [] n = 1 /\ f (s:A list) 0 = 2`, 'the clauses `f [] n = 1` and `f s 0 = 2` overlap'],
    [r`f 3 = 1 /\ f (n + 2) = n + 1`, 'overlap'],
    ['f (m + n) = m', 'may not determine its variables'],
    ['f (n:num) = f n + 1', 'the recursive call `f n` does not decrease'],
    ['f n = 1 + f (n - 1)', 'the recursive call `f (n - 1)` does not decrease'],
    ['f m n = (if m = 0 then 0 else 1 + f n m)', 'the recursive call `f n m` does not decrease'],
    ['f (n:num) <=> ~(f = f)', 'is not applied to all its arguments'],
    ['c = c + 1', 'has no arguments'],
    [r`f 0 /\ ~f 1`, 'is not one'],
    ['!f. f 0 = 1', 'cannot be quantified'],
    ['f (f 0) = 1', 'cannot stand among the arguments'],
    [r`f 0 = SUC /\ f (SUC n) m = m`, 'arguments in'],
    [
      r`(ev 0 <=> T) /\ (ev (SUC n) <=> od n) /\ (od (SUC n) <=> ev n)`,
      'can be defined together only',
    ],
  ])('%s', (text, message) => expect(refusal(text)).toContain(message));
});
