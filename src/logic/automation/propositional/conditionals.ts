// Cases on the condition of an `if`.
import {
  assume,
  instantiate,
  instantiateTypes,
  negation,
  transitivity,
  variable,
  type Application,
  type Term,
  type Theorem,
  type Type,
  type TypeVariable,
} from '../../../kernel/index.ts';
import { memoized } from '../../budget.ts';
import {
  applyFunction,
  applyToArgument,
  conjuncts,
  equalsFalse,
  equalsTrue,
  specializeEach,
} from '../../rules/index.ts';
import {
  headOf,
  isBinary,
  stripApplication,
  stripForall,
  type Binary,
} from '../../terms/shapes.ts';
import { fromLibrary, libraryLemma } from '../../theory/library.ts';
import type { Theory } from '../../theory/theory.ts';
import { literal, transfer, type Clause, type Literal } from './clauses.ts';

/** `if c then a else b`: `c` is `fn.fn.arg`, `a` is `fn.arg`, and `b` is `arg`. */
export type Conditional = Application & { readonly fn: Binary } & Binary<'if'>;

export function isConditional(theory: Theory, term: Term): term is Conditional {
  if (term.kind !== 'app') return false;
  const constant = theory.libraryConstants.get('COND');
  return !!constant && isBinary(term.fn, constant) && theory.libraryLemmas.has('COND_CLAUSES');
}

export const conditionOf = (term: Conditional): Term => stripApplication(term)[1][0];

const branchLaws = fromLibrary('COND_CLAUSES', (theory) => {
  const clauses = libraryLemma(theory, 'COND_CLAUSES');
  const generic = stripForall(clauses.conclusion)[0][0].type as TypeVariable;
  return memoized((type: Type) => {
    const branches = [variable('a', type), variable('b', type)];
    const typed = instantiateTypes([[generic, type]], clauses);
    return { branches, laws: conjuncts(specializeEach(branches, typed)) };
  });
});

/** `c ⊢ c <=> T` or `~c ⊢ c <=> F` */
export function assumeValue(condition: Term, value: boolean): Theorem {
  return value ? equalsTrue(assume(condition)) : equalsFalse(assume(negation(condition)));
}

/** `c ⊢ (if c then a else b) = a` or `~c ⊢ (if c then a else b) = b` */
export function takeBranch(theory: Theory, term: Conditional, value: boolean): Theorem {
  const [condition, ...given] = stripApplication(term)[1];
  const { branches, laws } = branchLaws(theory)(term.type);
  const decided = applyFunction(headOf(term), assumeValue(condition, value));
  return transitivity(
    given.reduce(applyToArgument, decided),
    instantiate(
      branches.map((branch, i) => [branch, given[i]]),
      laws[value ? 0 : 1],
    ),
  );
}

/** The literal as two clauses, given what its atom equals if `condition` is true and if it is false. */
export function expandByCases(
  { positive }: Literal,
  condition: Term,
  simplify: (value: boolean) => Theorem,
): Clause[] {
  return [true, false].map((value) => {
    const simplified = simplify(value);
    return {
      literals: [literal(condition, !value), literal(simplified.rhs, positive)],
      prove: () => transfer(positive, simplified),
    };
  });
}

/** As `expandConnective`, for an atom that is a conditional. */
export function expandConditional(theory: Theory, given: Literal): Clause[] | null {
  const { atom } = given;
  if (!isConditional(theory, atom)) return null;
  return expandByCases(given, conditionOf(atom), (value) => takeBranch(theory, atom, value));
}
