// What the algebraic procedures share: deny the statement, refute each case, or say which is left.
import {
  alphaEqual,
  assume,
  boolType,
  conjunction,
  failure,
  negation,
  transitivity,
  type Failure,
  type Term,
  type Theorem,
} from '../../kernel/index.ts';
import { Normalizer } from '../arithmetic/index.ts';
import { domainOf } from '../arithmetic/linear/domain.ts';
import { byContradiction } from '../arithmetic/linear/search.ts';
import { binary, libraryTerm } from '../arithmetic/schemas.ts';
import { tryConvertTheorem, type Conversion } from '../rewriting/conversions.ts';
import { betaNormalize } from '../rewriting/traversals.ts';
import { generalizeEach, restate, symmetry } from '../rules/index.ts';
import { F, isEquation, joinAll, sides, stripForall } from '../terms/shapes.ts';
import type { Theory } from '../theory/theory.ts';
import { refuteCases, type Closer } from './cases.ts';
import { Equations } from './equations.ts';

export interface Procedure {
  /** Completes "does not follow by …". */
  readonly method: string;
  /** Restates the denied statement before it is split into cases. */
  readonly prepare?: (theory: Theory) => Conversion;
  readonly closer: (equations: Equations) => Closer;
}

/** An equation whose sides have one normal form needs no search. */
function proveIdentity(theory: Theory, statement: Term): Theorem | null {
  const domain = isEquation(statement) && domainOf(theory, statement.arg.type);
  if (!domain) return null;
  const normalizer = new Normalizer(theory, domain.ring, domain.expand);
  const [first, second] = sides(statement).map((side) => normalizer.normalize(side).theorem);
  return alphaEqual(first.rhs, second.rhs) ? transitivity(first, symmetry(second)) : null;
}

function notProved(theory: Theory, method: string, goal: Term, open: readonly Theorem[]): Failure {
  const domain = isEquation(goal) && domainOf(theory, goal.arg.type);
  if (!domain) {
    const literals = open
      .map(({ conclusion }) => conclusion)
      .filter((literal) => !alphaEqual(literal, negation(F)));
    if (literals.length === 0) return failure`${goal} does not follow by ${method}`;
    return failure`${goal} does not follow by ${method}: nothing rules out ${joinAll(conjunction, literals)}`;
  }
  const normalizer = new Normalizer(theory, domain.ring, domain.expand);
  const multipliedOut = (term: Term): Term =>
    normalizer.write(normalizer.normalize(term).polynomial);
  const { name } = domain.ring.type;
  if (name === 'num') {
    const [first, second] = sides(goal).map(multipliedOut);
    return failure`${goal} does not follow by ${method}: its sides come to ${first} and ${second}`;
  }
  const difference = multipliedOut(binary(libraryTerm(theory, `${name}_sub`), ...sides(goal)));
  return failure`${goal} does not follow by ${method}: its sides differ by ${difference}`;
}

function proveByCases(theory: Theory, { method, prepare, closer }: Procedure, goal: Term): Theorem {
  let denial = tryConvertTheorem(betaNormalize, assume(negation(goal)));
  if (prepare) denial = tryConvertTheorem(prepare(theory), denial);

  const close = closer(new Equations(theory));
  let latest: readonly Theorem[] = [];
  const absurd = refuteCases(theory, [], [denial], (literals) => close((latest = literals)));
  if (!absurd) throw notProved(theory, method, goal, latest);
  return byContradiction(theory, goal, absurd);
}

/** `⊢ p`, or a failure that shows what is missing. */
export function decide(theory: Theory, procedure: Procedure, statement: Term): Theorem {
  if (statement.type !== boolType) throw failure`${statement} is not a proposition`;
  const [bound, goal] = stripForall(statement);
  const proved = proveIdentity(theory, goal) ?? proveByCases(theory, procedure, goal);
  return restate(generalizeEach(bound, proved), statement);
}
