// The hypermaps that a goal mentions, each computed once.
import {
  alphaEqual,
  reflexivity,
  transitivity,
  type Term,
  type Theorem,
} from '../../kernel/index.ts';
import { listElements } from '../../logic/terms/structures.ts';
import type { Theory } from '../../logic/theory/theory.ts';
import { Hypermap } from './hypermap.ts';

export class Atlas {
  readonly #theory: Theory;
  readonly #equations: readonly Theorem[];
  readonly #known: Hypermap[] = [];

  /** Of `facts`, those that say `H = [...]` give `H` its list. */
  constructor(theory: Theory, facts: readonly Theorem[]) {
    this.#theory = theory;
    this.#equations = facts.filter((fact) => fact.isEquation && listElements(theory, fact.rhs));
  }

  /** Null if the list that `term` stands for is not known. */
  hypermap(term: Term): Hypermap | null {
    const known = this.#known.find((hypermap) => alphaEqual(hypermap.term, term));
    if (known) return known;
    const definition = this.#asList(term);
    if (!definition) return null;
    const hypermap = new Hypermap(this.#theory, definition);
    this.#known.push(hypermap);
    return hypermap;
  }

  #asList(term: Term): Theorem | null {
    if (listElements(this.#theory, term)) return reflexivity(term);
    const given = this.#equations.find(({ lhs }) => alphaEqual(lhs, term));
    if (given || term.kind !== 'const') return given ?? null;
    const definition = this.#theory.definitions.get(term.constant);
    if (!definition?.isEquation || definition.lhs !== term || definition.rhs === term) return null;
    const value = this.#asList(definition.rhs);
    return value && transitivity(definition, value);
  }
}
