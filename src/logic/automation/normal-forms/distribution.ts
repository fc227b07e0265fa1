// Conjunctive and disjunctive normal forms of a formula in negation normal form.
import {
  alphaEqual,
  AND,
  conjunction,
  disjunction,
  equation,
  OR,
  type Term,
  type Theorem,
} from '../../../kernel/index.ts';
import { tick } from '../../budget.ts';
import type { Conversion } from '../../rewriting/conversions.ts';
import { chain } from '../../rules/index.ts';
import { compareTerms } from '../../terms/order.ts';
import { isBinary, isConjunction, isDisjunction, joinAll, sides } from '../../terms/shapes.ts';
import type { Theory } from '../../theory/theory.ts';
import { taut } from '../propositional/taut.ts';
import { TermMap } from '../term-map.ts';
import { convertParts, type Shape } from './negation.ts';

function sortedSet(terms: readonly Term[]): Term[] {
  const seen = new TermMap<number>();
  return terms.filter((term, i) => seen.obtain(term, () => i) === i).sort(compareTerms);
}

/** The form is worked out with no proof, and its equivalence is then a tautology. */
export function distribute(theory: Theory, shape: Shape): Conversion {
  const [outer, inner] = shape === 'conjunctive' ? [AND, OR] : [OR, AND];
  const [joinOuter, joinInner] =
    shape === 'conjunctive' ? [conjunction, disjunction] : [disjunction, conjunction];

  function groups(term: Term): Term[][] {
    if (isBinary(term, outer.constant)) return [...groups(term.fn.arg), ...groups(term.arg)];
    if (!isBinary(term, inner.constant)) return [[term]];
    const [lefts, rights] = sides(term).map(groups);
    return lefts.flatMap((first) =>
      rights.map((second) => {
        tick();
        return [...first, ...second];
      }),
    );
  }
  const isJunction = (term: Term): boolean => isConjunction(term) || isDisjunction(term);
  const underQuantifiers: Conversion = (term) =>
    convertParts(isJunction(term) ? underQuantifiers : normalize, term);

  function normalize(term: Term): Theorem | null {
    const inside = underQuantifiers(term);
    const formula = inside?.rhs ?? term;
    const members = groups(formula).map((group) => joinAll(joinInner, sortedSet(group)));
    const result = joinAll(joinOuter, sortedSet(members));
    return chain(
      inside,
      alphaEqual(result, formula) ? null : taut(theory, equation(formula, result)),
    );
  }
  return normalize;
}
