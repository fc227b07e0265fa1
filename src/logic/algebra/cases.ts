// Splitting facts into cases, each of them a list of literals.
import { alphaEqual, assume, equalityMp, reflexivity } from '../../kernel/index.ts';
import type { Term, Theorem } from '../../kernel/index.ts';
import { isConditional } from '../arithmetic/conditionals.ts';
import { eliminateConditionals, negationNormalForm } from '../automation/index.ts';
import { tick } from '../budget.ts';
import { tryConvertTheorem } from '../rewriting/conversions.ts';
import { choose, conjuncts, disjunctionCases, equalsFalse, TRUTH } from '../rules/index.ts';
import { bodyAt, findSubterm, sequentTerms, variant } from '../terms/operations.ts';
import { F, isDisjunction, isEquation, isExists, isNegation, sides, T } from '../terms/shapes.ts';
import type { Theory } from '../theory/theory.ts';

/** Gives `A ⊢ F` from the literals of one case, or null. A universal statement is a literal. */
export type Closer = (literals: readonly Theorem[]) => Theorem | null;

export const conclusions = (theorems: readonly Theorem[]): Term[] =>
  theorems.map(({ conclusion }) => conclusion);

export const isAssumed = (term: Term, { hypotheses }: Theorem): boolean =>
  hypotheses.some((hypothesis) => alphaEqual(hypothesis, term));

/** `A ⊢ F`, if the literal is plainly false, or the opposite of one of the others. */
function clash(literal: Theorem, others: readonly Theorem[]): Theorem | null {
  const { conclusion } = literal;
  if (conclusion === F) return literal;
  const opposed = (holds: Theorem, fails: Theorem): Theorem | null =>
    isNegation(fails.conclusion) && alphaEqual(fails.conclusion.arg, holds.conclusion)
      ? equalityMp(equalsFalse(fails), holds)
      : null;
  const denied = isNegation(conclusion) ? conclusion.arg : F;
  let absurd = denied === T ? opposed(TRUTH, literal) : null;
  if (isEquation(denied)) absurd = opposed(reflexivity(denied.arg), literal);
  for (const other of others) absurd ??= opposed(other, literal) ?? opposed(literal, other);
  return absurd;
}

function explore(
  known: readonly Theorem[],
  facts: readonly Theorem[],
  close: Closer,
): Theorem | null {
  tick();
  const literals = [...known];
  const compound: Theorem[] = [];
  for (const fact of facts.flatMap((whole) => conjuncts(whole))) {
    const absurd = clash(fact, literals);
    if (absurd) return absurd;
    (isDisjunction(fact.conclusion) || isExists(fact.conclusion) ? compound : literals).push(fact);
  }
  if (compound.length === 0) return close(literals);

  const next = compound.find(({ conclusion }) => isExists(conclusion)) ?? compound[0];
  const others = compound.filter((fact) => fact !== next);
  const suppose = (term: Term): Theorem | null =>
    explore(literals, [assume(term), ...others], close);
  if (isExists(next.conclusion)) {
    const predicate = next.conclusion.arg;
    const witness = variant([...literals, ...compound].flatMap(sequentTerms), predicate.bound);
    const body = bodyAt(predicate, witness);
    const absurd = suppose(body);
    return absurd && isAssumed(body, absurd) ? choose(witness, next, absurd) : absurd;
  }
  const cases: Theorem[] = [];
  for (const disjunct of sides(next.conclusion)) {
    // A contradiction that does not use its case settles the other case too.
    const absurd = suppose(disjunct);
    if (!absurd || !isAssumed(disjunct, absurd)) return absurd;
    cases.push(absurd);
  }
  return disjunctionCases(next, cases[0], cases[1]);
}

/** `A ⊢ F`, if `close` refutes each case of the facts together with the known literals. */
export function refuteCases(
  theory: Theory,
  known: readonly Theorem[],
  facts: readonly Theorem[],
  close: Closer,
): Theorem | null {
  const normalForm = negationNormalForm(theory, 'disjunctive');
  const normalize = (fact: Theorem): Theorem =>
    tryConvertTheorem(
      normalForm,
      findSubterm(fact.conclusion, (term) => isConditional(theory, term))
        ? tryConvertTheorem(eliminateConditionals(theory, 'disjunctive'), fact)
        : fact,
    );
  return explore(known, facts.map(normalize), close);
}
