// Reading a datatype's constructors off its principles of recursion and induction.
import {
  AND,
  failure,
  type Term,
  type Theorem,
  type Type,
  type TypeVariable,
  type Variable,
} from '../../../kernel/index.ts';
import { memoized } from '../../budget.ts';
import { substituteTypes, typeMatch } from '../../terms/operations.ts';
import {
  headOf,
  isEquation,
  isImplication,
  left,
  operands,
  right,
  stripApplication,
  stripExists,
  stripForall,
} from '../../terms/shapes.ts';
import { declare, type Datatype, type Theory } from '../../theory/theory.ts';
import { leaves } from '../clauses.ts';

export interface Constructor {
  /** A constant, or a closed term such as `0`. */
  readonly head: Term;
  readonly fields: readonly Variable[];
  /** `head fields` */
  readonly pattern: Term;
}

/** `fn (head fields) = step inputs`, where an input is a field, or a function applied to one. */
export interface RecursionClause extends Constructor {
  /** The fields, in the order of the clause's quantifiers. */
  readonly quantified: readonly Variable[];
  readonly fn: Variable;
  readonly step: Variable;
  readonly inputs: readonly Term[];
}

/** `!steps. ?functions. clauses` */
export interface RecursionPrinciple {
  readonly steps: readonly Variable[];
  readonly functions: readonly Variable[];
  readonly clauses: readonly RecursionClause[];
}

function readConstructor(pattern: Term): Constructor {
  const fields: Variable[] = [];
  let head = pattern;
  for (; head.kind === 'app' && head.arg.kind === 'var'; head = head.fn) fields.unshift(head.arg);
  return { head, fields, pattern };
}

export const readRecursion: (theorem: Theorem) => RecursionPrinciple = memoized((theorem) => {
  const [steps, existence] = stripForall(theorem.conclusion);
  const [functions, body] = stripExists(existence);
  const clauses = operands(body, AND.constant).map((conjunct) => {
    const [quantified, leaf] = stripForall(conjunct);
    if (isEquation(leaf)) {
      const [fn, [pattern, extra]] = stripApplication(left(leaf));
      const [step, inputs] = stripApplication(right(leaf));
      if (fn.kind === 'var' && functions.includes(fn) && pattern && !extra)
        if (step.kind === 'var' && steps.includes(step))
          return { ...readConstructor(pattern), quantified, fn, step, inputs };
    }
    throw failure`${theorem.conclusion} is not a principle of recursion, such as num_RECURSION`;
  });
  return { steps, functions, clauses };
});

/** `!fields. hypotheses ==> predicate (head fields)` */
export interface InductionClause extends Constructor {
  readonly predicate: Variable;
  readonly hypotheses: Term | null;
}

/** `!predicates. premise ==> (!x. P x) /\ ...` */
export interface InductionPrinciple {
  readonly predicates: readonly Variable[];
  readonly clauses: readonly InductionClause[];
  /** The `x` of each conclusion, and its predicate. */
  readonly subjects: readonly { readonly subject: Variable; readonly predicate: Variable }[];
}

export const readInduction: (theorem: Theorem) => InductionPrinciple = memoized((theorem) => {
  const [predicates, body] = stripForall(theorem.conclusion);
  const refusal = failure`${theorem.conclusion} is not a principle of induction, such as num_INDUCTION`;
  const applied = (term: Term): [Variable, Term] => {
    if (term.kind !== 'app' || term.fn.kind !== 'var' || !predicates.includes(term.fn))
      throw refusal;
    return [term.fn, term.arg];
  };
  if (!isImplication(body)) throw refusal;
  const clauses = leaves(left(body)).map((leaf) => {
    const [predicate, pattern] = applied(isImplication(leaf) ? right(leaf) : leaf);
    const hypotheses = isImplication(leaf) ? left(leaf) : null;
    return { ...readConstructor(pattern), predicate, hypotheses };
  });
  const subjects = leaves(right(body)).map((leaf) => {
    const [predicate, subject] = applied(leaf);
    if (subject.kind !== 'var') throw refusal;
    return { predicate, subject };
  });
  return { predicates, clauses, subjects };
});

/** The arguments of `term`, if it is built by this constructor at any type. */
export function fieldsIn({ head, fields }: Constructor, term: Term): Term[] | null {
  const args: Term[] = [];
  for (; args.length < fields.length && term.kind === 'app'; term = term.fn) args.unshift(term.arg);
  return args.length === fields.length && sameConstants(head, term) ? args : null;
}

function sameConstants(first: Term, second: Term): boolean {
  if (first.kind === 'const') return second.kind === 'const' && first.constant === second.constant;
  return (
    first.kind === 'app' &&
    second.kind === 'app' &&
    sameConstants(first.fn, second.fn) &&
    sameConstants(first.arg, second.arg)
  );
}

export function datatypeOf(theory: Theory, type: Type): Datatype | undefined {
  return type.operator ? theory.datatypes.get(type.operator) : undefined;
}

/** The constructors of the datatype itself, without those of types defined with it. */
export const constructorsOf: (datatype: Datatype) => readonly RecursionClause[] = memoized(
  ({ operator, recursion }) =>
    readRecursion(recursion).clauses.filter(({ pattern }) => pattern.type.operator === operator),
);

/** The constructor's head, at the instance of its datatype that `type` is. */
export function headAt({ head, pattern }: Constructor, type: Type): Term {
  const found: [TypeVariable, Type][] = typeMatch(pattern.type, type);
  return substituteTypes(found, head);
}

/** Lets `case`, `elim` and `define` take apart each type that the two principles are about. */
export function registerDatatype(theory: Theory, induction: Theorem, recursion: Theorem): Theory {
  const [hypothesis] = [...induction.hypotheses, ...recursion.hypotheses];
  if (hypothesis) throw failure`a datatype cannot rest on the assumption ${hypothesis}`;
  const byInduction = readInduction(induction).clauses;
  const byRecursion = readRecursion(recursion).clauses;
  for (const [these, those] of [
    [byInduction, byRecursion],
    [byRecursion, byInduction],
  ]) {
    const lone = these.find((one) => !those.some((other) => fieldsIn(other, one.pattern)));
    if (lone) throw failure`only one of the two principles has a clause for ${headOf(lone.head)}`;
  }
  return readInduction(induction).subjects.reduce((current, { subject: { type } }) => {
    const { operator } = type;
    // A type such as `(tree)list` takes part in the recursion of `tree`, but is not defined by it.
    if (!operator || type.args.some(({ kind }) => kind !== 'var')) return current;
    return declare(current, { kind: 'datatype', datatype: { operator, induction, recursion } });
  }, theory);
}
