// Gives each sort of a family a one-to-one map into the trees that its constructors can build.
import {
  apply,
  boolType,
  conjunction,
  defineConstant,
  defineType,
  equalityMp,
  failure,
  forall,
  functionType,
  implication,
  instance,
  transitivity,
  typeInstantiator,
  type Term,
  type Theorem,
  type Type,
  type TypeVariable,
  type Variable,
} from '../../../kernel/index.ts';
import {
  applyDefinition,
  applyFunction,
  conjoinAll,
  conjuncts,
  generalize,
  generalizeEach,
  specialize,
  symmetry,
} from '../../rules/index.ts';
import { freshVariable } from '../../terms/operations.ts';
import { abstractAll, bindAll, joinAll, left, right } from '../../terms/shapes.ts';
import { declareConstant, declareType, type Theory } from '../../theory/theory.ts';
import { nameRelations } from '../inductive/define.ts';
import { applyRule, leastRelations } from '../inductive/least.ts';
import { readRules } from '../inductive/rules.ts';
import type { Family, Variant } from './family.ts';
import { embed } from './nesting.ts';
import { Trees } from './trees.ts';

interface Embedding {
  readonly rep: Term;
  /** `⊢ !x. S (rep x)`, where `S` holds of the trees of this sort. */
  readonly belongs: Theorem;
  readonly abs: Term;
  /** `⊢ !x. abs (rep x) = x` */
  readonly inverse: Theorem;
}

export class Representation {
  readonly family: Family;
  readonly trees: Trees;
  /** Induction over the trees of the sorts, in their order. */
  readonly treeInduction: Theorem;
  readonly embeddings = new Map<Type, Embedding>();
  readonly constructors = new Map<Variant, Term>();
  /** `⊢ !xs. rep (C xs) = node ...` */
  readonly encodings = new Map<Variant, Theorem>();
  /** With the new types and their constructors. */
  theory: Theory;
  /** Puts the new types for their placeholders. */
  readonly actual: (type: Type) => Type;
  readonly newTypes: [TypeVariable, Type][] = [];
  readonly #rules: Theorem[];

  constructor(theory: Theory, family: Family) {
    this.theory = theory;
    this.family = family;
    this.trees = new Trees(theory, family);
    [this.#rules, this.treeInduction] = this.#defineTreeSets();
    const members = this.#members();
    const roundTrips = new Map(
      family.newSorts.map((sort) => [sort, this.#defineType(sort, members.get(sort))]),
    );
    this.actual = typeInstantiator(this.newTypes);
    for (const nesting of family.nestings) embed(this, nesting);
    for (const variant of family.variants)
      if (typeof variant.head === 'string')
        this.#defineConstructor(variant, variant.head, roundTrips.get(variant.sort)!);
  }

  #defineTreeSets(): [Theorem[], Theorem] {
    const { sorts, variants } = this.family;
    const sets = sorts.map(() => freshVariable(functionType(this.trees.type, boolType)));
    const isIn = (sort: Type, tree: Term): Term => apply(sets[sorts.indexOf(sort)], tree);
    const rules = variants.map((variant) => {
      const [dataTypes, childSorts] = this.trees.split(variant, variant.fields);
      const data = dataTypes.map(freshVariable);
      const children = childSorts.map(() => freshVariable(this.trees.type));
      const built = isIn(variant.sort, this.trees.node(variant, data, children));
      const premises = children.map((child, i) => isIn(childSorts[i], child));
      const rule = premises.length > 0 ? implication(joinAll(conjunction, premises), built) : built;
      return bindAll(forall, [...data, ...children], rule);
    });
    const least = leastRelations(this.theory, joinAll(conjunction, rules));
    const schemes = sets.map((relation) => ({ name: 'trees', parameters: [], relation }));
    const { about } = nameRelations(this.theory, least, schemes);
    return [conjuncts(about(least.rules)), about(least.induction)];
  }

  /** `⊢ S (node data children)`, from the like theorem for each child. */
  build(variant: Variant, data: readonly Term[], children: readonly Theorem[]): Theorem {
    return applyRule(
      this.#rules[this.family.variants.indexOf(variant)],
      [...data, ...children.map(({ conclusion }) => right(conclusion))],
      children.length > 0 ? () => conjoinAll(children) : null,
    );
  }

  /** A tree of each sort that has one. */
  #members(): Map<Type, Theorem> {
    const members = new Map<Type, Theorem>();
    for (let known = -1; known < members.size;) {
      known = members.size;
      for (const variant of this.family.variants) {
        const [dataTypes, childSorts] = this.trees.split(variant, variant.fields);
        if (members.has(variant.sort) || !childSorts.every((sort) => members.has(sort))) continue;
        const children = childSorts.map((sort) => members.get(sort)!);
        members.set(variant.sort, this.build(variant, dataTypes.map(freshVariable), children));
      }
    }
    return members;
  }

  /** Gives `⊢ !r. S r <=> rep (abs r) = r`. */
  #defineType(sort: Type, member: Theorem | undefined): Theorem {
    const { name } = sort;
    if (!member)
      throw failure`the type ${name} would be empty: it needs a constructor that can be applied before any ${name} has been built`;
    const { operator, abs, rep, absRep, repAbs } = defineType(
      name,
      `_mk_${name}`,
      `_dest_${name}`,
      member,
    );
    const value = right(absRep.conclusion) as Variable;
    const roundTrip = generalize(right(left(repAbs.conclusion)) as Variable, repAbs);
    const belongs = equalityMp(
      symmetry(specialize(apply(instance(rep), value), roundTrip)),
      applyFunction(instance(rep), absRep),
    );
    this.theory = declareType(this.theory, operator);
    this.newTypes.push([sort as TypeVariable, value.type]);
    this.embeddings.set(sort, {
      rep: instance(rep),
      abs: instance(abs),
      belongs: generalize(value, belongs),
      inverse: generalize(value, absRep),
    });
    return roundTrip;
  }

  #defineConstructor(variant: Variant, name: string, roundTrip: Theorem): void {
    const fields = variant.fields.map((type) => freshVariable(this.actual(type)));
    const [data, children] = this.trees.split(variant, fields);
    const [, childSorts] = this.trees.split(variant, variant.fields);
    const built = this.build(
      variant,
      data,
      children.map((child, i) => specialize(child, this.embeddings.get(childSorts[i])!.belongs)),
    );
    const { abs, rep } = this.embeddings.get(variant.sort)!;
    const tree = right(built.conclusion);
    const { constant, theorem } = defineConstant(name, abstractAll(fields, apply(abs, tree)));
    const encoding = transitivity(
      applyFunction(rep, applyDefinition(theorem, fields)),
      equalityMp(specialize(tree, roundTrip), built),
    );
    this.theory = declareConstant(this.theory, constant);
    this.constructors.set(variant, instance(constant));
    this.encodings.set(variant, generalizeEach(fields, encoding));
  }

  /** The predicate that holds of the trees of a sort. */
  setOf(sort: Type): Term {
    const rule = this.#rules[this.family.variants.findIndex((variant) => variant.sort === sort)];
    return readRules(rule.conclusion)[0].relation;
  }

  /** All that is known of `rep` and `abs`, for rewriting. */
  equations(): Theorem[] {
    return [
      ...this.encodings.values(),
      ...[...this.embeddings.values()].map(({ inverse }) => inverse),
    ];
  }
}
