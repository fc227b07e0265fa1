// Chooses the types at which polymorphic lemmas enter a search.
import {
  EQUALS,
  EXISTS,
  EXISTS_UNIQUE,
  FORALL,
  boolType,
  instantiateTypes,
  matchType,
  typeInstantiator,
  typeVariablesIn,
  typeVariablesOf,
  type Constant,
  type Term,
  type Theorem,
  type Type,
  type TypeVariable,
} from '../../../../kernel/index.ts';
import { memoized, shared, tick } from '../../../budget.ts';

/** How many new instances a lemma may get in each round. A round sees the constants of the last. */
const INSTANCES_BY_ROUND = [16, 6, 2];
const MOST_CANDIDATES = 200;

/** A constant at a type. Null stands for a variable or the sides of an equation. */
type Occurrence = readonly [Constant | null, Type];
type Assignment = [TypeVariable, Type][];

class Occurrences {
  private readonly types = new Map<Constant | null, Set<Type>>();

  add([constant, type]: Occurrence): void {
    this.types.set(constant, (this.types.get(constant) ?? new Set<Type>()).add(type));
  }

  of(constant: Constant | null): Iterable<Type> {
    return this.types.get(constant) ?? [];
  }

  list(): Occurrence[] {
    return [...this.types].flatMap(([key, types]) =>
      [...types].map((type) => [key, type] as const),
    );
  }
}

const occurrencesIn = memoized((whole: Term): readonly Occurrence[] => {
  const found = new Occurrences();
  const binders = [FORALL, EXISTS, EXISTS_UNIQUE].map(({ constant }) => constant);
  (function visit(term: Term): void {
    if (term.kind === 'app') {
      visit(term.fn);
      visit(term.arg);
    } else if (term.kind === 'abs') visit(term.body);
    else if (term.kind === 'var') found.add([null, term.type]);
    else if (term.constant === EQUALS) {
      const [type] = term.type.args;
      if (type === boolType) return;
      found.add([null, type]);
      found.add([EQUALS, type]);
    } else if (term.constant.type.polymorphic && !binders.includes(term.constant))
      found.add([term.constant, term.type]);
  })(whole);
  return found.list();
});

interface Scheme {
  readonly variables: readonly TypeVariable[];
  /** The type variables of the hypotheses, each assigned to itself. */
  readonly fixed: Assignment;
  /** What to match, the most telling first. A tier is for the variables that those before leave. */
  readonly tiers: readonly (readonly Occurrence[])[];
  readonly instances: Map<string, Theorem>;
}

const schemeOf = memoized(({ hypotheses, conclusion }: Theorem): Scheme => {
  const fixed = new Set<TypeVariable>();
  for (const hypothesis of hypotheses) typeVariablesIn(hypothesis, fixed);
  const variables = [...typeVariablesIn(conclusion)].filter((type) => !fixed.has(type));
  const patterns = occurrencesIn(conclusion).filter(([, type]) =>
    [...typeVariablesOf(type)].some((variable) => !fixed.has(variable)),
  );
  const isVague = ([constant, { kind }]: Occurrence): boolean =>
    constant === EQUALS && kind === 'var';
  return {
    variables,
    fixed: [...fixed].map((type) => [type, type]),
    tiers: [
      patterns.filter((pattern) => pattern[0] !== null && !isVague(pattern)),
      patterns.filter(isVague),
      patterns.filter(([constant, { kind }]) => constant === null && kind !== 'var'),
      patterns.filter(([constant, { kind }]) => constant === null && kind === 'var'),
    ],
    instances: new Map(),
  };
});

const keyOf = ({ variables }: Scheme, assignment: Assignment): string =>
  variables.map((type) => assignment.find(([from]) => from === type)?.[1].id).join();

/** The assignments that fit the known occurrences, those that fit the most first. */
function assignmentsFor(scheme: Scheme, known: Occurrences): Assignment[] {
  const size = scheme.fixed.length + scheme.variables.length;
  let found = [scheme.fixed];
  for (const tier of scheme.tiers) {
    const candidates = new Map(found.map((assignment) => [keyOf(scheme, assignment), assignment]));
    for (const [constant, pattern] of tier) {
      for (const assignment of [...candidates.values()]) {
        if (assignment.length === size) continue;
        for (const type of known.of(constant)) {
          tick();
          const extended = [...assignment];
          if (candidates.size < MOST_CANDIDATES && matchType(pattern, type, extended))
            candidates.set(keyOf(scheme, extended), extended);
        }
      }
    }
    const all = [...candidates.values()];
    const extendsIt = (larger: Assignment, smaller: Assignment): boolean =>
      larger.length > smaller.length &&
      smaller.every(([from, to]) => larger.some((pair) => pair[0] === from && pair[1] === to));
    found = all.filter((smaller) => !all.some((larger) => extendsIt(larger, smaller)));
  }
  const fit = (assignment: Assignment): number => {
    const image = typeInstantiator(assignment);
    return scheme.tiers
      .flat()
      .filter(([constant, type]) => [...known.of(constant)].includes(image(type))).length;
  };
  return found
    .map((assignment) => ({ assignment, score: found.length > 1 ? fit(assignment) : 0 }))
    .sort((first, second) => second.score - first.score)
    .map(({ assignment }) => assignment);
}

function instanceAt(lemma: Theorem, assignment: Assignment): Theorem {
  const scheme = schemeOf(lemma);
  const image = typeInstantiator(assignment);
  const key = scheme.variables.map((type) => image(type).id).join();
  let theorem = scheme.instances.get(key);
  if (!theorem) {
    theorem = shared(() => instantiateTypes(assignment, lemma));
    scheme.instances.set(key, theorem);
  }
  return theorem;
}

/** Instances of the lemmas, at the types at which the goal and the other lemmas use their constants. */
export function monomorphise(goal: Term, lemmas: readonly Theorem[]): Theorem[] {
  const isPolymorphic = (lemma: Theorem): boolean => schemeOf(lemma).variables.length > 0;
  const chosen = new Set(lemmas.filter((lemma) => !isPolymorphic(lemma)));
  const polymorphic = lemmas.filter(isPolymorphic);
  if (polymorphic.length === 0) return [...chosen];

  const known = new Occurrences();
  const learn = (term: Term): void => occurrencesIn(term).forEach((found) => known.add(found));
  learn(goal);
  for (const { conclusion } of chosen) learn(conclusion);
  for (const most of INSTANCES_BY_ROUND) {
    const added = polymorphic.flatMap((lemma) =>
      assignmentsFor(schemeOf(lemma), known)
        .slice(0, INSTANCES_BY_ROUND[0] + most)
        .map((assignment) => instanceAt(lemma, assignment))
        .filter((theorem) => !chosen.has(theorem))
        .slice(0, most),
    );
    if (added.length === 0) break;
    for (const theorem of added) {
      chosen.add(theorem);
      learn(theorem.conclusion);
    }
  }
  return [...chosen];
}
