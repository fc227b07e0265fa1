// Recursion through an existing datatype, as in `rose = Node A ((rose)list)`.
import {
  abstract,
  apply,
  conjunction,
  equalityMp,
  equation,
  exists,
  forall,
  functionType,
  instantiateTypes,
  transitivity,
  typeInstantiator,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../../kernel/index.ts';
import { tryConvertTheorem } from '../../rewriting/conversions.ts';
import { betaNormalize } from '../../rewriting/traversals.ts';
import {
  applyFunction,
  beta,
  conjoinAll,
  conjuncts,
  generalize,
  generalizeEach,
  modusPonens,
  specialize,
  specializeEach,
  symmetry,
} from '../../rules/index.ts';
import { freshVariable, substituteTypes, typeMatch } from '../../terms/operations.ts';
import {
  applyAll,
  bindAll,
  headOf,
  joinAll,
  left,
  right,
  stripApplication,
  stripExists,
  stripForall,
} from '../../terms/shapes.ts';
import { readClause } from '../clauses.ts';
import { newSpecification } from '../constants.ts';
import { proveRules } from '../inductive/least.ts';
import { byPrimitiveRecursion, existenceOf } from '../recursion/primitive.ts';
import { existsEach } from '../steps.ts';
import type { Nesting, Variant } from './family.ts';
import { constructorsOf, fieldsIn, readInduction } from './principles.ts';
import { type Step } from './trees.ts';

import type { Representation } from './representation.ts';

/** An existing datatype is mapped to trees by its own recursion, and back by theirs. */
export function embed(whole: Representation, nesting: Nesting): void {
  const variants = whole.family.variants.filter(({ sort }) => nesting.sorts.includes(sort));
  for (const variant of variants)
    whole.constructors.set(variant, substituteTypes(whole.newTypes, variant.head as Term));
  const reps = defineReps(whole, nesting, variants);
  const belongs = byInduction(
    whole,
    nesting,
    (sort, value) => apply(whole.setOf(sort), apply(reps.get(sort)!, value)),
    (variant, fields, hypotheses) => {
      const [data, children] = whole.trees.split(variant, fields);
      const [, childSorts] = whole.trees.split(variant, variant.fields);
      const known = children.map((child, i) => {
        const earlier = whole.embeddings.get(childSorts[i]);
        if (earlier) return specialize(child, earlier.belongs);
        return hypotheses.find(({ conclusion }) => right(right(conclusion)) === child)!;
      });
      const encoding = specializeEach(fields, whole.encodings.get(variant)!);
      const moved = applyFunction(whole.setOf(variant.sort), symmetry(encoding));
      return equalityMp(moved, whole.build(variant, data, known));
    },
  );
  const inverses = defineInverses(whole, nesting, reps);
  nesting.sorts.forEach((sort, i) => {
    const [abs] = stripApplication(left(stripForall(inverses[i].conclusion)[1]));
    whole.embeddings.set(sort, {
      rep: reps.get(sort)!,
      abs,
      belongs: belongs[i],
      inverse: inverses[i],
    });
  });
}

function defineReps(
  whole: Representation,
  { datatype, sorts }: Nesting,
  variants: readonly Variant[],
): Map<Type, Term> {
  const functions = sorts.map((sort) =>
    freshVariable(functionType(whole.actual(sort), whole.trees.type)),
  );
  const repOf = (sort: Type): Term =>
    functions[sorts.indexOf(sort)] ?? whole.embeddings.get(sort)!.rep;
  const allFields = variants.map(({ fields }) =>
    fields.map((type) => freshVariable(whole.actual(type))),
  );
  const clauses = variants.map((variant, i) => {
    const [data, children] = whole.trees.split(variant, allFields[i]);
    const [, childSorts] = whole.trees.split(variant, variant.fields);
    const built = applyAll(whole.constructors.get(variant)!, allFields[i]);
    const node = whole.trees.node(
      variant,
      data,
      children.map((child, k) => apply(repOf(childSorts[k]), child)),
    );
    return readClause(equation(apply(repOf(variant.sort), built), node));
  });
  const existence = byPrimitiveRecursion(datatype.recursion, clauses, (proved) =>
    existenceOf(
      functions,
      conjoinAll(proved.map((theorem, i) => generalizeEach(allFields[i], theorem))),
    ),
  );
  const reps = new Map<Type, Term>();
  conjuncts(specify(whole, existence)).forEach((encoding, i) => {
    whole.encodings.set(variants[i], encoding);
    reps.set(variants[i].sort, headOf(left(stripForall(encoding.conclusion)[1])));
  });
  return reps;
}

function defineInverses(
  whole: Representation,
  nesting: Nesting,
  reps: ReadonlyMap<Type, Term>,
): Theorem[] {
  const { sorts } = nesting;
  const rebuild =
    (variant: Variant): Step =>
    (data, children, results) => {
      const [, childSorts] = whole.trees.split(variant, variant.fields);
      const values = childSorts.map((sort, i) =>
        sorts.includes(sort) ? results[i] : apply(whole.embeddings.get(sort)!.abs, children[i]),
      );
      const fields = whole.trees.merge(variant, data, values);
      return applyAll(whole.constructors.get(variant)!, fields);
    };
  const resultTypes = new Map(sorts.map((sort) => [sort, whole.actual(sort)]));
  const existence = whole.trees.recurse(
    resultTypes,
    rebuild,
    whole.equations(),
    (resultAt, evaluate) => {
      const comesBack = (sort: Type, value: Term): Term =>
        equation(resultAt(sort, apply(reps.get(sort)!, value)), value);
      const proved = byInduction(whole, nesting, comesBack, (variant, fields, hypotheses) =>
        evaluate(
          comesBack(variant.sort, applyAll(whole.constructors.get(variant)!, fields)),
          hypotheses,
        ),
      );
      const tree = freshVariable(whole.trees.type);
      const witnesses = sorts.map((sort) => abstract(tree, resultAt(sort, tree)));
      const values = sorts.map((sort) => freshVariable(whole.actual(sort)));
      const inverses = witnesses.map(({ type }) => freshVariable(type));
      const encoded = sorts.map((sort, i) => apply(reps.get(sort)!, values[i]));
      const claims = values.map((value, i) =>
        forall(value, equation(apply(inverses[i], encoded[i]), value)),
      );
      const proofs = values.map((value, i) =>
        generalize(
          value,
          transitivity(beta(apply(witnesses[i], encoded[i])), specialize(value, proved[i])),
        ),
      );
      return existsEach(
        bindAll(exists, inverses, joinAll(conjunction, claims)),
        witnesses,
        conjoinAll(proofs),
      );
    },
  );
  return conjuncts(specify(whole, existence));
}

/** The constants stay out of the theory, as no statement mentions them. */
function specify(whole: Representation, existence: Theorem): Theorem {
  const names = stripExists(existence.conclusion)[0].map((_, i) => `_nested_${i}`);
  return newSpecification(whole.theory, names, existence).theorem;
}

/** `⊢ !x. property x` for each sort of a nesting. */
function byInduction(
  whole: Representation,
  { datatype, types, sorts }: Nesting,
  property: (sort: Type, value: Term) => Term,
  prove: (variant: Variant, fields: readonly Term[], hypotheses: Theorem[]) => Theorem,
): Theorem[] {
  const { predicates, subjects } = readInduction(datatype.induction);
  const own = constructorsOf(datatype)[0].pattern.type;
  const general = subjects.find(({ subject }) => subject.type.operator === datatype.operator)!
    .subject.type;
  const fitting = typeMatch(general, typeInstantiator(types)(own));
  const sortOf = (predicate: Variable): Type => typeInstantiator(fitting)(predicate.type.args[0]);
  const properties = predicates.map((predicate) => {
    const value = freshVariable(whole.actual(sortOf(predicate)));
    return abstract(value, property(sortOf(predicate), value));
  });
  const typed = instantiateTypes(
    fitting.map(([from, to]) => [from, whole.actual(to)]),
    datatype.induction,
  );
  const principle = tryConvertTheorem(betaNormalize, specializeEach(properties, typed));
  const clauses = readInduction(datatype.induction).clauses;
  const steps = proveRules(left(principle.conclusion), ({ quantified }, index, hypotheses) => {
    const clause = clauses[index];
    const variant = whole.family.variants.find(
      (one) =>
        one.sort === sortOf(clause.predicate) &&
        fieldsIn(
          clause,
          applyAll(
            whole.constructors.get(one)!,
            one.fields.map((type) => freshVariable(whole.actual(type))),
          ),
        ),
    )!;
    return prove(variant, quantified, hypotheses ? conjuncts(hypotheses) : []);
  });
  const conclusions = conjuncts(modusPonens(principle, steps));
  return sorts.map(
    (sort) => conclusions[subjects.findIndex(({ predicate }) => sortOf(predicate) === sort)],
  );
}
