// The naturals and the integers lie inside the reals, so one field serves for all three.
import { apply, reflexivity, type Term, type Theorem, type Type } from '../../kernel/index.ts';
import { evaluateNatural, reduction } from '../arithmetic/index.ts';
import { expandNaturalParts } from '../arithmetic/polynomials/rings.ts';
import type { Expansion } from '../arithmetic/polynomials/semiring.ts';
import { libraryOperator, librarySchema, libraryTerm } from '../arithmetic/schemas.ts';
import { symmetry } from '../rules/index.ts';
import { applyAll, isEquation, right, sides, stripApplication } from '../terms/shapes.ts';
import type { Theory } from '../theory/theory.ts';

function libraryTypeName(theory: Theory, { type }: Term): string | null {
  return type.operator && type.operator === theory.libraryTypes.get(type.name) ? type.name : null;
}

/** `⊢ l = r <=> l' = r'` with real sides, or null if the term is no equation between numbers. */
export function asRealEquation(theory: Theory, term: Term): Theorem | null {
  if (!isEquation(term)) return null;
  const name = libraryTypeName(theory, term.arg);
  if (name === 'num') return symmetry(librarySchema(theory, 'REAL_OF_NUM_EQ')(sides(term)));
  if (name === 'int') return librarySchema(theory, 'int_eq')(sides(term));
  return name === 'real' ? reflexivity(term) : null;
}

const INTEGER_OPERATORS = ['int_of_num', 'int_neg', 'int_add', 'int_sub', 'int_mul', 'int_pow'];

/** Takes `&` and `real_of_int` inside the operators of a ring. */
export const expandEmbedded: Expansion = (normalizer, term) => {
  if (term.kind !== 'app') return null;
  const { theory } = normalizer;
  const operator = libraryOperator(theory, term);
  if (operator === 'real_of_int') {
    const inner = libraryOperator(theory, term.arg) ?? '';
    if (!INTEGER_OPERATORS.includes(inner)) return null;
    return normalizer.through(librarySchema(theory, `${inner}_th`)(stripApplication(term.arg)[1]));
  }
  const expanded = expandNaturalParts(normalizer, term);
  if (expanded || (operator !== 'real_of_num' && operator !== 'real_pow')) return expanded;
  const evaluated = reduction(theory, evaluateNatural)(term);
  return evaluated && normalizer.through(evaluated);
};

/** The operators of the reals that the integers and the naturals also have. */
const COUNTERPARTS: Record<string, ReadonlyMap<string, string>> = {
  int: new Map([
    ['real_add', 'int_add'],
    ['real_mul', 'int_mul'],
    ['real_pow', 'int_pow'],
    ['real_neg', 'int_neg'],
    ['real_sub', 'int_sub'],
    ['real_of_num', 'int_of_num'],
  ]),
  num: new Map([
    ['real_add', '+'],
    ['real_mul', '*'],
    ['real_pow', 'EXP'],
  ]),
};

const EMBEDDINGS: Record<string, string> = { int: 'real_of_int', num: 'real_of_num' };

/** A natural or an integer as a real. Null for a term of any other type. */
export function image(theory: Theory, term: Term): Term | null {
  const name = libraryTypeName(theory, term);
  return name === 'int' || name === 'num'
    ? apply(libraryTerm(theory, EMBEDDINGS[name]), term)
    : null;
}

/** The natural or integer whose image is plainly this real, or null. */
export function preimage(theory: Theory, type: Type, real: Term): Term | null {
  const operator = libraryOperator(theory, real) ?? '';
  if (operator === EMBEDDINGS[type.name]) return right(real);
  const counterpart = COUNTERPARTS[type.name].get(operator);
  if (!counterpart) return null;
  const operands = stripApplication(real)[1].map((operand) =>
    operand.type === real.type ? preimage(theory, type, operand) : operand,
  );
  if (!operands.every((operand) => operand !== null)) return null;
  return applyAll(libraryTerm(theory, counterpart), operands);
}
