// The types that take part in one recursion: the new ones, and those such as `(tree)list` through
// which they recur. Each is called a sort.
import {
  failure,
  typeInstantiator,
  typeVariablesOf,
  type Term,
  type Type,
  type TypeSubstitution,
} from '../../../kernel/index.ts';
import { substituteTypes, typeMatch } from '../../terms/operations.ts';
import type { Datatype, Theory } from '../../theory/theory.ts';
import { constructorsOf, datatypeOf, readRecursion } from './principles.ts';
import type { TypeSpecification } from './specification.ts';

/** A constructor. Its types have placeholders for the new types. */
export interface Variant {
  readonly sort: Type;
  readonly fields: readonly Type[];
  /** The name of a new constructor, or an existing one. */
  readonly head: string | Term;
}

/** An existing datatype, with those defined with it, at arguments that mention the new types. */
export interface Nesting {
  readonly datatype: Datatype;
  readonly types: TypeSubstitution;
  readonly sorts: readonly Type[];
}

export interface Family {
  readonly newSorts: readonly Type[];
  /** The inner ones first. */
  readonly nestings: readonly Nesting[];
  /** The new ones first. */
  readonly sorts: readonly Type[];
  /** By sort. */
  readonly variants: readonly Variant[];
}

const sizeOf = (type: Type): number => type.args.reduce((size, arg) => size + sizeOf(arg), 1);

export function familyOf(theory: Theory, specifications: readonly TypeSpecification[]): Family {
  const newSorts: Type[] = specifications.map(({ placeholder }) => placeholder);
  const variants: Variant[] = specifications.flatMap(({ placeholder, constructors }) =>
    constructors.map(({ name, fields }) => ({ sort: placeholder, fields, head: name })),
  );
  const nestings: Nesting[] = [];
  const nested: Type[] = [];

  function include(type: Type): void {
    const inner = [...typeVariablesOf(type)].find((one) => newSorts.includes(one));
    if (!inner || inner === type) return;
    type.args.forEach(include);
    if (nested.includes(type)) return;
    const datatype = datatypeOf(theory, type);
    if (!datatype)
      throw failure`${inner.name} occurs inside ${type}, but a datatype can recur only through other datatypes, such as lists and pairs`;
    const types = typeMatch(constructorsOf(datatype)[0].pattern.type, type);
    const typed = typeInstantiator(types);
    const { functions, clauses } = readRecursion(datatype.recursion);
    const sorts = functions.map((fn) => typed(fn.type.args[0]));
    nested.push(...sorts);
    for (const { pattern, fields, head } of clauses) {
      const own = fields.map((field) => typed(field.type));
      own.forEach(include);
      variants.push({ sort: typed(pattern.type), fields: own, head: substituteTypes(types, head) });
    }
    nestings.push({ datatype, types, sorts });
  }
  for (const { fields } of [...variants]) fields.forEach(include);

  // HOL Light lists the larger types first.
  const sorts = [...newSorts, ...nested.sort((first, second) => sizeOf(second) - sizeOf(first))];
  const bySort = sorts.flatMap((sort) => variants.filter((variant) => variant.sort === sort));
  return { newSorts, nestings, sorts, variants: bySort };
}
