// Library lemmas as rules of inference. The caller gives every variable, so nothing is matched.
import {
  apply,
  freeVariables,
  instance,
  instantiate,
  type Term,
  type Theorem,
  type Variable,
} from '../../kernel/index.ts';
import { memoized, rememberingLast, shared } from '../budget.ts';
import { conjuncts, cut, specializeAll, undischarge } from '../rules/index.ts';
import { findSubterm } from '../terms/operations.ts';
import { headOf, isFunctionType, stripApplication, stripForall } from '../terms/shapes.ts';
import { libraryConstant, libraryLemma } from '../theory/library.ts';
import type { Theory } from '../theory/theory.ts';

/**
 * From `⊢ !x y. p ==> q ==> r`, the rule that takes terms for `x` and `y`, and theorems of `p` and
 * `q`, to a theorem of `r`. The lemma's free variables, if it has any, come before `x`.
 */
export type Schema = (terms: readonly Term[], ...premises: Theorem[]) => Theorem;

export const schemaOf: (lemma: Theorem) => Schema = memoized((lemma) => {
  const variables = [...freeVariables(lemma.conclusion), ...stripForall(lemma.conclusion)[0]];
  const byPremises = [specializeAll(lemma)];
  return (terms, ...premises) => {
    while (byPremises.length <= premises.length)
      byPremises.push(shared(() => undischarge(byPremises.at(-1)!)));
    const pairs: [Variable, Term][] = [];
    for (let i = 0; i < terms.length; i++) pairs.push([variables[i], terms[i]]);
    let result = instantiate(pairs, byPremises[premises.length]);
    for (const premise of premises) result = cut(premise, result);
    return result;
  };
});

const clausesOf = memoized((lemma: Theorem) => conjuncts(lemma));

export function librarySchema(theory: Theory, name: string): Schema {
  return schemaOf(libraryLemma(theory, name));
}

/** One conjunct of a lemma, such as a clause of a recursive definition. */
export function libraryClause(theory: Theory, name: string, index: number): Schema {
  return schemaOf(clausesOf(libraryLemma(theory, name))[index]);
}

export type Laws<Name extends string> = Readonly<Record<Name, Schema>>;

/** The lemmas named `PREFIX_NAME`. Each is fetched when it is first used. */
export function libraryLaws<Name extends string>(
  theory: Theory,
  prefix: string,
  names: readonly Name[],
): Laws<Name> {
  const laws = {} as Record<Name, Schema>;
  for (const name of names) {
    laws[name] = (terms, ...premises) =>
      (laws[name] = librarySchema(theory, `${prefix}_${name}`))(terms, ...premises);
  }
  return laws;
}

/** A constant of the library that has only one type. */
export function libraryTerm(theory: Theory, name: string): Term {
  return instance(libraryConstant(theory, name));
}

const constantSet = rememberingLast(
  (constants: Theory['libraryConstants']) => new Set(constants.values()),
);

/** The name of the library's constant at the head of an application, or null if it has none. */
export function libraryOperator(theory: Theory, term: Term): string | null {
  while (term.kind === 'app') term = term.fn;
  if (term.kind !== 'const') return null;
  return constantSet(theory.libraryConstants).has(term.constant) ? term.name : null;
}

export function binary(operator: Term, first: Term, second: Term): Term {
  return apply(apply(operator, first), second);
}

const opened = memoized(specializeAll);

/** The lemma's variables in the order in which it applies the operator to them. */
const operandVariables = memoized((lemma: Theorem) =>
  memoized((operator: Term) => {
    const isPattern = (term: Term): boolean =>
      headOf(term) === operator &&
      !isFunctionType(term.type) &&
      stripApplication(term)[1].every(({ kind }) => kind === 'var');
    const pattern = findSubterm(opened(lemma).conclusion, isPattern);
    return pattern && (stripApplication(pattern)[1] as Variable[]);
  }),
);

/** The instance of the lemma that speaks of `term`. */
export function instanceAt(lemma: Theorem, term: Term): Theorem {
  const [operator, operands] = stripApplication(term);
  const variables = operandVariables(lemma)(operator)!;
  return instantiate(
    variables.map((variable, i) => [variable, operands[i]]),
    opened(lemma),
  );
}
