// What the verifier proves, once a user's statement has been taken apart.
import type { Term, Theorem } from '../../kernel/index.ts';

/** `term < &0`, or `term <= &0`. */
export interface Inequality {
  readonly term: Term;
  readonly strict: boolean;
}

export interface Range {
  /** A real variable, or any term that is taken as one. */
  readonly variable: Term;
  /** `Γ ⊢ constant <= variable`. */
  readonly lower: Theorem;
  /** `Γ ⊢ variable <= constant`. */
  readonly upper: Theorem;
}

export interface Problem {
  readonly ranges: readonly Range[];
  /** A conjunction of disjunctions. */
  readonly clauses: readonly (readonly Inequality[])[];
}
