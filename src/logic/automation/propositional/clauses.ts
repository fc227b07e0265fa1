// Clauses as sequents. `a \/ ~b` is held as `~a, b ⊢ F`, so that the kernel's sets of hypotheses do
// the reordering and merging of literals, and only a refutation's last step is classical.
import {
  alphaEqual,
  assume,
  boolType,
  deductAntisymmetry,
  equalityMp,
  instantiate,
  negation,
  variable,
  type Term,
  type Theorem,
} from '../../../kernel/index.ts';
import { shared } from '../../budget.ts';
import {
  applyFunction,
  contradiction,
  cut,
  disjunctionCases,
  fromEqualsFalse,
  notElimination,
  specialize,
  undischarge,
} from '../../rules/index.ts';
import { F } from '../../terms/shapes.ts';
import { fromLibrary, libraryLemma } from '../../theory/library.ts';
import type { Theory } from '../../theory/theory.ts';

export interface Literal {
  readonly atom: Term;
  readonly positive: boolean;
  /** The atom is a compound formula that stands for itself, and must not be looked into. */
  readonly opaque?: boolean;
}

export interface Clause {
  readonly literals: readonly Literal[];
  /** `F`, from the opposites of the literals. Most clauses are never used, so it is put off. */
  readonly prove: () => Theorem;
}

export const literal = (atom: Term, positive: boolean): Literal => ({ atom, positive });
export const opposite = (given: Literal): Literal => ({ ...given, positive: !given.positive });
export const statementOf = ({ atom, positive }: Literal): Term =>
  positive ? atom : negation(atom);

export function once<T>(build: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= build());
}

/** A value that is built on first use, and charged to no proof. */
export function sharedOnce<T>(build: () => T): () => T {
  return once(() => shared(build));
}

const p = variable('p', boolType);
const clashSchema = sharedOnce(() => undischarge(notElimination(assume(negation(p)))));
const explosionSchema = sharedOnce(() => contradiction(p, assume(F)));

/** `p, ~p ⊢ F` */
export function clash(proposition: Term): Theorem {
  return instantiate([[p, proposition]], clashSchema());
}

/** From `A ⊢ p`, derive `A, ~p ⊢ F`. */
export function denying(theorem: Theorem): Theorem {
  return cut(theorem, clash(theorem.conclusion));
}

/** From `A ⊢ F`, derive `A - {p} ⊢ ~p`. */
export function refuted(proposition: Term, absurd: Theorem): Theorem {
  const explosion = instantiate([[p, proposition]], explosionSchema());
  return fromEqualsFalse(deductAntisymmetry(explosion, absurd));
}

/** From `A ⊢ F` and `B ⊢ F`, where `A` denies the literal and `B` states it, drop it from both. */
export function resolve(pivot: Literal, denied: Theorem, stated: Theorem): Theorem {
  return pivot.positive
    ? cut(refuted(pivot.atom, stated), denied)
    : cut(refuted(pivot.atom, denied), stated);
}

export function restsOn(theorem: Theorem, hypothesis: Term): boolean {
  return theorem.hypotheses.some((other) => alphaEqual(other, hypothesis));
}

/** From `A ⊢ a <=> b`, refute the literal on `a` together with its opposite on `b`. */
export function transfer(positive: boolean, equivalence: Theorem): Theorem {
  if (positive) return denying(equalityMp(equivalence, assume(equivalence.lhs)));
  const negated = negation(equivalence.lhs);
  const carried = equalityMp(applyFunction(negated.fn, equivalence), assume(negated));
  return cut(carried, clash(equivalence.rhs));
}

/** `~~p ⊢ p` */
const doubleNegation = fromLibrary('EXCLUDED_MIDDLE', (theory) =>
  disjunctionCases(
    specialize(p, libraryLemma(theory, 'EXCLUDED_MIDDLE')),
    assume(p),
    contradiction(p, clash(negation(p))),
  ),
);

/** From `A ⊢ F`, derive `A - {~p} ⊢ p`. */
export function byContradiction(theory: Theory, proposition: Term, absurd: Theorem): Theorem {
  const stable = instantiate([[p, proposition]], doubleNegation(theory));
  return cut(refuted(negation(proposition), absurd), stable);
}
