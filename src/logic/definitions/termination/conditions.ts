// The side conditions of a definition, which are proved with no help from the author.
import {
  equalityMp,
  equation,
  freeVariables,
  occursFree,
  type Term,
  type Theorem,
} from '../../../kernel/index.ts';
import { proveLinear } from '../../arithmetic/index.ts';
import { attempt } from '../../budget.ts';
import { partMatcher } from '../../matching/rules.ts';
import { orUnchanged, tryConvertTheorem } from '../../rewriting/conversions.ts';
import { rewrite } from '../../rewriting/rewrite.ts';
import { reverseEquations } from '../../rewriting/traversals.ts';
import { conjuncts, fromEqualsTrue, symmetry } from '../../rules/index.ts';
import { isEquation, isImplication, left, right, sides, T } from '../../terms/shapes.ts';
import type { Theory } from '../../theory/theory.ts';
import { replaceVariable } from '../steps.ts';

/** Rewrites that bring a condition nearer to arithmetic, as far as the library has them yet. */
const REWRITES = [
  'GEQ_DEF',
  'IN_NUMSEG',
  'LENGTH',
  'LENGTH_APPEND',
  'LENGTH_MAP',
  'LENGTH_REVERSE',
];
/** Each bounds the term on the left of its conclusion, which arithmetic takes for an unknown. */
const BOUNDS = ['remainder_is_smaller', 'LENGTH_TL'];

const available = (theory: Theory, names: readonly string[]): Theorem[] =>
  names.flatMap((name) => theory.libraryLemmas.get(name) ?? []);

/** The equation as `⊢ v = t`, if it gives a variable's value. */
export function asSolution(equal: Theorem): Theorem | null {
  if (!isEquation(equal.conclusion)) return null;
  const [first, second] = sides(equal.conclusion);
  if (second.kind === 'var' && !occursFree(second, first)) return symmetry(equal);
  return first.kind === 'var' && !occursFree(first, second) ? equal : null;
}

/** Goes on with the solved variable replaced, in the facts and in the goal. */
export function eliminating(
  solution: Theorem,
  facts: readonly Theorem[],
  goal: Term,
  prove: (facts: Theorem[], goal: Term) => Theorem | null,
): Theorem | null {
  const change = replaceVariable(solution, goal);
  const changed = facts.map((fact) => equalityMp(replaceVariable(solution, fact.conclusion), fact));
  const proved = prove(changed, right(change.conclusion));
  return proved && equalityMp(symmetry(change), proved);
}

function boundsIn(theory: Theory, goal: Term): Theorem[] {
  const bounded = (claim: Term): Term => left(isImplication(claim) ? claim.arg : claim);
  const matchers = available(theory, BOUNDS).map((lemma) => partMatcher(bounded, lemma));
  const collect = (term: Term): Theorem[] =>
    term.kind === 'app'
      ? [
          ...matchers.flatMap((matcher) => matcher(term) ?? []),
          ...collect(term.fn),
          ...collect(term.arg),
        ]
      : [];
  return collect(goal);
}

/** Proves `goal` from the facts, by rewriting with `equations` and then by arithmetic, or gives null. */
export function proveCondition(
  theory: Theory,
  given: readonly Theorem[],
  claim: Term,
  equations: readonly Theorem[] = [],
): Theorem | null {
  const emptiness = available(theory, ['LENGTH_EQ_NIL']).map(reverseEquations);
  const simplify = rewrite(theory, [...available(theory, REWRITES), ...emptiness, ...equations]);
  const simplified = (facts: readonly Theorem[]): Theorem[] =>
    facts.flatMap((fact) => conjuncts(tryConvertTheorem(simplify, fact)));
  function prove(facts: readonly Theorem[], goal: Term): Theorem | null {
    for (const fact of facts) {
      const solution = asSolution(fact);
      if (solution)
        return eliminating(
          solution,
          facts.filter((other) => other !== fact),
          goal,
          prove,
        );
    }
    const change = orUnchanged(simplify)(goal);
    const rest = right(change.conclusion);
    if (rest === T) return fromEqualsTrue(change);
    const known = simplified([...facts, ...boundsIn(theory, rest)]);
    const proved = attempt(() => proveLinear(theory, rest, known));
    return proved && equalityMp(symmetry(change), proved);
  }
  return prove(simplified(given), claim);
}

/** From an equation such as `⊢ 2 * m = 2 * n`, derive `⊢ n = m`. */
export function solveForVariable(theory: Theory, equations: readonly Theorem[]): Theorem | null {
  for (const { conclusion } of equations) {
    const [firsts, seconds] = sides(conclusion).map(freeVariables);
    for (const first of firsts)
      for (const second of seconds) {
        if (first === second || first.type !== second.type) continue;
        const solution = proveCondition(theory, equations, equation(second, first));
        if (solution) return solution;
      }
  }
  return null;
}
