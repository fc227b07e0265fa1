// First-order proof with equality, from given lemmas.
import { boolType, equalityMp, failure, type Term, type Theorem } from '../../../kernel/index.ts';
import { memoized, shared } from '../../budget.ts';
import { tryConvertTheorem } from '../../rewriting/conversions.ts';
import { conjuncts, cut, generalizeAll, restate, symmetry } from '../../rules/index.ts';
import { solved, type Tactic } from '../../tactics/goals.ts';
import { libraryLemma } from '../../theory/library.ts';
import type { Theory } from '../../theory/theory.ts';
import { byContradiction, literal, restsOn } from '../propositional/clauses.ts';
import { refuteByCases, type Fact } from './cases.ts';
import { Clausifier } from './clauses/clausifier.ts';
import { normalizeLambdas } from './clauses/lambdas.ts';
import { monomorphise } from './clauses/monomorphise.ts';
import { eliminateWitnesses } from './clauses/variables.ts';
import { refuteClauses } from './portfolio.ts';

/** A few seconds' worth. */
const MOST_STEPS = 10_000_000;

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

/** `A ⊢ p`, if `p` follows from the lemmas in first-order logic. `A` are the hypotheses of those used. */
export function mesonRule(theory: Theory, lemmas: readonly Theorem[], statement: Term): Theorem {
  if (statement.type !== boolType) throw failure`${statement} is not a proposition`;
  const reduction = normalizeLambdas(statement);
  const goal = reduction?.rhs ?? statement;
  const instances = monomorphise(goal, lemmas.flatMap(piecesOf));
  const facts: Fact[] = [
    {
      literal: literal(goal, false),
      source: { clausifier: new Clausifier(theory, (work) => work()), fromGoal: true },
    },
    ...instances.map((lemma) => ({
      literal: literal(lemma.conclusion, true),
      source: { clausifier: clausifierFor(theory, lemma), fromGoal: lemma.hypotheses.length > 0 },
    })),
  ];

  const effort = { steps: MOST_STEPS };
  const refutation = refuteByCases(facts, (premises) => {
    const outcome = refuteClauses(premises, effort);
    if (outcome === 'impossible')
      throw failure`${statement} does not follow from the given facts by first-order reasoning: a lemma may be missing`;
    if (outcome === 'unfinished')
      throw failure`the search for a proof of ${statement} gave up: a lemma may be missing, or the step too large`;
    return outcome;
  });

  // The goal's denial goes first, in case a lemma has it as a hypothesis too.
  const fromInstances = byContradiction(theory, goal, eliminateWitnesses(refutation));
  const proved = instances
    .filter(({ conclusion }) => restsOn(refutation, conclusion))
    .reduce((theorem, lemma) => cut(lemma, theorem), fromInstances);
  return restate(reduction ? equalityMp(symmetry(reduction), proved) : proved, statement);
}

/** Proves the goal from the lemmas alone: it does not look at the assumptions. */
export function meson(theory: Theory, lemmas: readonly Theorem[]): Tactic {
  return ({ conclusion }) => solved(mesonRule(theory, lemmas, conclusion));
}
