// A definition as its author writes it: equations, under any nesting of `!` and `/\`.
import {
  failure,
  freeVariables,
  variable,
  type Term,
  type Theorem,
  type Variable,
} from '../../kernel/index.ts';
import { conjoin, generalize, restate } from '../rules/index.ts';
import { freeVariablesOfAll, replaceSubterms } from '../terms/operations.ts';
import {
  headOf,
  isConjunction,
  isEquation,
  isForall,
  left,
  sides,
  stripApplication,
  type Binary,
} from '../terms/shapes.ts';
import type { Theory } from '../theory/theory.ts';

export interface Definition {
  readonly theory: Theory;
  readonly theorem: Theorem;
}

/** `head patterns = value` */
export interface Clause {
  readonly equation: Term;
  readonly head: Variable;
  readonly patterns: readonly Term[];
  readonly value: Term;
}

/** What stands under the `!` and `/\` of a term, from left to right. */
export function leaves(term: Term): Term[] {
  if (isForall(term)) return leaves(term.arg.body);
  return isConjunction(term) ? sides(term).flatMap(leaves) : [term];
}

/** Proves `term` from a theorem for each of its leaves. */
export function assemble(term: Term, theorems: readonly Theorem[]): Theorem {
  let next = 0;
  const prove = (part: Term): Theorem => {
    if (isForall(part)) return generalize(part.arg.bound, prove(part.arg.body));
    if (isConjunction(part)) return conjoin(prove(part.fn.arg), prove(part.arg));
    return restate(theorems[next++], part);
  };
  return prove(term);
}

/** A name that is defined again stands for something new, so its old constant becomes a variable. */
export function withVariablesFor(heads: readonly Term[], term: Term): Term {
  const renamed = [...new Set(heads)].flatMap((head) =>
    head.kind === 'const' ? [[head, variable(head.name, head.type)] as const] : [],
  );
  return renamed.length > 0 ? replaceSubterms(renamed, term) : term;
}

function asDefiningEquation(leaf: Term): Binary<'='> {
  if (isEquation(leaf)) return leaf;
  throw failure`a definition is made of equations, and ${leaf} is not one: write "= T" or "<=>" where you define a predicate`;
}

export function readClause(equation: Term): Clause {
  const [lhs, value] = sides(asDefiningEquation(equation));
  const [head, patterns] = stripApplication(lhs);
  if (head.kind !== 'var')
    throw failure`the left side of ${equation} must begin with the name that is being defined`;
  return { equation, head, patterns, value };
}

export interface Clauses {
  /** The term as written, with variables for the names that it defines. */
  readonly statement: Term;
  readonly clauses: readonly Clause[];
  readonly functions: readonly Variable[];
}

export function readClauses(term: Term): Clauses {
  const heads = leaves(term).map((leaf) => headOf(left(asDefiningEquation(leaf))));
  const statement = withVariablesFor(heads, term);
  const clauses = leaves(statement).map(readClause);
  const functions = [...new Set(clauses.map(({ head }) => head))];
  checkDefinable(functions, statement);
  for (const { equation, patterns } of clauses) {
    const misplaced = freeVariablesOfAll(patterns).find((free) => functions.includes(free));
    if (misplaced)
      throw failure`${misplaced} is being defined, so it cannot stand among the arguments on the left of ${equation}`;
  }
  return { statement, clauses, functions };
}

export function checkDefinable(names: readonly Variable[], statement: Term): void {
  const free = freeVariables(statement);
  for (const defined of names) {
    if (!free.includes(defined))
      throw failure`${defined} is the name that is being defined, so it cannot be quantified`;
    const twin = names.find((other) => other !== defined && other.name === defined.name);
    if (twin) throw failure`${defined} is defined at two types, ${defined.type} and ${twin.type}`;
  }
}

/** The variables that the clause speaks of, other than the functions. */
export function patternVariables({ patterns }: Clause): Variable[] {
  return freeVariablesOfAll(patterns);
}

export function checkNoStrayVariables({ clauses, functions }: Clauses): void {
  for (const clause of clauses) {
    const known = [...functions, ...patternVariables(clause)];
    const stray = freeVariables(clause.value).find((free) => !known.includes(free));
    if (!stray) continue;
    const twin = known.find(({ name }) => name === stray.name);
    throw twin
      ? failure`in ${clause.equation}, ${stray} has type ${twin.type} on the left and type ${stray.type} on the right`
      : failure`${stray} is free on the right of ${clause.equation}, but is not an argument on the left`;
  }
}
