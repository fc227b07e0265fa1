// Taking apart terms that are built by the constructors of datatypes.
import {
  abstract,
  apply,
  equalityMp,
  equation,
  functionType,
  instantiateTypes,
  transitivity,
  type Term,
  type Theorem,
} from '../../kernel/index.ts';
import { memoized } from '../budget.ts';
import { readClause } from '../definitions/clauses.ts';
import {
  constructorsOf,
  datatypeOf,
  fieldsIn,
  type RecursionClause,
} from '../definitions/datatypes/principles.ts';
import { distinctnessOf, injectivityOf } from '../definitions/datatypes/properties.ts';
import { byPrimitiveRecursion } from '../definitions/recursion/primitive.ts';
import { betaReduced, chosenSatisfies } from '../definitions/steps.ts';
import {
  applyFunction,
  firstConjunct,
  generalizeEach,
  modusPonens,
  notElimination,
  secondConjunct,
  specializeEach,
  symmetry,
} from '../rules/index.ts';
import { freshVariable, typeMatch } from '../terms/operations.ts';
import { asApplication } from '../terms/shapes.ts';
import type { Theory } from '../theory/theory.ts';

/** A term seen as `C fields`. */
export interface Construction {
  readonly term: Term;
  readonly recursion: Theorem;
  readonly clause: RecursionClause;
  readonly fields: readonly Term[];
}

export function construction(theory: Theory, term: Term): Construction | null {
  const datatype = datatypeOf(theory, term.type);
  if (!datatype) return null;
  for (const clause of constructorsOf(datatype)) {
    const fields = fieldsIn(clause, term);
    if (fields) return { term, recursion: datatype.recursion, clause, fields };
  }
  return null;
}

/** A law of the datatype, at the type of `built` and at these values. */
function lawAt(law: Theorem, { clause, term }: Construction, values: readonly Term[]): Theorem {
  return specializeEach(values, instantiateTypes(typeMatch(clause.pattern.type, term.type), law));
}

/** For each field, `⊢ !xs. get (C xs) = x`, where `get` is a closed term. */
const selectorsOf = memoized((recursion: Theorem) =>
  memoized(({ pattern, fields }: RecursionClause) =>
    fields.map((field) => {
      const get = freshVariable(functionType(pattern.type, field.type));
      const wanted = readClause(equation(apply(get, pattern), field));
      return byPrimitiveRecursion(recursion, [wanted], ([holds]) => {
        const law = generalizeEach(fields, holds);
        return betaReduced(chosenSatisfies(abstract(get, law.conclusion), get, law));
      });
    }),
  ),
);

/** From `A ⊢ t = C xs`, derive `A ⊢ get t = x` for the field at `index`. */
export function selectField(built: Construction, index: number, equal: Theorem): Theorem {
  const selector = lawAt(selectorsOf(built.recursion)(built.clause)[index], built, built.fields);
  return transitivity(applyFunction(asApplication(selector.lhs).fn, equal), selector);
}

/** From `A ⊢ C xs = C ys`, derive `A ⊢ x = y` for each field. */
export function equalFields(first: Construction, second: Construction, equal: Theorem): Theorem[] {
  if (first.fields.length === 0) return [];
  const law = injectivityOf(first.recursion, first.clause);
  let rest = equalityMp(lawAt(law, first, [...first.fields, ...second.fields]), equal);
  const equations: Theorem[] = [];
  for (; equations.length < first.fields.length - 1; rest = secondConjunct(rest))
    equations.push(firstConjunct(rest));
  return [...equations, rest];
}

/** From `A ⊢ C xs = D ys`, for different constructors, derive `A ⊢ F`. */
export function clash(first: Construction, second: Construction, equal: Theorem): Theorem {
  const law = distinctnessOf(first.recursion, first.clause).get(second.clause);
  // The laws set each constructor against the later ones only.
  if (!law) return clash(second, first, symmetry(equal));
  return modusPonens(notElimination(lawAt(law, first, [...first.fields, ...second.fields])), equal);
}
