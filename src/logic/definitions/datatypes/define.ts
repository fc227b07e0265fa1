// New datatypes, with their principles of induction and recursion.
import {
  abstract,
  apply,
  assume,
  boolType,
  conjunction,
  equalityMp,
  equation,
  exists,
  forall,
  functionType,
  implication,
  transitivity,
  typeVariable,
  typeVariablesOf,
  variable,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../../kernel/index.ts';
import { substitutionConversion } from '../../rewriting/conversions.ts';
import {
  applyFunction,
  beta,
  chain,
  conjoin,
  conjoinAll,
  conjuncts,
  discharge,
  firstConjunct,
  generalize,
  generalizeEach,
  modusPonens,
  secondConjunct,
  specialize,
  specializeEach,
  symmetry,
} from '../../rules/index.ts';
import { freshVariable, substitute } from '../../terms/operations.ts';
import { applyAll, bindAll, joinAll, left, right } from '../../terms/shapes.ts';
import type { Theory } from '../../theory/theory.ts';
import { assemble, leaves } from '../clauses.ts';
import { applyRule, proveRules } from '../inductive/least.ts';
import { betaReduced, existsEach } from '../steps.ts';
import { familyOf, type Family, type Variant } from './family.ts';
import { registerDatatype } from './principles.ts';
import { Representation } from './representation.ts';
import { parseDatatypes } from './specification.ts';
import type { Step } from './trees.ts';

export interface DatatypeDefinition {
  readonly theory: Theory;
  readonly induction: Theorem;
  readonly recursion: Theorem;
}

/** `stem` if it is the only one, and otherwise `stem0`, `stem1`, ... */
function numbered(stem: string, types: readonly Type[]): Variable[] {
  return types.map((type, i) => variable(types.length === 1 ? stem : `${stem}${i}`, type));
}

/** A constructor applied to variables with HOL Light's names. */
function patternOf(
  whole: Representation,
  variant: Variant,
): {
  fields: Variable[];
  built: Term;
  data: Variable[];
  children: Variable[];
  childSorts: Type[];
} {
  const fields = numbered('a', variant.fields.map(whole.actual));
  const [data, children] = whole.trees.split(variant, fields);
  const [, childSorts] = whole.trees.split(variant, variant.fields);
  return {
    fields,
    built: applyAll(whole.constructors.get(variant)!, fields),
    data,
    children,
    childSorts,
  };
}

/** By induction over trees: each tree of a sort stands for a value that has the property. */
function proveInduction(whole: Representation): Theorem {
  const { sorts, variants } = whole.family;
  const types = sorts.map(whole.actual);
  const predicates = numbered(
    'P',
    types.map((type) => functionType(type, boolType)),
  );
  const predicateOf = (sort: Type): Variable => predicates[sorts.indexOf(sort)];
  const premise = joinAll(
    conjunction,
    variants.map((variant) => {
      const { fields, built, children, childSorts } = patternOf(whole, variant);
      const claim = apply(predicateOf(variant.sort), built);
      const known = children.map((child, i) => apply(predicateOf(childSorts[i]), child));
      return bindAll(
        forall,
        fields,
        known.length > 0 ? implication(joinAll(conjunction, known), claim) : claim,
      );
    }),
  );
  const tree = freshVariable(whole.trees.type);
  const properties = sorts.map((sort) => {
    const { abs, rep } = whole.embeddings.get(sort)!;
    const value = apply(abs, tree);
    return abstract(
      tree,
      conjunction(equation(apply(rep, value), tree), apply(predicateOf(sort), value)),
    );
  });
  const principle = specializeEach(properties, whole.treeInduction);

  const given = conjuncts(assume(premise));
  const steps = proveRules(
    left(principle.conclusion),
    ({ quantified, relation, args }, index, hypotheses) => {
      const variant = variants[index];
      const known = hypotheses ? conjuncts(hypotheses).map(betaReduced) : [];
      const [roundTrips, holds] = [known.map(firstConjunct), known.map(secondConjunct)];
      const data = quantified.slice(0, quantified.length - holds.length);
      const fields = whole.trees.merge(
        variant,
        data,
        holds.map(({ conclusion }) => right(conclusion)),
      );
      const { abs, rep, inverse } = whole.embeddings.get(variant.sort)!;
      const general = specializeEach(fields, whole.encodings.get(variant)!);
      const encoding = chain(
        general,
        substitutionConversion(roundTrips)(right(general.conclusion)),
      );
      const built = right(left(encoding.conclusion));
      const decoding = transitivity(
        applyFunction(abs, symmetry(encoding)),
        specialize(built, inverse),
      );
      const ofBuilt = applyRule(given[index], fields, hypotheses && (() => conjoinAll(holds)));
      const both = conjoin(
        transitivity(applyFunction(rep, decoding), encoding),
        equalityMp(applyFunction(predicateOf(variant.sort), symmetry(decoding)), ofBuilt),
      );
      return equalityMp(symmetry(beta(applyAll(relation, args))), both);
    },
  );
  const values = numbered('x', types);
  const conclusions = conjuncts(modusPonens(principle, steps)).map((inclusion, i) => {
    const { rep, belongs, inverse } = whole.embeddings.get(sorts[i])!;
    const both = applyRule(inclusion, [apply(rep, values[i])], () =>
      specialize(values[i], belongs),
    );
    const back = applyFunction(predicates[i], specialize(values[i], inverse));
    return generalize(values[i], equalityMp(back, secondConjunct(betaReduced(both))));
  });
  return generalizeEach(predicates, discharge(premise, conjoinAll(conclusions)));
}

/** The sorts in the order of the recursion theorem's functions: a nested one, where it first occurs. */
function inOrderOfUse({ newSorts, sorts, variants }: Family): Type[] {
  const used = variants.flatMap(({ sort, fields }) => [sort, ...fields]);
  return [...new Set([...newSorts, ...used.filter((type) => sorts.includes(type))])];
}

/** By recursion over trees, with `abs` to turn the children back into values. */
function proveRecursion(whole: Representation): Theorem {
  const { variants } = whole.family;
  const sorts = inOrderOfUse(whole.family);
  const taken = typeVariablesOf(whole.trees.type);
  const resultTypes = new Map(
    sorts.map((sort, i) => {
      let name = sorts.length === 1 ? 'Z' : `Z${i}`;
      while (taken.has(typeVariable(name))) name += "'";
      return [sort, typeVariable(name)];
    }),
  );
  const functions = numbered(
    'fn',
    sorts.map((sort) => functionType(whole.actual(sort), resultTypes.get(sort)!)),
  );
  const call = (sort: Type, value: Term): Term => apply(functions[sorts.indexOf(sort)], value);
  const patterns = variants.map((variant) => patternOf(whole, variant));
  const inputs = patterns.map(({ data, children, childSorts }) => [
    ...data,
    ...children,
    ...children.map((child, i) => call(childSorts[i], child)),
  ]);
  const steps = numbered(
    'f',
    variants.map(({ sort }, i) =>
      inputs[i].reduceRight<Type>(
        (range, { type }) => functionType(type, range),
        resultTypes.get(sort)!,
      ),
    ),
  );
  const clauses = joinAll(
    conjunction,
    patterns.map(({ fields, built }, i) =>
      bindAll(
        forall,
        fields,
        equation(call(variants[i].sort, built), applyAll(steps[i], inputs[i])),
      ),
    ),
  );

  const stepOf =
    (variant: Variant): Step =>
    (data, children, results) => {
      const index = variants.indexOf(variant);
      const values = children.map((child, i) =>
        apply(whole.embeddings.get(patterns[index].childSorts[i])!.abs, child),
      );
      return applyAll(steps[index], [...data, ...values, ...results]);
    };
  const existence = whole.trees.recurse(
    resultTypes,
    stepOf,
    whole.equations(),
    (resultAt, evaluate) => {
      const witnesses = sorts.map((sort) => {
        const value = freshVariable(whole.actual(sort));
        return abstract(value, resultAt(sort, apply(whole.embeddings.get(sort)!.rep, value)));
      });
      const claim = substitute(
        functions.map((fn, i) => [fn, witnesses[i]]),
        clauses,
      );
      const proved = assemble(
        claim,
        leaves(claim).map((leaf) => evaluate(leaf)),
      );
      return existsEach(bindAll(exists, functions, clauses), witnesses, proved);
    },
  );
  return generalizeEach(steps, existence);
}

/** HOL Light's `define_type`. `offset` is where the text begins in its script. */
export function defineDatatype(theory: Theory, text: string, offset = 0): DatatypeDefinition {
  const whole = new Representation(theory, familyOf(theory, parseDatatypes(theory, text, offset)));
  const induction = proveInduction(whole);
  const recursion = proveRecursion(whole);
  return { theory: registerDatatype(whole.theory, induction, recursion), induction, recursion };
}
