// Theories with constants and notation but no theorems, for tests of the parser and printer.
import { instance } from '../../src/kernel/index.ts';
import { restoreConstant, restoreTypeOperator } from '../../src/kernel/restore.ts';
import { parseType } from '../../src/logic/syntax/index.ts';
import {
  declareConstant,
  declareNotation,
  declareType,
  primitiveTheory,
  type Theory,
} from '../../src/logic/theory/theory.ts';

export function withTypes(theory: Theory, arities: Record<string, number>): Theory {
  return Object.entries(arities).reduce(
    (next, [name, arity]) => declareType(next, restoreTypeOperator(name, arity)),
    theory,
  );
}

export function withConstants(theory: Theory, types: Record<string, string>): Theory {
  return Object.entries(types).reduce(
    (next, [name, type]) => declareConstant(next, restoreConstant(name, parseType(next, type))),
    theory,
  );
}

export function withInfix(theory: Theory, symbol: string, precedence: number, side = 'right') {
  const associativity = side === 'left' ? 'left' : 'right';
  return declareNotation(theory, { kind: 'infix', symbol, infix: { precedence, associativity } });
}

/** `meanings` lists constants, the preferred first, each alone or with a type. */
export function withOverloads(
  theory: Theory,
  symbol: string,
  skeleton: string,
  meanings: (string | [string, string])[],
): Theory {
  return meanings.reduceRight(
    (next, meaning) => {
      const [name, type] = typeof meaning === 'string' ? [meaning] : meaning;
      const term = instance(next.constants.get(name)!, type ? parseType(next, type) : undefined);
      return declareNotation(next, { kind: 'overload', meaning: { symbol, term } });
    },
    declareNotation(theory, {
      kind: 'overloadable',
      symbol,
      skeleton: parseType(theory, skeleton),
    }),
  );
}

/** A library with the types and the hidden constants that the special syntax stands on. */
export function specialSyntaxTheory(): Theory {
  const theory = withTypes(
    { ...primitiveTheory, inLibrary: true },
    {
      ...{ 1: 0, num: 0, real: 0, int: 0, char: 0 },
      ...{ list: 1, option: 1, tybit0: 1, tybit1: 1, prod: 2, sum: 2, cart: 2 },
    },
  );
  return withConstants(theory, {
    _SEQPATTERN: '(A->B->bool)->(A->B->bool)->A->B->bool',
    _UNGUARDED_PATTERN: 'bool->bool->bool',
    _GUARDED_PATTERN: 'bool->bool->bool->bool',
    _MATCH: 'A->(A->B->bool)->B',
    _FUNCTION: '(A->B->bool)->A->B',
  });
}

/** A user's theory over a small library that has every special form, and some overloading. */
export function notationTheory(): Theory {
  let theory = withConstants(specialSyntaxTheory(), {
    ...{ _0: 'num', NUMERAL: 'num->num', BIT0: 'num->num', BIT1: 'num->num', SUC: 'num->num' },
    ...{ COND: 'bool->A->A->A', LET: '(A->B)->A->B', LET_END: 'A->A' },
    ...{ GABS: '(A->bool)->A', GEQ: 'A->A->bool', ',': 'A->B->A#B', FST: 'A#B->A' },
    ...{ I: 'A->A', o: '(B->C)->(A->B)->A->C', minimal: '(num->bool)->num' },
    ...{ NIL: 'A list', CONS: 'A->A list->A list', NONE: 'A option', SOME: 'A->A option' },
    ...{ ASCII: `${'bool->'.repeat(8)}char`, DECIMAL: 'num->num->real' },
    ...{ EMPTY: 'A->bool', UNIV: 'A->bool', INSERT: 'A->(A->bool)->A->bool' },
    ...{ DELETE: '(A->bool)->A->A->bool', IN: 'A->(A->bool)->bool' },
    ...{ GSPEC: '(A->bool)->A->bool', SETSPEC: 'A->bool->A->bool' },
    ...{ '<=_c': '(A->bool)->(B->bool)->bool', '..': 'num->num->num->bool', $: 'A^N->num->A' },
    ...{ '+': 'num->num->num', '-': 'num->num->num', '*': 'num->num->num', '<': 'num->num->bool' },
    vector_add: 'real^N->real^N->real^N',
  });
  for (const type of ['real', 'int']) {
    const binary = `${type}->${type}->${type}`;
    theory = withConstants(theory, {
      ...{ [`${type}_add`]: binary, [`${type}_sub`]: binary, [`${type}_mul`]: binary },
      [`${type}_lt`]: `${type}->${type}->bool`,
      [`${type}_neg`]: `${type}->${type}`,
      [`${type}_of_num`]: `num->${type}`,
    });
  }
  theory = withOverloads(theory, '+', 'A->A->A', ['+', 'real_add', 'int_add', 'vector_add']);
  theory = withOverloads(theory, '-', 'A->A->A', ['-', 'real_sub', 'int_sub']);
  theory = withOverloads(theory, '*', 'A->A->A', ['*', 'real_mul', 'int_mul']);
  theory = withOverloads(theory, '<', 'A->A->bool', ['<', 'real_lt', 'int_lt']);
  theory = withOverloads(theory, '--', 'A->A', ['real_neg', 'int_neg']);
  theory = withOverloads(theory, '&', 'num->A', ['real_of_num', 'int_of_num']);
  const right = { IN: 11, '<': 12, '<=_c': 12, '<<': 12, ',': 14, '..': 15, '+': 16, '*': 20 };
  for (const [symbol, precedence] of Object.entries({ ...right, INSERT: 21, o: 26 }))
    theory = withInfix(theory, symbol, precedence);
  for (const [symbol, precedence] of Object.entries({ '-': 18, DELETE: 21, $: 25 }))
    theory = withInfix(theory, symbol, precedence, 'left');
  theory = declareNotation(theory, { kind: 'prefix', symbol: '--', on: true });
  theory = declareNotation(theory, { kind: 'binder', symbol: 'minimal', on: true });
  return { ...theory, inLibrary: false };
}
