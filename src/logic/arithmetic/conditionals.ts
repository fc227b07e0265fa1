// Conditionals, and the operators that are defined by one.
import { instantiateTypes, type Term, type Theorem, type Type } from '../../kernel/index.ts';
import { memoized } from '../budget.ts';
import { typeMatch } from '../terms/operations.ts';
import { isFunctionType, stripApplication, stripForall } from '../terms/shapes.ts';
import { libraryLemma } from '../theory/library.ts';
import type { Theory } from '../theory/theory.ts';
import { instanceAt, libraryOperator, schemaOf } from './schemas.ts';

export function isConditional(theory: Theory, term: Term): boolean {
  const full = term.kind === 'app' && term.fn.kind === 'app' && term.fn.fn.kind === 'app';
  return full && term.fn.fn.fn.kind === 'const' && libraryOperator(theory, term) === 'COND';
}

export function conditionOf(conditional: Term): Term {
  return stripApplication(conditional)[1][0];
}

const atType = memoized((lemma: Theorem) => {
  const arm = stripForall(lemma.conclusion)[0][1];
  return memoized((type: Type) => schemaOf(instantiateTypes(typeMatch(arm.type, type), lemma)));
});

/** From `A ⊢ c`, derive `A ⊢ (if c then x else y) = x`; from `A ⊢ ~c`, the same with `y`. */
export function chooseArm(
  theory: Theory,
  conditional: Term,
  holds: boolean,
  evidence: Theorem,
): Theorem {
  const lemma = libraryLemma(theory, holds ? 'arith_then' : 'arith_else');
  return atType(lemma)(conditional.type)(stripApplication(conditional)[1], evidence);
}

/** The lemma that defines each such operator. */
const PIECEWISE = new Map([
  ['MAX', 'MAX'],
  ['MIN', 'MIN'],
  ['real_abs', 'real_abs'],
  ['real_max', 'real_max'],
  ['real_min', 'real_min'],
  ['real_sgn', 'real_sgn'],
  ['int_abs', 'INT_ABS'],
  ['int_max', 'INT_MAX'],
  ['int_min', 'INT_MIN'],
  ['int_sgn', 'INT_SGN'],
]);

/** `⊢ t = if c then x else y`, if the operator of `t` is defined so. */
export function piecewiseDefinition(theory: Theory, term: Term): Theorem | null {
  if (isFunctionType(term.type)) return null;
  const name = PIECEWISE.get(libraryOperator(theory, term) ?? '');
  const lemma = name && theory.libraryLemmas.get(name);
  return lemma ? instanceAt(lemma, term) : null;
}
