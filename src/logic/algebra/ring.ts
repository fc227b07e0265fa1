// Statements that hold in every integral domain of characteristic 0.
import type { Term, Theorem } from '../../kernel/index.ts';
import { proveLinear } from '../arithmetic/index.ts';
import { describe } from '../arithmetic/linear/operators.ts';
import { libraryOperator } from '../arithmetic/schemas.ts';
import { attempt } from '../budget.ts';
import { solved, type Tactic } from '../tactics/goals.ts';
import { F, right } from '../terms/shapes.ts';
import type { Theory } from '../theory/theory.ts';
import { refuteCases, type Closer } from './cases.ts';
import type { Equations } from './equations.ts';
import { decide } from './procedure.ts';

export const conclusions = (theorems: readonly Theorem[]): Term[] =>
  theorems.map(({ conclusion }) => conclusion);

export function refuteLinear(theory: Theory, literals: readonly Theorem[]): Theorem | null {
  return attempt(() => proveLinear(theory, F, literals));
}

const NATURAL_OPERATORS = ['-', 'PRE', 'DIV', 'MOD'];

/** Where the equations alone are not enough, it adds those that define the operators above. */
function ringCloser(equations: Equations, described: readonly Term[] = []): Closer {
  const { theory } = equations;
  const isUndescribed = (atom: Term): boolean =>
    libraryOperator(theory, atom) === 'real_of_num' &&
    NATURAL_OPERATORS.includes(libraryOperator(theory, right(atom)) ?? '') &&
    !described.includes(atom);
  return (literals) => {
    const absurd =
      equations.refute(literals) ?? (described.length > 0 ? refuteLinear(theory, literals) : null);
    if (absurd) return absurd;
    const atoms = equations.atomsOfLiterals(conclusions(literals)).filter(isUndescribed);
    if (atoms.length === 0) return null;
    const facts = atoms.flatMap((atom) => describe(theory, atom));
    return refuteCases(theory, literals, facts, ringCloser(equations, [...described, ...atoms]));
  };
}

/** `⊢ p`, for a universal statement about equations between naturals, integers or reals. */
export function proveRing(theory: Theory, statement: Term): Theorem {
  return decide(theory, { method: 'the laws of rings', closer: ringCloser }, statement);
}

export function ringTactic(theory: Theory): Tactic {
  return ({ conclusion }) => solved(proveRing(theory, conclusion));
}
