// Functions that are defined by equations: finds the way to prove that they exist.
import {
  conjunction,
  failure,
  forall,
  instance,
  occursFree,
  type Term,
  type Theorem,
} from '../../../kernel/index.ts';
import {
  conjoinAll,
  conjuncts,
  generalizeEach,
  restate,
  specializeEach,
} from '../../rules/index.ts';
import { renameBound, substitute, variant } from '../../terms/operations.ts';
import { isConjunction, isForall } from '../../terms/shapes.ts';
import type { Theory } from '../../theory/theory.ts';
import {
  assemble,
  checkNoStrayVariables,
  leaves,
  patternVariables,
  readClause,
  readClauses,
  type Clauses,
  type Definition,
} from '../clauses.ts';
import { abbreviate, isAbbreviation, newSpecification } from '../constants.ts';
import { byGeneralRecursion } from '../termination/well-founded.ts';
import { byPrimitiveRecursion, existenceOf, type Conclude } from './primitive.ts';
import { byPatterns, byStructuralRecursion, structuralPositions } from './structural.ts';

/** The statement as written, about the constants that `theory` has just been given. */
function asWritten(theory: Theory, read: Clauses, clauses: readonly Theorem[]): Definition {
  const constants = read.functions.map(
    (fn) => [fn, instance(theory.constants.get(fn.name)!)] as const,
  );
  return { theory, theorem: assemble(substitute(constants, read.statement), clauses) };
}

/** Names functions that satisfy the clauses at all values of their variables. */
function defineBy(
  theory: Theory,
  read: Clauses,
  prove: (conclude: Conclude) => Theorem,
): Definition {
  const variables = read.clauses.map(patternVariables);
  const existence = prove((proved) =>
    existenceOf(
      read.functions,
      conjoinAll(proved.map((theorem, i) => generalizeEach(variables[i], theorem))),
    ),
  );
  const specified = newSpecification(
    theory,
    read.functions.map(({ name }) => name),
    existence,
  );
  const clauses = conjuncts(specified.theorem).map((theorem, i) =>
    specializeEach(variables[i], theorem),
  );
  return asWritten(specified.theory, read, clauses);
}

function checkArities({ clauses }: Clauses): void {
  for (const clause of clauses) {
    const first = clauses.find(({ head }) => head === clause.head)!;
    if (first.patterns.length !== clause.patterns.length)
      throw failure`${clause.head} has ${first.patterns.length} arguments in ${first.equation}, but ${clause.patterns.length} in ${clause.equation}`;
  }
}

function proveClauses(theory: Theory, read: Clauses, conclude: Conclude): Theorem {
  const { clauses, functions } = read;
  checkArities(read);
  const positions = structuralPositions(theory, read);
  if (positions) return byStructuralRecursion(theory, clauses, positions, conclude);
  if (functions.length > 1)
    throw failure`${functions[0]} and ${functions[1]} can be defined together only by structural recursion on types that were defined together`;
  if (clauses.every(({ head, value }) => !occursFree(head, value)))
    return byPatterns(theory, clauses, conclude);
  return byGeneralRecursion(theory, clauses, conclude);
}

/** HOL Light's `define`, and the `Definition` command. The theorem is the term as written. */
export function define(theory: Theory, term: Term): Definition {
  const read = readClauses(term);
  checkNoStrayVariables(read);
  if (read.clauses.length === 1 && isAbbreviation(theory, read.clauses[0])) {
    const defined = abbreviate(theory, read.clauses[0]);
    return asWritten(defined.theory, read, [defined.theorem]);
  }
  return defineBy(theory, read, (conclude) => proveClauses(theory, read, conclude));
}

/** HOL Light's `new_recursive_definition`. */
export function newRecursiveDefinition(theory: Theory, recursion: Theorem, term: Term): Definition {
  const read = readClauses(term);
  checkNoStrayVariables(read);
  return defineBy(theory, read, (conclude) =>
    byPrimitiveRecursion(recursion, read.clauses, conclude),
  );
}

/** The same term, in which no quantifier over a clause has the name of a free variable. */
function quantifiersApart(term: Term, whole: Term = term): Term {
  if (isConjunction(term))
    return conjunction(quantifiersApart(term.fn.arg, whole), quantifiersApart(term.arg, whole));
  if (!isForall(term)) return term;
  const { bound, body } = renameBound(term.arg, variant([whole, term], term.arg.bound));
  return forall(bound, quantifiersApart(body, whole));
}

/** HOL Light's `prove_recursive_functions_exist`: `⊢ ?fs. term`, which may have parameters. */
export function proveRecursiveFunctionsExist(recursion: Theorem, term: Term): Theorem {
  const { statement, functions } = readClauses(term);
  const apart = quantifiersApart(statement);
  return byPrimitiveRecursion(recursion, leaves(apart).map(readClause), (proved) =>
    existenceOf(functions, restate(assemble(apart, proved), statement)),
  );
}
