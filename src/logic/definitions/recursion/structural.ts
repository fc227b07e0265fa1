// Structural recursion. The clauses are grouped by the constructor of one argument, and each group
// becomes one clause of a primitive recursion, which selects among them by their other patterns.
import {
  apply,
  assume,
  equalityMp,
  equation,
  instantiate,
  instantiateTypes,
  matchType,
  occursFree,
  transitivity,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../../kernel/index.ts';
import { applyDefinition, conjuncts, specialize, symmetry } from '../../rules/index.ts';
import { freshVariable, substitute, typeMatch } from '../../terms/operations.ts';
import {
  abstractAll,
  applyAll,
  asForall,
  right,
  stripApplication,
  stripExists,
} from '../../terms/shapes.ts';
import type { Datatype, Theory } from '../../theory/theory.ts';
import { readClause, type Clause, type Clauses } from '../clauses.ts';
import {
  constructorsOf,
  datatypeOf,
  fieldsIn,
  headAt,
  readRecursion,
  type Constructor,
} from '../datatypes/principles.ts';
import { casesTheorem } from '../datatypes/properties.ts';
import { chooseEach, dropAbbreviation, eachCase, replaceVariable } from '../steps.ts';
import { selection, type Row } from './patterns.ts';
import { byPrimitiveRecursion, type Conclude } from './primitive.ts';

/** For each function, the argument that it takes apart. */
type Positions = ReadonlyMap<Variable, number>;

function fieldsOf(theory: Theory, pattern: Term): Term[] | null {
  const datatype = datatypeOf(theory, pattern.type);
  const constructor = datatype && constructorsOf(datatype).find((one) => fieldsIn(one, pattern));
  return constructor ? fieldsIn(constructor, pattern) : null;
}

/** Whether each use of a function in `term` is a call on one of the variables `parts`. */
function callsOnlyOn(positions: Positions, parts: readonly Term[], term: Term): boolean {
  if (![...positions.keys()].some((fn) => occursFree(fn, term))) return true;
  if (term.kind === 'abs')
    return callsOnlyOn(
      positions,
      parts.filter((part) => part !== term.bound),
      term.body,
    );
  const [head, args] = stripApplication(term);
  const position = head.kind === 'var' ? positions.get(head) : undefined;
  const headIsFine =
    position === undefined ? callsOnlyOn(positions, parts, head) : parts.includes(args[position]);
  return headIsFine && args.every((arg) => callsOnlyOn(positions, parts, arg));
}

/** The arguments that all clauses take apart or leave whole, those that all take apart first. */
function candidates(theory: Theory, clauses: readonly Clause[]): number[] {
  const taken = (position: number): number =>
    clauses.filter(({ patterns }) => fieldsOf(theory, patterns[position])).length;
  const whole = (position: number): number =>
    clauses.filter(({ patterns }) => patterns[position].kind === 'var').length;
  return [...clauses[0].patterns.keys()]
    .filter(
      (position) => taken(position) > 0 && taken(position) + whole(position) === clauses.length,
    )
    .sort((first, second) => whole(first) - whole(second));
}

/** Arguments on which the recursion is structural, or null. */
export function structuralPositions(
  theory: Theory,
  { clauses, functions }: Clauses,
): Positions | null {
  const search = (positions: Positions): Positions | null => {
    const fn = functions.at(positions.size);
    if (!fn) {
      const descends = clauses.every(({ head, patterns, value }) => {
        const fields = fieldsOf(theory, patterns[positions.get(head)!]) ?? [];
        const parts = fields.filter(
          (field, i) => field.kind === 'var' && fields.indexOf(field) === i,
        );
        return callsOnlyOn(positions, parts, value);
      });
      return descends && principleFor(theory, clauses, positions) ? positions : null;
    }
    for (const position of candidates(
      theory,
      clauses.filter(({ head }) => head === fn),
    )) {
      const found = search(new Map([...positions, [fn, position]]));
      if (found) return found;
    }
    return null;
  };
  return search(new Map());
}

/** A principle of recursion that has a function of its own for each type that is taken apart. */
function principleFor(
  theory: Theory,
  clauses: readonly Clause[],
  positions: Positions,
): Theorem | undefined {
  const types = [...positions].map(
    ([fn, position]) => clauses.find(({ head }) => head === fn)!.patterns[position].type,
  );
  if (new Set(types).size < types.length) return undefined;
  return types
    .map((type) => datatypeOf(theory, type)!.recursion)
    .find((recursion) =>
      types.every((type) =>
        readRecursion(recursion).functions.some((fn) => matchType(fn.type.args[0], type, [])),
      ),
    );
}

/** The constructor at this type, applied to new variables. */
function freshInstance(constructor: Constructor, type: Type): { built: Term; fields: Variable[] } {
  let built = headAt(constructor, type);
  const fields = constructor.fields.map(() => {
    const field = freshVariable(built.type.args[0]);
    built = apply(built, field);
    return field;
  });
  return { built, fields };
}

/** Proves `goal` by cases on a variable, from its instance for each constructor. */
function byCases(
  datatype: Datatype,
  subject: Variable,
  goal: Term,
  instances: readonly Instance[],
): Theorem {
  const subjectType = (theorem: Theorem): Type => asForall(theorem.conclusion).arg.bound.type;
  const general = conjuncts(casesTheorem(datatype.induction)).find(
    (theorem) => subjectType(theorem).operator === datatype.operator,
  )!;
  const typed = instantiateTypes(typeMatch(subjectType(general), subject.type), general);
  return eachCase(specialize(subject, typed), instances.length, (disjunct) => {
    const built = right(stripExists(disjunct.conclusion)[1]);
    const { fields, theorem } = instances.find(({ constructor }) => fieldsIn(constructor, built))!;
    return chooseEach(fields, disjunct, (equal) =>
      equalityMp(symmetry(replaceVariable(equal, goal)), theorem),
    );
  });
}

/** A clause, proved for one constructor. */
interface Instance {
  readonly constructor: Constructor;
  readonly fields: readonly Variable[];
  readonly theorem: Theorem;
}

/** The clauses of one function that bear on one constructor. */
interface Group {
  readonly primitive: Clause;
  /** From the primitive clause, an instance of each member. */
  readonly derive: (primitive: Theorem) => [Clause, Instance][];
}

function groupFor(
  theory: Theory,
  clauses: readonly Clause[],
  position: number,
  constructor: Constructor,
): Group | null {
  const [{ head, patterns }] = clauses;
  const { built, fields } = freshInstance(constructor, patterns[position].type);
  const members = clauses.flatMap((clause) => {
    const subject = clause.patterns[position];
    const own = freshInstance(constructor, subject.type);
    const narrow = (term: Term): Term =>
      subject.kind === 'var' ? substitute([[subject, own.built]], term) : term;
    const parts = fieldsIn(constructor, narrow(subject));
    if (!parts) return [];
    const others = clause.patterns.filter((_, i) => i !== position).map(narrow);
    const row: Row = { ...clause, patterns: [...parts, ...others], value: narrow(clause.value) };
    return [{ clause, row, fields: own.fields }];
  });
  if (members.length === 0) return null;
  const args = patterns.map(({ type }, i) => (i === position ? built : freshVariable(type)));
  const formals = [...fields, ...(args.filter((_, i) => i !== position) as Variable[])];
  const { term, evaluate } = selection(
    theory,
    formals,
    members.map(({ row }) => row),
  );
  return {
    primitive: readClause(equation(applyAll(head, args), term)),
    derive: (primitive) =>
      members.map(({ clause, row, fields }, index) => {
        const actuals = formals.map((formal, i) => [formal, row.patterns[i]] as const);
        const theorem = transitivity(instantiate(actuals, primitive), evaluate(index));
        return [clause, { constructor, fields, theorem }];
      }),
  };
}

export function byStructuralRecursion(
  theory: Theory,
  clauses: readonly Clause[],
  positions: Positions,
  conclude: Conclude,
): Theorem {
  const groups = [...positions].flatMap(([fn, position]) => {
    const own = clauses.filter(({ head }) => head === fn);
    return constructorsOf(datatypeOf(theory, own[0].patterns[position].type)!).flatMap(
      (constructor) => groupFor(theory, own, position, constructor) ?? [],
    );
  });
  const recursion = principleFor(theory, clauses, positions)!;
  return byPrimitiveRecursion(
    recursion,
    groups.map(({ primitive }) => primitive),
    (primitives) => {
      const derived = groups.flatMap((group, i) => group.derive(primitives[i]));
      return conclude(
        clauses.map((clause) => {
          const instances = derived.flatMap(([owner, instance]) =>
            owner === clause ? [instance] : [],
          );
          const subject = clause.patterns[positions.get(clause.head)!];
          return subject.kind === 'var'
            ? byCases(datatypeOf(theory, subject.type)!, subject, clause.equation, instances)
            : instances[0].theorem;
        }),
      );
    },
  );
}

/** Proves the clauses of a function that does not call itself. */
export function byPatterns(
  theory: Theory,
  clauses: readonly Clause[],
  conclude: Conclude,
): Theorem {
  const [{ head, patterns }] = clauses;
  const formals = patterns.map(({ type }) => freshVariable(type));
  const { term, evaluate } = selection(theory, formals, clauses);
  const abbreviation = equation(head, abstractAll(formals, term));
  const proved = clauses.map((clause, i) =>
    transitivity(applyDefinition(assume(abbreviation), clause.patterns), evaluate(i)),
  );
  return dropAbbreviation(abbreviation, conclude(proved));
}
