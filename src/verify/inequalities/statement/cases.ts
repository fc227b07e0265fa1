// The cases in which a statement would be false. Each must be refuted.
import { assume, failure, type Term, type Theorem, type Variable } from '../../../kernel/index.ts';
import { choose, disjunctionCases } from '../../../logic/rules/index.ts';
import { primedApart } from '../../../logic/tactics/goals.ts';
import { bodyAt } from '../../../logic/terms/operations.ts';
import { isDisjunction, isExists, sides } from '../../../logic/terms/shapes.ts';
import type { ExpressionReader } from './expressions.ts';
import { withFact, type Facts } from './facts.ts';

const MOST_CASES = 1024;

export interface CaseSplit {
  readonly cases: readonly Facts[];
  /** From `⊢ F` in each case, `⊢ F`. */
  readonly combine: (refutations: ReadonlyMap<Facts, Theorem>) => Theorem;
}

/** Opens every disjunction and existential statement. `inUse` are the variables that are taken. */
export function splitCases(
  reader: ExpressionReader,
  start: Facts,
  inUse: readonly Variable[],
): CaseSplit {
  const cases: Facts[] = [];
  function split(facts: Facts, taken: readonly Variable[]): CaseSplit['combine'] {
    const fact = facts.others.find(
      ({ theorem: { conclusion } }) => isExists(conclusion) || isDisjunction(conclusion),
    );
    if (!fact) {
      if (cases.push(facts) > MOST_CASES)
        throw failure`the statement falls into more than ${MOST_CASES} cases: prove it in parts`;
      return (refutations) => refutations.get(facts)!;
    }
    const { theorem, denial } = fact;
    const rest = { ...facts, others: facts.others.filter((other) => other !== fact) };
    const supposing = (term: Term): Facts =>
      withFact(reader, rest, { theorem: assume(term), denial });
    if (isExists(theorem.conclusion)) {
      const property = theorem.conclusion.arg;
      const witness = primedApart(taken, property.bound);
      const inner = split(supposing(bodyAt(property, witness)), [...taken, witness]);
      return (refutations) => choose(witness, theorem, inner(refutations));
    }
    const [first, second] = sides(theorem.conclusion).map((side) => split(supposing(side), taken));
    return (refutations) => disjunctionCases(theorem, first(refutations), second(refutations));
  }
  return { cases, combine: split(start, inUse) };
}
