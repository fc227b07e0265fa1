// The naturals and the integers lie inside the reals, so one field serves for all three.
import { reflexivity, type Term, type Theorem } from '../../kernel/index.ts';
import { evaluateNatural, reduction } from '../arithmetic/index.ts';
import { expandNaturalParts } from '../arithmetic/polynomials/rings.ts';
import type { Expansion } from '../arithmetic/polynomials/semiring.ts';
import { libraryOperator, librarySchema } from '../arithmetic/schemas.ts';
import { symmetry } from '../rules/index.ts';
import { isEquation, sides, stripApplication } from '../terms/shapes.ts';
import type { Theory } from '../theory/theory.ts';

/** `⊢ l = r <=> l' = r'` with real sides, or null if the term is no equation between numbers. */
export function asRealEquation(theory: Theory, term: Term): Theorem | null {
  if (!isEquation(term)) return null;
  const { name, operator } = term.arg.type;
  if (!operator || operator !== theory.libraryTypes.get(name)) return null;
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
