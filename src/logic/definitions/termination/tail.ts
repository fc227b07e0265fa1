// Tail recursion, which need not end. The clauses give a step function, whose result is either the
// next arguments or the answer, and the library iterates it.
import {
  apply,
  assume,
  congruence,
  equation,
  functionType,
  occursFree,
  reflexivity,
  transitivity,
  type Term,
  type Theorem,
  type Variable,
} from '../../../kernel/index.ts';
import { letConversion } from '../../patterns/beta.ts';
import {
  applyDefinition,
  applyFunction,
  conjuncts,
  specialize,
  specializeTyped,
  symmetry,
} from '../../rules/index.ts';
import { bodyAt, freshVariable } from '../../terms/operations.ts';
import { abstractAll, asExists, left, right, stripApplication } from '../../terms/shapes.ts';
import { conditionalParts, tuple } from '../../terms/structures.ts';
import { libraryLemma, libraryType } from '../../theory/library.ts';
import type { Theory } from '../../theory/theory.ts';
import type { Clause } from '../clauses.ts';
import type { Conclude } from '../recursion/primitive.ts';
import { byPatterns } from '../recursion/structural.ts';
import { chooseEach, dropAbbreviation } from '../steps.ts';

/** Whether the only calls in `term` are its results, under conditionals and lets. */
function callsLast(theory: Theory, fn: Variable, arity: number, term: Term): boolean {
  if (!occursFree(fn, term)) return true;
  const unfolded = letConversion(theory)(term);
  if (unfolded) return callsLast(theory, fn, arity, right(unfolded.conclusion));
  const [test, ...branches] = conditionalParts(theory, term) ?? [];
  if (test)
    return (
      !occursFree(fn, test) && branches.every((branch) => callsLast(theory, fn, arity, branch))
    );
  const [head, args] = stripApplication(term);
  return head === fn && args.length === arity && !args.some((arg) => occursFree(fn, arg));
}

export function isTailRecursive(theory: Theory, clauses: readonly Clause[]): boolean {
  return clauses.every(({ head, patterns, value }) =>
    callsLast(theory, head, patterns.length, value),
  );
}

/** `⊢ finish outcome = term`, from the theorems for a result and for a call. */
function asOutcome(
  theory: Theory,
  fn: Variable,
  whole: Term,
  ofResult: (result: Term) => Theorem,
  ofCall: (args: readonly Term[]) => Theorem,
): Theorem {
  function prove(term: Term): Theorem {
    if (!occursFree(fn, term)) return ofResult(term);
    const unfolded = letConversion(theory)(term);
    if (unfolded) return transitivity(prove(right(unfolded.conclusion)), symmetry(unfolded));
    const [head, args] = stripApplication(term);
    if (head === fn) return ofCall(args);
    const [test, ...branches] = args;
    const proved = branches.map(prove);
    const [finish] = stripApplication(left(proved[0].conclusion));
    const outcomes = proved.map(({ conclusion }) => right(left(conclusion)));
    const moved = specializeTyped([test, finish, ...outcomes], libraryLemma(theory, 'COND_RAND'));
    return transitivity(moved, proved.reduce(congruence, reflexivity(apply(head, test))));
  }
  return prove(whole);
}

export function byTailRecursion(
  theory: Theory,
  clauses: readonly Clause[],
  conclude: Conclude,
): Theorem {
  const [{ head: fn, patterns, value }] = clauses;
  const formals = patterns.map(({ type }) => freshVariable(type));
  const shape = tuple(theory, formals);
  const outcomeType = libraryType(theory, 'sum', [shape.type, value.type]);
  const step = freshVariable(functionType(shape.type, outcomeType));
  const onTuples = freshVariable(functionType(shape.type, value.type));
  const finish = freshVariable(functionType(outcomeType, value.type));
  const abbreviation = assume(equation(fn, abstractAll(formals, apply(onTuples, shape))));
  const existence = specializeTyped([step], libraryLemma(theory, 'tail_recursion'));
  const iteration = [onTuples, finish].reduce(
    (rest: Term, one) => bodyAt(asExists(rest).arg, one),
    existence.conclusion,
  );
  const [unfolding, goOn, stop] = conjuncts(assume(iteration));

  const ofCall = (args: readonly Term[]): Theorem =>
    transitivity(
      specialize(tuple(theory, args), goOn),
      symmetry(applyDefinition(abbreviation, args)),
    );
  const outcomes = clauses.map((clause) =>
    asOutcome(theory, fn, clause.value, (result) => specialize(result, stop), ofCall),
  );
  const steps = clauses.map((clause, i) => ({
    ...clause,
    head: step,
    patterns: [tuple(theory, clause.patterns)],
    value: right(left(outcomes[i].conclusion)),
  }));
  return byPatterns(theory, steps, (stepped) => {
    const proved = clauses.map((clause, i) =>
      [
        specialize(steps[i].patterns[0], unfolding),
        applyFunction(finish, stepped[i]),
        outcomes[i],
      ].reduce(transitivity, applyDefinition(abbreviation, clause.patterns)),
    );
    return chooseEach([onTuples, finish], existence, () =>
      dropAbbreviation(abbreviation.conclusion, conclude(proved)),
    );
  });
}
