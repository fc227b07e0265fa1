// Statements that hold in every integral domain of characteristic 0.
import type { Term, Theorem } from '../../kernel/index.ts';
import { proveLinear } from '../arithmetic/index.ts';
import { instanceAt, libraryOperator } from '../arithmetic/schemas.ts';
import { attempt } from '../budget.ts';
import { solved, type Tactic } from '../tactics/goals.ts';
import { F, right } from '../terms/shapes.ts';
import { libraryLemma } from '../theory/library.ts';
import type { Theory } from '../theory/theory.ts';
import { conclusions, refuteCases, type Closer } from './cases.ts';
import type { Equations } from './equations.ts';
import { decide } from './procedure.ts';

export function refuteLinear(theory: Theory, literals: readonly Theorem[]): Theorem | null {
  return attempt(() => proveLinear(theory, F, literals));
}

const NATURAL_OPERATORS = new Map([
  ['-', 'ring_subtraction'],
  ['PRE', 'pre_cases'],
  ['DIV', 'DIVISION_0'],
  ['MOD', 'DIVISION_0'],
]);

/** Where the equations alone are not enough, it adds those that define the operators above. */
function ringCloser(equations: Equations, described: readonly Term[] = []): Closer {
  const { theory } = equations;
  const lawOf = (atom: Term): string | undefined =>
    libraryOperator(theory, atom) === 'real_of_num'
      ? NATURAL_OPERATORS.get(libraryOperator(theory, right(atom)) ?? '')
      : undefined;
  const isUndescribed = (atom: Term): boolean => !!lawOf(atom) && !described.includes(atom);
  return (literals) => {
    const absurd =
      equations.refute(literals) ?? (described.length > 0 ? refuteLinear(theory, literals) : null);
    if (absurd) return absurd;
    const atoms = equations.atomsOfLiterals(conclusions(literals)).filter(isUndescribed);
    if (atoms.length === 0) return null;
    const facts = atoms.map((atom) => instanceAt(libraryLemma(theory, lawOf(atom)!), right(atom)));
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
