// Primitive recursion: one clause for a constructor, and recursive calls on its fields.
import {
  abstract,
  abstraction,
  assume,
  equation,
  exists,
  failure,
  functionType,
  instantiateTypes,
  matchType,
  occursFree,
  reflexivity,
  SELECT,
  transitivity,
  type Term,
  type Theorem,
  type Type,
  type TypeVariable,
  type Variable,
} from '../../../kernel/index.ts';
import {
  applyDefinition,
  chain,
  congruenceOfChanges,
  conjuncts,
  specializeEach,
  symmetry,
} from '../../rules/index.ts';
import {
  applyConstant,
  findSubterm,
  freshVariable,
  replaceSubterms,
  substitute,
  substituteTypes,
} from '../../terms/operations.ts';
import {
  abstractAll,
  applyAll,
  bindAll,
  left,
  right,
  stripApplication,
  T,
} from '../../terms/shapes.ts';
import type { Clause } from '../clauses.ts';
import { fieldsIn, readRecursion, type RecursionClause } from '../datatypes/principles.ts';
import { applyToEach, betaEach, chooseEach, dropAbbreviation, existsEach } from '../steps.ts';

/** Goes on from the clauses, each proved under assumptions that will be discharged. */
export type Conclude = (clauses: Theorem[]) => Theorem;

/** One of the author's functions, as one of the principle's with its arguments in another order. */
interface Role {
  readonly fn: Variable;
  readonly position: number;
  /** The principle's function, at its general type. */
  readonly slot: Variable;
  readonly standIn: Variable;
  /** `fn = \xs x. standIn x xs` */
  readonly abbreviation: Theorem;
}

export function arbitrary(type: Type): Term {
  return applyConstant(SELECT, [abstract(freshVariable(type), T)]);
}

/** Concludes that the functions exist, from `statement` proved of them. */
export function existenceOf(functions: readonly Variable[], theorem: Theorem): Theorem {
  return existsEach(bindAll(exists, functions, theorem.conclusion), functions, theorem);
}

const without = <Item>(items: readonly Item[], position: number): Item[] =>
  items.filter((_, i) => i !== position);

function roleOf(
  principle: readonly RecursionClause[],
  { head, patterns, equation: written }: Clause,
): Role {
  const position = patterns.findIndex((pattern) => principle.some((one) => fieldsIn(one, pattern)));
  if (position < 0)
    throw failure`no argument on the left of ${written} is a constructor of the recursion theorem's type`;
  const subject = patterns[position];
  const fitting = principle.filter((one) => fieldsIn(one, subject));
  const { fn: slot } =
    fitting.find(({ pattern }) => matchType(pattern.type, subject.type, [])) ?? fitting[0];
  const formals = patterns.slice(0, position + 1).map(({ type }) => freshVariable(type));
  const reordered = [formals[position], ...formals.slice(0, position)];
  const standIn = freshVariable(
    reordered.reduceRight(
      (range, { type }) => functionType(type, range),
      applyAll(head, formals).type,
    ),
  );
  const meaning = abstractAll(formals, applyAll(standIn, reordered));
  return { fn: head, position, slot, standIn, abbreviation: assume(equation(head, meaning)) };
}

/** `⊢ t = t'`, where `t'` calls the stand-ins. */
function unfoldCalls(roles: readonly Role[], term: Term): Theorem | null {
  const live = roles.filter(({ fn }) => occursFree(fn, term));
  if (live.length === 0) return null;
  if (term.kind === 'abs') {
    const body = unfoldCalls(live, term.body);
    return body && abstraction(term.bound, body);
  }
  if (term.kind !== 'app') return null;
  const inner = congruenceOfChanges(term, unfoldCalls(live, term.fn), unfoldCalls(live, term.arg));
  const [head, args] = stripApplication(inner ? right(inner.conclusion) : term);
  const role = live.find(({ fn, position }) => fn === head && position === args.length - 1);
  return role ? chain(inner, applyDefinition(role.abbreviation, args)) : inner;
}

/** A call in the clause that is not on one of `fields`, or a use of a function that is no call. */
function badCall(roles: readonly Role[], { value }: Clause, fields: readonly Term[]): Term {
  const call = findSubterm(value, (part) => {
    const [head, args] = stripApplication(part);
    const role = roles.find(({ fn }) => fn === head);
    return (
      role !== undefined && args.length > role.position && !fields.includes(args[role.position])
    );
  });
  return call ?? value;
}

