// What linear arithmetic needs to know of a type of numbers.
import type { Term, Theorem } from '../../../kernel/index.ts';
import type { Theory } from '../../theory/theory.ts';
import type { Comparison, Order } from '../order.ts';
import type { Monomial } from '../polynomials/polynomial.ts';
import type { Expansion, Semiring } from '../polynomials/semiring.ts';
import type { Rational } from '../rational.ts';
import type { Laws } from '../schemas.ts';

/** The lemmas `NAME_arith_…` that replay a certificate. A discrete type needs none for `<`. */
export const CERTIFICATE_LAWS = ['add_le', 'add_lt', 'weaken', 'refute_le', 'refute_lt'] as const;

/** A type whose comparisons are restated, and never solved as they stand. */
export interface Restated {
  readonly order: Order;
  /** `⊢ a <= b <=> p` or `⊢ a < b <=> p`, for a `p` that is nearer to being solved; else null. */
  restate(comparison: Comparison): Theorem | null;
}

/** The integers or the naturals, in which a search can split `t <= k \/ k + 1 <= t`. */
export interface Lattice {
  readonly le: Term;
  readonly plus: Term;
  readonly times: Term;
  literal(natural: bigint): Term;
  /** The term of the discrete type that equals the atom, or null if it may be no integer. */
  counterpart(atom: Term): Term | null;
}

/** An ordered semiring whose constraints go to the simplex method. */
export interface Domain extends Restated {
  readonly ring: Semiring;
  readonly expand: Expansion;
  readonly laws: Laws<(typeof CERTIFICATE_LAWS)[number]>;
  /** `⊢ 0 < k`, and `⊢ 0 <= k`. */
  positive(value: Rational): Theorem;
  nonNegative(value: Rational): Theorem;
  /** `⊢ 0 <= m`, if the monomial's type or shape says so. */
  signOf(monomial: Monomial): Theorem | null;
  lattice(theory: Theory): Lattice | null;
}
