// Carrying out a plan of refutation in the kernel.
import type { Theorem } from '../../../kernel/index.ts';
import { coprimeMultiples } from '../../../logic/arithmetic/rational.ts';
import { disjunctionCases, modusPonens, notElimination } from '../../../logic/rules/index.ts';
import type { Theory } from '../../../logic/theory/theory.ts';
import { refute } from '../sums/index.ts';
import type { Sum } from './relaxation.ts';
import type { Plan } from './search.ts';

/** `Γ ⊢ F` */
export function replay(theory: Theory, plan: Plan): Theorem {
  switch (plan.kind) {
    case 'absurdity':
      return plan.theorem;
    case 'clash':
      return modusPonens(notElimination(plan.fails), plan.holds);
    case 'split': {
      const [first, second] = plan.plans.map((part) => replay(theory, part));
      return disjunctionCases(plan.choice.theorem, first, second);
    }
    case 'sum': {
      const weights = coprimeMultiples([...plan.weights.values()]);
      const facts = [...plan.weights.keys()].map(({ theorem }, i) => ({
        theorem,
        weight: weights[i],
      }));
      return refute(theory, facts);
    }
  }
}

/** The plans of the cases that are not split further. */
export function casesOf(plan: Plan): Plan[] {
  return plan.kind === 'split' ? plan.plans.flatMap(casesOf) : [plan];
}

export const sumsOf = (plan: Plan): Sum[] => casesOf(plan).filter((part) => part.kind === 'sum');
