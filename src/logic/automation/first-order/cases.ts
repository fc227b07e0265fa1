// Splits a problem on its closed disjunctions, since several small searches cost less than one large.
import type { Theorem } from '../../../kernel/index.ts';
import {
  resolve,
  restsOn,
  statementOf,
  type Clause,
  type Literal,
} from '../propositional/clauses.ts';
import type { Clausifier } from './clauses/clausifier.ts';
import { isGeneral } from './clauses/expansion.ts';
import type { Premise } from './encoding/premises.ts';

/** How often one case may be split again. */
const DEEPEST_SPLIT = 8;

export interface Source {
  readonly clausifier: Clausifier;
  readonly fromGoal: boolean;
}

/** A closed formula that the refutation may assume. */
export interface Fact {
  readonly literal: Literal;
  readonly source: Source;
}

interface Disjunction {
  readonly clause: Clause;
  readonly source: Source;
}

interface Branch {
  readonly premises: readonly Premise[];
  readonly disjunctions: readonly Disjunction[];
  readonly depth: number;
}

type Refuter = (premises: readonly Premise[]) => Theorem;

function refuteBranch(facts: readonly Fact[], branch: Branch, refute: Refuter): Theorem {
  const premises: Premise[] = [];
  const disjunctions: Disjunction[] = [];
  const consequences: Clause[] = [];
  function takeApart(literal: Literal, source: Source): void {
    const { clausifier, fromGoal } = source;
    const expansion = isGeneral(literal) ? null : clausifier.expansionOf(literal);
    if (!expansion || expansion.keep) {
      premises.push({ set: clausifier.clausesOf(literal), fromGoal });
      return;
    }
    for (const clause of expansion.clauses) {
      if (clause.literals.length === 1) {
        consequences.push(clause);
        takeApart(clause.literals[0], source);
      } else disjunctions.push({ clause, source });
    }
  }
  for (const { literal, source } of facts) takeApart(literal, source);

  const extended = {
    premises: [...premises, ...branch.premises],
    disjunctions: [...disjunctions, ...branch.disjunctions],
    depth: branch.depth,
  };
  return consequences.reduceRight(
    (absurd, { literals: [literal], prove }) =>
      restsOn(absurd, statementOf(literal)) ? resolve(literal, prove(), absurd) : absurd,
    split(extended, refute),
  );
}

function split({ premises, disjunctions, depth }: Branch, refute: Refuter): Theorem {
  if (disjunctions.length === 0 || depth === DEEPEST_SPLIT) {
    const unsplit = disjunctions.map(({ clause, source: { clausifier, fromGoal } }) => ({
      set: clausifier.flatten(clause),
      fromGoal,
    }));
    return refute([...premises, ...unsplit]);
  }
  const [{ clause, source }, ...others] = disjunctions;
  const branch = { premises, disjunctions: others, depth: depth + 1 };
  const cases: Theorem[] = [];
  for (const literal of clause.literals) {
    const absurd = refuteBranch([{ literal, source }], branch, refute);
    // A refutation that makes no use of its case serves for the others too.
    if (!restsOn(absurd, statementOf(literal))) return absurd;
    cases.push(absurd);
  }
  return cases.reduce(
    (theorem, absurd, i) => resolve(clause.literals[i], theorem, absurd),
    clause.prove(),
  );
}

/** `F` from the facts, given a way to `F` from the clauses of each case. */
export function refuteByCases(facts: readonly Fact[], refute: Refuter): Theorem {
  return refuteBranch(facts, { premises: [], disjunctions: [], depth: 0 }, refute);
}
