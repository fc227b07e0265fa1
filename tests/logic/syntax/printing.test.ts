import { expect, test } from 'vitest';
import { alphaEqual } from '../../../src/kernel/index.ts';
import { parseTerm, parseType, printTerm, printType } from '../../../src/logic/syntax/index.ts';
import { notationTheory } from '../../support/notation-theory.ts';

const theory = notationTheory();
const r = String.raw;

/** What is typed and what HOL Light prints for it. One text alone prints as it is. */
const terms = [
  [r`!x y. ?z. x + y < z /\ ~(z = 0) ==> (\w. w) T`],
  [r`!x. !y. p ==> !z. q z`, r`!x y. p ==> (!z. q z)`],
  ['(a:bool) = b', 'a <=> b'],
  ['(a + b) + c + (d + e)', '(a + b) + c + d + e'],
  ['(a - b) - (c - d)', 'a - b - (c - d)'],
  ['x INSERT s DELETE y', 'x INSERT (s DELETE y)'],
  ['~(~p)', '~ ~p'],
  ['--(--x) + --(&1) + --(#1.50) * &(n + 1)', '-- --x + -- &1 + --#1.50 * &(n + 1)'],
  ['f (--x) (~p) (+) ((+) 1) ((!) P) (~)'],
  ['(f o g) x'],
  ['f(a, b, c), (1 .. n), v $ 1', 'f (a,b,c),1..n,v$1'],
  ['s<=_c t', 's <=_c t'],
  ['0x1F + 0b101 + 007 // comment\n + 0', '31 + 5 + 7 + 0'],
  ['123456789012345678901234567890'],
  ['NUMERAL (BIT1 n) + BIT0 _0'],
  ['#12 + #0.05 + DECIMAL 1 3'],
  [r`[[1; 2]; []; CONS 1 t]`],
  [r`["a\"\\\n\200"; ""]`],
  [r`"\x41\066\ é"`, r`"AB \195\169"`],
  ['{(1,2), (3,4)} = {}'],
  ['{p, a = b}', '{p, (a = b)}'],
  ['x IN (:num#A)'],
  ['UNIV (x:A)', '(:A) x'],
  ['{x + y | x < z} = {x | T}'],
  ['{x,y | x,y | x < 1}'],
  ['{f x | x | x IN s}', '{f x | x IN s}'],
  [r`\(x,y) z ((a,b),c). x + a`],
  [r`(\(x,y). x) p`],
  ['!(x,y). x < y'],
  ['minimal n. 0 < n'],
  ['if a then if b then 1 else 2 else if c then 3 else 4'],
  ['(if a then f else g) x + (if a then 1 else 2)'],
  ['COND a b'],
  ['let x = 1 and y,z = p in x + y'],
  ['let p = (q <=> r) in p', 'let p <=> q <=> r in p'],
  ['(let f = SUC in f) 1'],
  ['match l with [] -> 0 | CONS h t when h < 1 -> (if p then h else 1) | _ -> 2'],
  ['function | SOME x -> x | NONE -> 0', 'function SOME x -> x | NONE -> 0'],
  ['!(<<). x << y'],
  [r`\I F. I + F`],
  ['+', '(+)'],
];

test.each(terms.map(([text, printed = text]) => [text, printed]))('%s', (text, printed) => {
  const term = parseTerm(theory, text);
  expect(printTerm(theory, term)).toBe(printed);
  const typed = printTerm(theory, term, { types: true });
  expect(alphaEqual(parseTerm(theory, typed), term), typed).toBe(true);
});

test.each([
  [':(A->B)->(A->B)', '(A->B)->A->B'],
  ['A#B+C->D', 'A#B+C->D'],
  ['(A#B)#(C+D)', '(A#B)#(C+D)'],
  ['(real^M)^(N^P)', 'real^M^(N^P)'],
  ['num list option', '((num)list)option'],
  ['(A,B)prod list', '(A#B)list'],
  ['real^1#real^0x0c', 'real^1#real^12'],
  ['(1)tybit1#(A)tybit0', '3#(A)tybit0'],
  [":?0->?12^'a", "?0->?12^'a"],
])('the type %s', (text, printed) => {
  expect(printType(theory, parseType(theory, text))).toBe(printed);
});
