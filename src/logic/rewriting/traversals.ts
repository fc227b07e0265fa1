// The orders in which a conversion can visit a term. Each gives null if it applied nowhere.
import type { Term, Theorem } from '../../kernel/index.ts';
import { tick } from '../budget.ts';
import { betaConversion, chain } from '../rules/index.ts';
import {
  convertSubterms,
  repeatedly,
  symmetryConversion,
  tryConvertTheorem,
  type Conversion,
} from './conversions.ts';
import { checkCycle } from './loops.ts';

export type Traversal = (conversion: Conversion) => Conversion;

/** Once at each outermost subterm where it applies. */
export const onceDepth: Traversal = (conversion) => {
  const visit: Conversion = (term) => conversion(term) ?? convertSubterms(visit, term);
  return visit;
};

/** From the leaves up, repeating at each node, in one pass. */
export const bottomUp: Traversal = (conversion) => {
  const atTop = repeatedly(conversion);
  const visit: Conversion = (term) => {
    const inside = convertSubterms(visit, term);
    return chain(inside, atTop(inside?.rhs ?? term));
  };
  return visit;
};

/** From the leaves up, visiting each result again, until it applies nowhere. */
export const innermost: Traversal = (conversion) =>
  function visit(term: Term): Theorem | null {
    let mark: Term | null = null;
    for (let result = convertSubterms(visit, term), round = 1; ; round++, tick()) {
      const atTop = conversion(result?.rhs ?? term);
      if (!atTop) return result;
      mark = checkCycle(round, mark, atTop.rhs);
      result = chain(result, chain(atTop, convertSubterms(visit, atTop.rhs)));
    }
  };

/** From the root down, repeating at each node, in one pass. */
export const topSweep: Traversal = (conversion) => {
  const atTop = repeatedly(conversion);
  const visit: Conversion = (term) => {
    const outside = atTop(term);
    return chain(outside, convertSubterms(visit, outside?.rhs ?? term));
  };
  return visit;
};

/** From the root down, and again wherever a change inside allows more, until it applies nowhere. */
export const outermost: Traversal = (conversion) => {
  const atTop = repeatedly(conversion);
  return function visit(term: Term): Theorem | null {
    let mark: Term | null = null;
    for (let result = atTop(term), round = 1; ; round++, tick()) {
      const inside = convertSubterms(visit, result?.rhs ?? term);
      if (!inside) return result;
      const again = atTop(inside.rhs);
      result = chain(result, chain(inside, again));
      if (!again) return result;
      mark = checkCycle(round, mark, again.rhs);
    }
  };
};

export const betaNormalize: Conversion = innermost(betaConversion);

const reverseOutermost = onceDepth(symmetryConversion);

/** Turns round each outermost equation in the theorem. */
export function reverseEquations(theorem: Theorem): Theorem {
  return tryConvertTheorem(reverseOutermost, theorem);
}
