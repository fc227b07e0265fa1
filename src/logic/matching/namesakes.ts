// Variables that differ only in type, such as `x:A` and `x:B`. Instantiating types can make them one.
import {
  typeInstantiator,
  variable,
  type TypeSubstitution,
  type Variable,
} from '../../kernel/index.ts';

export type Renaming = readonly (readonly [Variable, Variable])[];

export function hasNamesakes(free: readonly Variable[]): boolean {
  return free.some((one, i) => free.findIndex((other) => other.name === one.name) < i);
}

/** Primes each variable that `types` would turn into another of `free`. One whose type stays keeps its name. */
export function renamingApart(types: TypeSubstitution, free: readonly Variable[]): Renaming {
  const image = typeInstantiator(types);
  const merges = (one: Variable, other: Variable): boolean =>
    one !== other && one.name === other.name && image(one.type) === image(other.type);
  const taken = new Set(free.map(({ name }) => name));
  return free
    .filter((one) => image(one.type) !== one.type && free.some((other) => merges(one, other)))
    .map((one) => {
      let name = one.name;
      while (taken.has(name)) name += "'";
      taken.add(name);
      return [one, variable(name, one.type)];
    });
}

export function renamed(renaming: Renaming, original: Variable): Variable {
  return renaming.find(([from]) => from === original)?.[1] ?? original;
}
