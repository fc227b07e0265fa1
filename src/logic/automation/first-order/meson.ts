// First-order proof with equality, from given lemmas.
import {
  alphaEqual,
  boolType,
  equalityMp,
  failure,
  type Term,
  type Theorem,
} from '../../../kernel/index.ts';
import { attempt, memoized, shared } from '../../budget.ts';
import { conclusionMatcher } from '../../matching/rules.ts';
import { tryConvertTheorem } from '../../rewriting/conversions.ts';
import {
  conjuncts,
  cut,
  generalizeAll,
  generalizeEach,
  restate,
  symmetry,
} from '../../rules/index.ts';
import { solved, type Tactic } from '../../tactics/goals.ts';
import { isFreeInAny } from '../../terms/operations.ts';
import { stripForall } from '../../terms/shapes.ts';
import { libraryLemma } from '../../theory/library.ts';
import type { Theory } from '../../theory/theory.ts';
import { byContradiction, literal, restsOn } from '../propositional/clauses.ts';
import { refuteByCases, type Fact } from './cases.ts';
import { Clausifier } from './clauses/clausifier.ts';
import { normalizeLambdas } from './clauses/lambdas.ts';
import { monomorphise } from './clauses/monomorphise.ts';
import { eliminateWitnesses } from './clauses/variables.ts';
import { isDefinition, unfolding } from './definitions.ts';
import { refuteClauses } from './portfolio.ts';
import type { Outcome } from './problem.ts';

/** What each of the three attempts may spend. Together they take a few seconds. */
const STEPS = { first: 20_000, unfolded: 500_000, last: 4_000_000 };

/** The conjuncts of a lemma, closed and reduced. Each can then take types of its own. */
const piecesOf = memoized((lemma: Theorem) =>
  conjuncts(tryConvertTheorem(normalizeLambdas, lemma)).map(generalizeAll),
);

// Clauses depend on the theory only through the library lemmas that their proofs use.
const clausifiersUnder = memoized<Theorem, WeakMap<Theorem, Clausifier>>(() => new WeakMap());

function clausifierFor(theory: Theory, lemma: Theorem): Clausifier {
  const latest = theory.libraryLemmas.get('COND_CLAUSES');
  const clausifiers = clausifiersUnder(latest ?? libraryLemma(theory, 'EXCLUDED_MIDDLE'));
  let clausifier = clausifiers.get(lemma);
  if (!clausifier) clausifiers.set(lemma, (clausifier = new Clausifier(theory, shared)));
  return clausifier;
}

/** Ends the splitting into cases, when one of them is not refuted. */
class Unrefuted {
  readonly outcome: Outcome;

  constructor(outcome: Outcome) {
    this.outcome = outcome;
  }
}

function refute(facts: readonly Fact[], steps: number): Outcome {
  const effort = { steps };
  try {
    return refuteByCases(facts, (premises) => {
      const outcome = refuteClauses(premises, effort);
      if (typeof outcome === 'string') throw new Unrefuted(outcome);
      return outcome;
    });
  } catch (error) {
    if (error instanceof Unrefuted) return error.outcome;
    throw error;
  }
}

/** Proves the statement by way of the equivalent that `change` gives, if there is one. */
function proveConverted(
  change: Theorem | null,
  statement: Term,
  prove: (goal: Term) => Outcome,
): Outcome {
  const outcome = prove(change?.rhs ?? statement);
  return change && typeof outcome !== 'string' ? equalityMp(symmetry(change), outcome) : outcome;
}

function search(
  theory: Theory,
  lemmas: readonly Theorem[],
  statement: Term,
  steps: number,
): Outcome {
  return proveConverted(normalizeLambdas(statement), statement, (goal) => {
    const instances = monomorphise(goal, lemmas.flatMap(piecesOf));
    const denial = {
      literal: literal(goal, false),
      source: { clausifier: new Clausifier(theory, (work) => work()), fromGoal: true },
    };
    const facts = instances.map((lemma) => ({
      literal: literal(lemma.conclusion, true),
      source: { clausifier: clausifierFor(theory, lemma), fromGoal: lemma.hypotheses.length > 0 },
    }));
    const refutation = refute([denial, ...facts], steps);
    if (typeof refutation === 'string') return refutation;
    return instances
      .filter(({ conclusion }) => restsOn(refutation, conclusion))
      .reduce(
        (theorem, lemma) => cut(lemma, theorem),
        byContradiction(theory, goal, eliminateWitnesses(refutation)),
      );
  });
}

/** A lemma with many cases is hard to prove even from itself. */
function instanceOfLemma(lemmas: readonly Theorem[], statement: Term): Theorem | null {
  const [bound, body] = stripForall(statement);
  for (const lemma of lemmas) {
    if (alphaEqual(lemma.conclusion, statement)) return lemma;
    const instance = conclusionMatcher(lemma)(body);
    if (instance && !bound.some((name) => isFreeInAny(name, instance.hypotheses)))
      return generalizeEach(bound, instance);
  }
  return null;
}

/** Rewrites with the lemmas that are definitions, and searches with only the others. */
function searchUnfolded(
  theory: Theory,
  lemmas: readonly Theorem[],
  statement: Term,
): Theorem | null {
  const pieces = lemmas.flatMap(piecesOf);
  const definitions = pieces.filter(isDefinition);
  if (definitions.length === 0) return null;
  const unfold = unfolding(definitions);
  const outcome = attempt(() => {
    const others = pieces
      .filter((piece) => !isDefinition(piece))
      .map((piece) => tryConvertTheorem(unfold, piece));
    return proveConverted(unfold(statement), statement, (goal) =>
      search(theory, others, goal, STEPS.unfolded),
    );
  });
  return typeof outcome === 'string' ? null : outcome;
}

/** `A ⊢ p`, if `p` follows from the lemmas in first-order logic. `A` are the hypotheses of those used. */
export function mesonRule(theory: Theory, lemmas: readonly Theorem[], statement: Term): Theorem {
  if (statement.type !== boolType) throw failure`${statement} is not a proposition`;
  let outcome =
    instanceOfLemma(lemmas, statement) ?? search(theory, lemmas, statement, STEPS.first);
  if (typeof outcome === 'string') outcome = searchUnfolded(theory, lemmas, statement) ?? outcome;
  if (outcome === 'unfinished') outcome = search(theory, lemmas, statement, STEPS.last);
  if (outcome === 'impossible')
    throw failure`first-order reasoning cannot prove ${statement} from the given facts: a lemma may be missing`;
  if (outcome === 'unfinished')
    throw failure`the search for a proof of ${statement} gave up: a lemma may be missing, or the step too large`;
  return restate(outcome, statement);
}

/** Proves the goal from the lemmas alone: it does not look at the assumptions. */
export function meson(theory: Theory, lemmas: readonly Theorem[]): Tactic {
  return ({ conclusion }) => solved(mesonRule(theory, lemmas, conclusion));
}