/** The step function that a clause calls for, and the proof of the clause from the principle's. */
function translate(
  roles: readonly Role[],
  clause: Clause,
  schema: RecursionClause,
  atStandIns: (term: Term) => Term,
): { step: Term; prove: (general: Theorem) => Theorem } {
  const role = roles.find(({ fn }) => fn === clause.head)!;
  const fields = fieldsIn(schema, clause.patterns[role.position])!;
  const others = without(clause.patterns, role.position);
  const parameters = [...fields, ...others];
  if (!parameters.every((one, i) => one.kind === 'var' && parameters.indexOf(one) === i)) {
    throw failure`in ${left(clause.equation)}, one argument must be a constructor applied to variables, and the others distinct variables: use define for patterns`;
  }
  const renaming = schema.fields.map(
    (field, i) => [atStandIns(field) as Variable, fields[i]] as const,
  );
  const inputs = schema.inputs.map((input) => substitute(renaming, atStandIns(input)));
  const holes = inputs.map((input) => (input.kind === 'var' ? input : freshVariable(input.type)));
  const unfolded = unfoldCalls(roles, clause.value) ?? reflexivity(clause.value);
  const body = replaceSubterms(
    inputs.map((input, i) => [input, holes[i]]),
    right(unfolded.conclusion),
  );
  if (roles.some(({ fn, standIn }) => occursFree(fn, body) || occursFree(standIn, body))) {
    throw failure`in ${clause.equation}, the recursive call ${badCall(roles, clause, fields)} is not on a direct part of ${clause.patterns[role.position]}`;
  }
  return {
    step: abstractAll([...holes, ...(others as Variable[])], body),
    prove(general) {
      const values = schema.quantified.map((bound) => fields[schema.fields.indexOf(bound)]);
      const stepped = applyToEach(specializeEach(values, general), others);
      const reduced = betaEach(right(stepped.conclusion), holes.length + others.length);
      const entered = applyToEach(
        applyDefinition(role.abbreviation, clause.patterns.slice(0, role.position + 1)),
        clause.patterns.slice(role.position + 1),
      );
      return [stepped, reduced, symmetry(unfolded)].reduce(transitivity, entered);
    },
  };
}

/**
 * Proves the clauses from a principle of recursion, for `conclude` to make of them a theorem in
 * which the functions are not free.
 */
export function byPrimitiveRecursion(
  recursion: Theorem,
  clauses: readonly Clause[],
  conclude: Conclude,
): Theorem {
  const principle = readRecursion(recursion);
  const roles: Role[] = [];
  const types: [TypeVariable, Type][] = [];
  for (const clause of clauses) {
    if (roles.some(({ fn }) => fn === clause.head)) continue;
    const role = roleOf(principle.clauses, clause);
    const rival = roles.find(({ slot }) => slot === role.slot);
    if (rival)
      throw failure`${rival.fn} and ${role.fn} recurse on the same type, and the recursion theorem defines one function for each type`;
    if (!matchType(role.slot.type, role.standIn.type, types))
      throw failure`the recursion theorem defines functions of type ${role.slot.type}, which does not fit ${role.fn}`;
    roles.push(role);
  }
  const typed = (term: Term): Term => substituteTypes(types, term);
  const standIns = principle.functions.map(
    (slot) => roles.find((role) => role.slot === slot)?.standIn ?? freshVariable(typed(slot).type),
  );
  const renaming = principle.functions.map(
    (slot, i) => [typed(slot) as Variable, standIns[i]] as const,
  );
  const atStandIns = (term: Term): Term => substitute(renaming, typed(term));

  const places: number[] = [];
  const translations = clauses.map((clause) => {
    const { slot, position } = roles.find(({ fn }) => fn === clause.head)!;
    const subject = clause.patterns.at(position);
    const place = principle.clauses.findIndex(
      (schema) => schema.fn === slot && subject && fieldsIn(schema, subject),
    );
    if (place < 0)
      throw failure`in ${clause.equation}, argument ${position + 1} must be a constructor, as in the first clause`;
    if (places.includes(place))
      throw failure`${clauses[places.indexOf(place)].equation} and ${clause.equation} are clauses for the same constructor`;
    places.push(place);
    return translate(roles, clause, principle.clauses[place], atStandIns);
  });
  const steps = principle.steps.map((step) => {
    const given = places.findIndex((place) => principle.clauses[place].step === step);
    return given < 0 ? arbitrary(typed(step).type) : translations[given].step;
  });

  const existence = specializeEach(steps, instantiateTypes(types, recursion));
  return chooseEach(standIns, existence, (body) => {
    const general = conjuncts(body);
    const concluded = conclude(translations.map(({ prove }, i) => prove(general[places[i]])));
    return roles.reduce(
      (theorem, { abbreviation }) => dropAbbreviation(abbreviation.conclusion, theorem),
      concluded,
    );
  });
}
