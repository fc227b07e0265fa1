import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { freeVariables, typeVariable } from '../../../src/kernel/index.ts';
import { SourceError } from '../../../src/logic/located.ts';
import { parseTerm, parseType, printTerm, printType } from '../../../src/logic/syntax/index.ts';
import { headOf } from '../../../src/logic/terms/shapes.ts';
import { declareNotation } from '../../../src/logic/theory/theory.ts';
import { notationTheory, withConstants, withOverloads } from '../../support/notation-theory.ts';

const theory = notationTheory();
const type = (text) => parseType(theory, text);
const context = (types) => ({
  variables: (name) => (name in types ? type(types[name]) : undefined),
});
const variablesOf = (text, options = {}, within = theory) =>
  freeVariables(parseTerm(within, text, options))
    .map((variable) => `${variable.name}:${printType(within, variable.type)}`)
    .join(' ');

describe('overloading', () => {
  test('takes the preferred meaning that types the whole term', () => {
    expect(variablesOf('x + y')).toBe('x:num y:num');
    expect(variablesOf('x + y < &1')).toBe('x:real y:real');
    expect(variablesOf('x < y /\\ y + --z = int_of_num n')).toBe('x:int y:int z:int n:num');
    expect(variablesOf('(v + w)$1')).toBe('v:real^?0 w:real^?0');
  });

  test('follows priorities, the context and the expected type', () => {
    const integral = declareNotation(theory, { kind: 'prioritize', type: type('int') });
    expect(variablesOf('x + &1', {}, integral)).toBe('x:int');
    expect(variablesOf('x + y', context({ y: 'int' }))).toBe('x:int y:int');
    expect(variablesOf('x + y', { expected: type('real') })).toBe('x:real y:real');
  });

  test('does not retry choices that have no bearing on a failure', () => {
    const independent = Array.from({ length: 300 }, (_, i) => `x${i} < y${i}`).join(' /\\ ');
    expect(() => parseTerm(theory, `${independent} /\\ --(v + w) = u /\\ u$1 < z`)).toThrow(
      /has no meaning/,
    );
    const sum = Array.from({ length: 1000 }, (_, i) => `x${i} ${'+-*'[i % 3]}`).join(' ');
    expect(parseTerm(theory, `${sum} &1`).type).toBe(type('real'));
  });

  test('agrees with trying every choice in order', () => {
    const TYPES = ['num', 'real', 'int'];
    const signature = fc.tuple(fc.constantFrom(...TYPES), fc.constantFrom(...TYPES));
    const meanings = fc.array(signature, { minLength: 2, maxLength: 4 });
    const use = fc.record({ symbol: fc.nat(2), from: fc.nat(3), to: fc.nat(3) });
    const tables = fc.tuple(meanings, meanings, meanings);
    const property = fc.property(tables, fc.array(use, { minLength: 1 }), (table, uses) => {
      const firstChoice = (at, types) => {
        if (at === uses.length) return [];
        const { symbol, from, to } = uses[at];
        for (const [i, [domain, range]] of table[symbol].entries()) {
          const next = { [from]: domain, [to]: range, ...types };
          const rest = next[from] === domain && next[to] === range && firstChoice(at + 1, next);
          if (rest) return [`f${symbol}_${i}`, ...rest];
        }
        return null;
      };
      let overloaded = theory;
      table.forEach((signatures, symbol) => {
        const entries = signatures.map((types, i) => [`f${symbol}_${i}`, types.join('->')]);
        overloaded = withConstants(overloaded, Object.fromEntries(entries));
        overloaded = withOverloads(overloaded, `f${symbol}`, 'A->B', entries);
      });
      const text = uses.map(({ symbol, from, to }) => `f${symbol} x${from} = x${to} /\\ `).join('');
      const expected = firstChoice(0, {});
      if (!expected)
        return void expect(() => parseTerm(overloaded, `${text}T`)).toThrow(SourceError);
      const chosen = [];
      for (let rest = parseTerm(overloaded, `${text}T`); rest.kind === 'app'; rest = rest.arg)
        chosen.push(headOf(rest.fn.arg.fn.arg).name);
      expect(chosen).toEqual(expected);
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });
});

describe('names', () => {
  test('free namesakes are one variable, and a binder begins another', () => {
    expect(variablesOf('x /\\ (!x. x < 1) /\\ f x')).toBe('f:bool->bool x:bool');
  });

  test("a binder, the context or hiding makes a variable of a constant's name", () => {
    expect(printType(theory, parseTerm(theory, '\\F. F + 1').type)).toBe('num->num');
    expect(variablesOf('I + 1', context({ I: 'num' }))).toBe('I:num');
    const hiding = declareNotation(theory, { kind: 'hidden', symbol: 'I', on: true });
    expect(variablesOf('I + 1', {}, hiding)).toBe('I:num');
  });

  test('a binder shadows the context, and the value of a let is outside its scope', () => {
    expect(variablesOf('(!x. x) /\\ x < y', context({ x: 'int' }))).toBe('x:int y:int');
    expect(variablesOf('let x = (x < 1) in ~x')).toBe('x:num');
  });

  test('a comprehension binds the variables that its parts share', () => {
    expect(variablesOf('{x + y | x < z}')).toBe('z:num y:num');
    expect(variablesOf('{x + y | T}')).toBe('');
    expect(variablesOf('{x + y | y | x < y}')).toBe('x:num');
  });

  test('wildcards are separate variables', () => {
    expect(variablesOf('_ ==> _ < (_:int)', { wildcards: true })).toBe('_:bool _ 1:int _ 2:int');
    expect(variablesOf('_ < _')).toBe('_:num');
  });

  test('invented type variables are numbered in order, and avoid those in use', () => {
    expect(variablesOf('x, y')).toBe('x:?0 y:?1');
    const reservedTypeVariables = () => [typeVariable('?2')];
    const options = { ...context({ y: '?0' }), reservedTypeVariables };
    expect(variablesOf('x, y, (z:?1)', options)).toBe('x:?3 y:?0 z:?1');
  });

  test('abbreviations stand for their types', () => {
    const change = { kind: 'type-abbreviation', name: 'string', type: type('char list') };
    expect(parseType(declareNotation(theory, change), 'string list')).toBe(type('char list list'));
  });

  test("a user's namesakes neither serve nor imitate the special syntax", () => {
    const own = withConstants(theory, {
      NUMERAL: 'num->num',
      COND: 'bool->A->A->A',
      NIL: 'A list',
    });
    for (const text of ['NUMERAL _0', 'COND p 0 1', 'if p then 0 else 1', 'CONS 1 NIL', '[1]'])
      expect(printTerm(own, parseTerm(own, text))).toBe(text);
  });

  test('a term that only resembles a special form is printed as it is', () => {
    for (const text of [
      'GSPEC (\\v. ?x. SETSPEC w T x)',
      'GSPEC (\\v. ?x. SETSPEC v (x = v) x)',
      'GABS (\\f. !x. GEQ (f (x,y)) x)',
      'GABS (\\f. !x y. GEQ (g (x,y)) x)',
      'LET (\\x. x) 1',
    ])
      expect(printTerm(theory, parseTerm(theory, text))).toBe(text);
  });
});
