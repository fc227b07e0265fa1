// `(theorem arg)`: the argument meets the first condition or variable that it fits, however deep.
import {
  AND,
  assume,
  conjunction,
  failure,
  matchType,
  occursFree,
  variable,
  type Term,
  type Theorem,
  type Type,
  type TypeVariable,
  type Variable,
  instantiateTypes,
} from '../../kernel/index.ts';
import { instantiateSequent } from '../../logic/matching/instantiate.ts';
import { match, rigid, rigidIn } from '../../logic/matching/match.ts';
import { tryMatchModusPonens } from '../../logic/matching/rules.ts';
import {
  conjoin,
  conjuncts,
  cut,
  discharge,
  generalize,
  modusPonens,
  specialize,
} from '../../logic/rules/index.ts';
import { freeVariablesOfAll, sequentTerms } from '../../logic/terms/operations.ts';
import {
  isConjunction,
  isForall,
  isImplication,
  left,
  operands,
  stripForall,
} from '../../logic/terms/shapes.ts';

/** A quantifier or a condition in front of a theorem's conclusion. */
type Layer = { readonly bound: Variable } | { readonly condition: Term };

/** `base`, or else the first of `base1`, `base2`, ... that is not among `taken`. */
export function numberedApart(taken: readonly Variable[], base: string, type: Type): Variable {
  let name = base;
  for (let i = 1; taken.some((other) => other.name === name); i++) name = base + i;
  return variable(name, type);
}

const fromLeaves = (condition: Term): Theorem =>
  isConjunction(condition)
    ? conjoin(fromLeaves(left(condition)), fromLeaves(condition.arg))
    : assume(condition);

/** Strips every layer from an assumption of `statement`. Each conjunct of a condition becomes a hypothesis. */
function peel(statement: Term, avoid: readonly Variable[]): { layers: Layer[]; core: Theorem } {
  const layers: Layer[] = [];
  let core = assume(statement);
  for (;;) {
    const { conclusion } = core;
    if (isForall(conclusion)) {
      const { name, type } = conclusion.arg.bound;
      const bound = numberedApart(
        [...avoid, ...freeVariablesOfAll(sequentTerms(core))],
        name,
        type,
      );
      layers.push({ bound });
      core = specialize(bound, core);
    } else if (isImplication(conclusion)) {
      layers.push({ condition: left(conclusion) });
      core = modusPonens(core, fromLeaves(left(conclusion)));
    } else return { layers, core };
  }
}

function wrap(layers: readonly Layer[], core: Theorem): Theorem {
  return layers.reduceRight((inner, layer) => {
    if ('bound' in layer) return generalize(layer.bound, inner);
    return discharge(
      layer.condition,
      conjuncts(assume(layer.condition)).reduce((result, leaf) => cut(leaf, result), inner),
    );
  }, core);
}

/** The condition less one of its conjuncts, or null if that is all of it. */
function withoutLeaf(condition: Term, leaf: Term): Term | null {
  if (!isConjunction(condition)) return condition === leaf ? null : condition;
  const [first, second] = [withoutLeaf(left(condition), leaf), withoutLeaf(condition.arg, leaf)];
  return first && second ? conjunction(first, second) : (first ?? second);
}

export function applyToTheorem(rule: Theorem, fact: Theorem): Theorem {
  const direct = isImplication(stripForall(rule.conclusion)[1]) && tryMatchModusPonens(rule, fact);
  if (direct) return direct;

  const { layers, core } = peel(
    rule.conclusion,
    freeVariablesOfAll([...sequentTerms(fact), ...rule.hypotheses]),
  );
  const fixed = rigid(freeVariablesOfAll(sequentTerms(rule)), rule.hypotheses);
  const conditions = layers.flatMap((layer) => ('condition' in layer ? layer.condition : []));
  for (const condition of conditions) {
    for (const wanted of isConjunction(condition)
      ? [...operands(condition, AND.constant), condition]
      : [condition]) {
      const instantiation = match(wanted, fact.conclusion, fixed);
      if (!instantiation) continue;
      const others = layers.flatMap((layer): Layer[] => {
        if ('bound' in layer) return occursFree(layer.bound, wanted) ? [] : [layer];
        const rest =
          layer.condition !== condition
            ? layer.condition
            : wanted === condition
              ? null
              : withoutLeaf(condition, wanted);
        return rest ? [{ condition: rest }] : [];
      });
      return modusPonens(
        instantiateSequent(
          instantiation,
          cut(rule, wrap([{ condition: wanted }, ...others], core)),
        ),
        fact,
      );
    }
  }
  if (conditions.length === 0)
    throw failure`${rule.conclusion} has no condition for ${fact.conclusion} to meet`;
  throw failure`${fact.conclusion} matches no condition of ${rule.conclusion}`;
}

/** The types of the variables that a term argument could meet, in order. */
export function quantifiedTypes(statement: Term): Type[] {
  if (isForall(statement))
    return [statement.arg.bound.type, ...quantifiedTypes(statement.arg.body)];
  return isImplication(statement) ? quantifiedTypes(statement.arg) : [];
}

export function applyToTerm(rule: Theorem, value: Term): Theorem {
  const typesFor = (bound: Variable): [TypeVariable, Type][] | null => {
    const types = rigidIn(rule.hypotheses).types.map((type): [TypeVariable, Type] => [type, type]);
    return matchType(bound.type, value.type, types) ? types : null;
  };
  const specializeFirst = (theorem: Theorem, types: [TypeVariable, Type][]): Theorem =>
    specialize(value, types.length > 0 ? instantiateTypes(types, theorem) : theorem);

  const direct = isForall(rule.conclusion) && typesFor(rule.conclusion.arg.bound);
  if (direct) return specializeFirst(rule, direct);

  const { layers, core } = peel(rule.conclusion, freeVariablesOfAll([value, ...rule.hypotheses]));
  for (const layer of layers) {
    const types = 'bound' in layer && typesFor(layer.bound);
    if (types)
      return specializeFirst(
        cut(rule, wrap([layer, ...layers.filter((other) => other !== layer)], core)),
        types,
      );
  }
  throw failure`${rule.conclusion} has no quantified variable that could be ${value}, of type ${value.type}`;
}

/** The type variables in the order of their last occurrences, from the right. */
function collectTypes(term: Term, found: Set<TypeVariable>): Set<TypeVariable> {
  const inType = (type: Type): void => {
    if (type.kind === 'var') found.add(type);
    else if (type.polymorphic) type.args.toReversed().forEach(inType);
  };
  if (term.kind === 'app') return collectTypes(term.fn, collectTypes(term.arg, found));
  if (term.kind === 'abs') return collectTypes(term.bound, collectTypes(term.body, found));
  inType(term.type);
  return found;
}

export function applyToType(rule: Theorem, type: Type): Theorem {
  const fixed = rigidIn(rule.hypotheses).types;
  const first = [...collectTypes(rule.conclusion, new Set())].findLast(
    (candidate) => !fixed.includes(candidate),
  );
  if (!first) throw failure`${rule.conclusion} has no type variable that could be ${type}`;
  return instantiateTypes([[first, type]], rule);
}
