// Guessing why a recursion ends: numbers, in lexicographic order, that get smaller in every call.
import {
  assume,
  equation,
  freeVariables,
  functionType,
  type Instance,
  type Term,
  type Theorem,
  type Variable,
} from '../../../kernel/index.ts';
import { conjoinAll, conjuncts, generalizeEach } from '../../rules/index.ts';
import { numeral } from '../../terms/numerals.ts';
import { applyConstant, freshVariable, substitute } from '../../terms/operations.ts';
import {
  applyAll,
  headOf,
  isConjunction,
  isDisjunction,
  isNegation,
  left,
  sides,
  stripForall,
} from '../../terms/shapes.ts';
import { applyLibraryConstant, libraryArguments } from '../../terms/structures.ts';
import { libraryType } from '../../theory/library.ts';
import type { Datatype, Theory } from '../../theory/theory.ts';
import { readClause, type Clause } from '../clauses.ts';
import { components, newSpecification, projections } from '../constants.ts';
import { datatypeOf, readRecursion } from '../datatypes/principles.ts';
import { byPrimitiveRecursion, existenceOf } from '../recursion/primitive.ts';
import type { Call } from './calls.ts';
import { proveCondition } from './conditions.ts';

export interface ClauseCall extends Call {
  readonly clause: Clause;
}

/** Candidates, as terms in the formal arguments, and the equations of the functions in them. */
export interface Measures {
  readonly terms: readonly Term[];
  readonly equations: readonly Theorem[];
}

/** The equations of functions that count a value's constructors, for each type of the recursion. */
function sizeEquations(theory: Theory, { recursion }: Datatype): Theorem[] {
  const { functions, clauses } = readRecursion(recursion);
  const natural = libraryType(theory, 'num');
  const sizes = functions.map(({ type }) => freshVariable(functionType(type.args[0], natural)));
  const sizeOf = (fn: Term, value: Term): Term =>
    applyAll(sizes[functions.indexOf(fn as Variable)], [value]);
  const equations = clauses.map(({ fn, pattern, inputs }) => {
    const parts = inputs.flatMap((input) =>
      input.kind === 'app' ? [sizeOf(input.fn, input.arg)] : [],
    );
    const total = parts.reduce(
      (sum, part) => applyLibraryConstant(theory, '+', [sum, part]),
      numeral(theory, 1n),
    );
    return readClause(equation(sizeOf(fn, pattern), total));
  });
  const existence = byPrimitiveRecursion(recursion, equations, (proved) =>
    existenceOf(
      sizes,
      conjoinAll(proved.map((theorem, i) => generalizeEach(clauses[i].fields, theorem))),
    ),
  );
  return conjuncts(
    newSpecification(
      theory,
      sizes.map((_, i) => `_size_${i}`),
      existence,
    ).theorem,
  );
}

const COMPARISONS = ['<', '<=', '>', '>='];

/** The two sides of each comparison of naturals among the connectives of a fact. */
function comparisonsIn(theory: Theory, fact: Term): Term[][] {
  if (isNegation(fact)) return comparisonsIn(theory, fact.arg);
  if (isConjunction(fact) || isDisjunction(fact))
    return sides(fact).flatMap((part) => comparisonsIn(theory, part));
  return COMPARISONS.map((name) => libraryArguments(theory, fact, name, 2)).filter(
    (args) => args !== null,
  );
}

/** `b + 1 - a` for each guard that compares `a` and `b`: what is left when counting up to a bound. */
function distances(
  theory: Theory,
  formals: readonly Variable[],
  calls: readonly ClauseCall[],
): Term[] {
  return calls.flatMap(({ clause: { patterns }, facts }) => {
    const renaming = formals.flatMap((formal, i) => {
      const parts = projections(theory, patterns[i], formal);
      return components(theory, patterns[i]).flatMap((part, k) =>
        part.kind === 'var' ? [[part, parts[k]] as const] : [],
      );
    });
    return facts
      .flatMap((fact) => comparisonsIn(theory, fact))
      .map((compared) => compared.map((side) => substitute(renaming, side)))
      .filter((compared) => compared.flatMap(freeVariables).every((free) => formals.includes(free)))
      .flatMap(([a, b]) => [
        [a, b],
        [b, a],
      ])
      .map(([low, high]) =>
        applyLibraryConstant(theory, '-', [applyLibraryConstant(theory, 'SUC', [high]), low]),
      );
  });
}

export function candidateMeasures(
  theory: Theory,
  formals: readonly Variable[],
  calls: readonly ClauseCall[],
): Measures {
  const known = new Map<Datatype, Theorem[]>();
  function sizes(value: Term): Term[] {
    const isOf = (name: string): boolean => value.type.operator === theory.libraryTypes.get(name);
    if (isOf('num')) return [value];
    if (isOf('prod'))
      return ['FST', 'SND'].flatMap((name) => sizes(applyLibraryConstant(theory, name, [value])));
    if (isOf('list') && theory.libraryLemmas.has('LENGTH'))
      return [applyLibraryConstant(theory, 'LENGTH', [value])];
    const datatype = datatypeOf(theory, value.type);
    const isRecursive =
      datatype &&
      readRecursion(datatype.recursion).clauses.some(({ inputs }) =>
        inputs.some(({ kind }) => kind === 'app'),
      );
    if (!isRecursive) return [];
    if (!known.has(datatype)) known.set(datatype, sizeEquations(theory, datatype));
    const size = known
      .get(datatype)!
      .map(({ conclusion }) => headOf(left(stripForall(conclusion)[1])) as Instance)
      .find(({ type }) => type.args[0].operator === datatype.operator)!;
    return [applyConstant(size.constant, [value])];
  }
  const single = formals.flatMap(sizes);
  const add = (first: Term, second: Term): Term =>
    applyLibraryConstant(theory, '+', [first, second]);
  const pairs = single.flatMap((first, i) =>
    single.slice(i + 1).map((second) => add(first, second)),
  );
  const total = single.length > 2 ? [single.reduce(add)] : [];
  return {
    terms: [...single, ...distances(theory, formals, calls), ...pairs, ...total],
    equations: [...known.values()].flat(),
  };
}

/**
 * Takes in turn a measure that no remaining call makes larger and some make smaller, and sets those
 * calls aside. Gives the measures, and the calls for which none was found.
 */
export function lexicographicOrder(
  theory: Theory,
  formals: readonly Variable[],
  calls: readonly ClauseCall[],
  { terms, equations }: Measures,
): { order: Term[]; remaining: readonly ClauseCall[] } {
  const holds = (
    comparison: string,
    measure: Term,
    { args, clause, facts }: ClauseCall,
  ): boolean => {
    const at = (values: readonly Term[]): Term =>
      substitute(
        formals.map((formal, i) => [formal, values[i]]),
        measure,
      );
    const claim = applyLibraryConstant(theory, comparison, [at(args), at(clause.patterns)]);
    return proveCondition(theory, facts.map(assume), claim, equations) !== null;
  };
  const order: Term[] = [];
  let remaining = calls;
  for (let i = 0; i < terms.length && remaining.length > 0; i++) {
    const measure = terms[i];
    if (order.includes(measure) || !remaining.every((call) => holds('<=', measure, call))) continue;
    const unsettled = remaining.filter((call) => !holds('<', measure, call));
    if (unsettled.length === remaining.length) continue;
    order.push(measure);
    remaining = unsettled;
    i = -1;
  }
  return { order, remaining };
}
