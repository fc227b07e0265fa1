import { describe, expect, test } from 'vitest';
import { check, complaints, statements } from '../../support/check.ts';

const CONTEXT = `Section Context.
  Variables a b c u v : \`:A\`. Variable p : \`:A#A\`. Variable t : \`:bool\`.
  Variable f : \`:A->A\`. Variables P Q : \`:A->bool\`. Variable R : \`:A->A->bool\`.`;

function goalsAfter(goal, tactics) {
  const source = `${CONTEXT} Lemma goal : \`${goal}\`. ${tactics} Admitted. End Context.`;
  const { diagnostics, states } = check(source, { allowAdmitted: true });
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Error(error.message);
  const { goals } = states.at(-1).at(-1);
  return goals.map(({ assumptions, goal }) =>
    [...assumptions.map(([, term]) => `[${term}] `), goal].join(''),
  );
}

/** What a conversion proves of a term. */
const converted = (conversion, term) => statements(`"let it = ${conversion} \`${term}\`".`).it;

const refuses = (conversion, term) =>
  expect(complaints(`"let it = ${conversion} \`${term}\`".`)).toEqual([
    expect.stringContaining('does not apply'),
  ]);

describe('GEN_BETA_CONV', () => {
  test.each([
    ['(\\x:A. f x:B) a', 'f a'],
    ['(\\(x:A,y:A). y,x) (y,x)', 'x,y'],
    ['(\\((x:A,y:B),z:C). z,y,x) ((a,b),c)', 'c,b,a'],
    ['(\\(x:A,x). x) (a,a)', 'a'],
    ['(\\(x:A,T). x) (a,T)', 'a'],
    ['(\\(f:A->B,x). f x) ((\\y. b),a)', '(\\y. b) a'],
    ['(\\(x:A,y:B). (\\a:A. x)) (a,b)', "(\\a'. a)"],
    ['(\\(one,x:A). x) (one,a)', 'a'],
    ['(\\(SUC (SUC n),1). n) (SUC (SUC m),1)', 'm'],
  ])('reduces %s', (redex, result) => {
    expect(converted('GEN_BETA_CONV', redex).split(' = ').at(-1)).toBe(result);
  });

  test.each([
    ['an argument that is no pair', '(\\(x:A,y:B). x) p'],
    ['a repeated variable with two values', '(\\(x:A,x). x) (a,b)'],
    ['a numeral for a successor', '(\\(SUC n). n) 3'],
    ['another constructor', '(\\(x:A,T). x) (a,F)'],
    ['a pattern that does not fix its variables', '(\\(x /\\ y). x) (a /\\ b)'],
  ])('refuses %s', (_, redex) => refuses('GEN_BETA_CONV', redex));

  test('is always on', () => {
    expect(goalsAfter('(\\(x:A,y:A). R y x) (a,b)', 'move => /=.')).toEqual(['R b a']);
    expect(goalsAfter('(\\(x:A,y:A). R y x) p', '"REWRITE_TAC[]".')).toEqual([
      '(\\(x,y). R y x) p',
    ]);
  });

  test('PAIRED_BETA_CONV leaves plain redexes alone', () => {
    expect(converted('PAIRED_BETA_CONV', '(\\(x:A,y:B). x) (a,b)')).toBe('(\\(x,y). x) (a,b) = a');
    refuses('PAIRED_BETA_CONV', '(\\x:A. x) a');
  });
});

describe('let_CONV', () => {
  test('substitutes all the values at once, and reduces nothing else', () => {
    expect(converted('let_CONV', 'let x:A = y and (y:A,z:A) = (x,w) in (\\u. u) x,y,z')).toMatch(
      / = \(\\u\. u\) y,x,w$/,
    );
  });

  test('refuses a value that does not fit its pattern', () =>
    refuses('let_CONV', 'let (x:A,y:B) = p in x'));
});

describe('LET_TAC', () => {
  test.each([
    ['let x,y = p and z = c in R x y /\\ P z', '[p = x,y] [c = z] R x y /\\ P z'],
    ['Q u ==> let u = f u in P u', "[f u = u'] Q u ==> P u'"],
    ['(let u = u in P u) /\\ (let y = a in P y)', 'P u /\\ (let y = a in P y)'],
    ['(!w. let x = w in P x) /\\ (let y = a in R y a)', '[a = y] (!w. let x = w in P x) /\\ R y y'],
    ['!x. let y = a in R x y', '[a = y] !x. R x y'],
  ])('opens %s', (goal, left) => {
    expect(goalsAfter(goal, '"LET_TAC".')).toEqual([left]);
  });

  test('names the value in the assumptions too', () => {
    expect(goalsAfter('P (f a) ==> let x = f a in Q x', 'move => h. "LET_TAC".')).toEqual([
      '[P x] [f a = x] Q x',
    ]);
  });

  test('gives a proof with no hypothesis left', () => {
    const claim = '!p q. let (x:A,y:B,z:C) = p and x2:A = q in p = x,y,z /\\ q = x2';
    const proved = statements(`Lemma l : \`${claim}\`. move => p q. by "LET_TAC". Qed.`);
    expect(proved.l).toBe('!p q. let x,y,z = p and x2 = q in p = x,y,z /\\ q = x2');
  });

  test('says when there is nothing to open', () => {
    expect(() => goalsAfter('!u:A. let x = u in P x', '"LET_TAC".')).toThrow('the goal has no let');
  });
});

describe('match and function', () => {
  const rewritten = (term) => goalsAfter(`P (${term}:A)`, '"REWRITE_TAC[]".')[0];

  test.each([
    ['match T,F with T,T -> a | T,x -> b | _ -> c', 'b'],
    ['match F with T -> a | F -> b', 'b'],
    ['match a,b with x,y -> y', 'b'],
    ['match v,u with u,v -> v', 'u'],
    ['match SUC 0 with 0 -> a | SUC (SUC n) -> b | SUC n -> c', 'c'],
    ['match 0 with SUC n -> a | 0 -> b', 'b'],
    ['match a with x -> x | y -> b', 'a'],
    ['match a,a with x,x -> x | _ -> b', 'a'],
    ['match a,T with x,y when ~y -> b | x,y when x = a -> x', 'a'],
    ['(function T,x -> b | F,x -> x) (F,a)', 'a'],
  ])('rewriting evaluates %s', (term, value) => {
    expect(rewritten(`(${term})`)).toBe(`P ${value}`);
  });

  test.each([
    'match t with T -> a | F -> b',
    'match F with T -> a',
    'match 1 with 0 -> a | _ -> b',
    'match a,b with x,x -> x | _ -> c',
    'match a,b with x,y when x = y -> x',
  ])('rewriting leaves %s', (term) => {
    expect(rewritten(`(${term})`)).toBe(`P (${term})`);
  });

  test.each([
    [
      'match p with T -> a:A | F -> b',
      '(if T <=> p then match p with T -> a else match p with F -> b)',
    ],
    [
      'match p with T,x -> x | _ -> b:A',
      '(if ?x. T,x = p then match p with T,x -> x else match p with _ -> b)',
    ],
    ['match a:A,b:A with x,y when Q y -> x', '(if Q b then a else @z. F)'],
    ['(function T -> a:A | F -> b) F', '(function F -> b) F'],
    [
      '(function x,z -> x) (p:A#B)',
      '(if ?!y. ?x z. y = x /\\ x,z = p then @y. ?x z. y = x /\\ x,z = p else @z. F)',
    ],
  ])('MATCH_CONV takes one step in %s', (term, result) => {
    expect(converted('MATCH_CONV', term).slice(-result.length)).toBe(result);
  });
});
