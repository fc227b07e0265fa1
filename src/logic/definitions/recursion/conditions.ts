// The side conditions of a definition, which are proved with no help from the author.
import {
  equation,
  freeVariables,
  implication,
  type Term,
  type Theorem,
} from '../../../kernel/index.ts';
import { rewrite } from '../../rewriting/rewrite.ts';
import { fromEqualsTrue, modusPonens } from '../../rules/index.ts';
import { right, sides, T } from '../../terms/shapes.ts';
import type { Theory } from '../../theory/theory.ts';

/** Proves `goal` from the facts by the basic rewrites, or gives null. */
export function proveCondition(
  theory: Theory,
  facts: readonly Theorem[],
  goal: Term,
): Theorem | null {
  const statement = facts.reduceRight((rest, fact) => implication(fact.conclusion, rest), goal);
  const rewritten = rewrite(theory, [])(statement);
  if (!rewritten || right(rewritten.conclusion) !== T) return null;
  return facts.reduce(modusPonens, fromEqualsTrue(rewritten));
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
