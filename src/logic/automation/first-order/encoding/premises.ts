// Gathers the clauses that a search needs into one problem.
import type { Clause } from '../../propositional/clauses.ts';
import type { ClauseSet, Support } from '../clauses/clausifier.ts';
import type { FunctionSymbol, InputClause, Problem } from '../problem.ts';
import { Arities } from './arities.ts';
import { Encoder } from './encoder.ts';

/** Drops the clauses that have a literal whose predicate never has the other sign. */
function withoutPure(clauses: readonly InputClause[]): readonly InputClause[] {
  for (;;) {
    const signs = new Map<FunctionSymbol, number>();
    for (const { literals } of clauses) {
      for (const { atom, positive } of literals)
        signs.set(atom.symbol!, (signs.get(atom.symbol!) ?? 0) | (positive ? 1 : 2));
    }
    const kept = clauses.filter(({ literals }) =>
      literals.every(({ atom }) => atom.symbol!.isEquality || signs.get(atom.symbol!) === 3),
    );
    if (kept.length === clauses.length) return kept;
    clauses = kept;
  }
}

export interface Premise {
  readonly set: ClauseSet;
  readonly fromGoal: boolean;
}

/**
 * With `curried`, a variable that is applied can also stand for any constant or partial application
 * of its type, which proves more and searches more.
 */
export function encode(
  premises: readonly Premise[],
  curried: boolean,
): Problem & { readonly curryingMatters: boolean } {
  const arities = new Arities(curried);
  const clauses = new Map<Clause, boolean>();
  const seen = new Set<Support>();
  const waiting = new Map<Support, boolean>();
  function add({ set, fromGoal }: Premise): void {
    for (const clause of set.clauses) {
      if (!clauses.has(clause)) clauses.set(clause, fromGoal);
      for (const { atom, opaque } of clause.literals) if (!opaque) arities.note(atom);
    }
    for (const support of set.supports) {
      if (!seen.has(support)) waiting.set(support, fromGoal);
      seen.add(support);
    }
  }
  premises.forEach(add);
  while (waiting.size > 0) {
    const applied = arities.appliedTypes();
    const due = [...waiting].filter(([{ ifApplied }]) => !ifApplied || applied.has(ifApplied));
    if (due.length === 0) break;
    for (const [support, fromGoal] of due) {
      waiting.delete(support);
      add({ set: support.load(), fromGoal });
    }
  }
  const encoder = new Encoder(arities);
  const encoded = [...clauses].map(([clause, fromGoal]) => encoder.clause(clause, fromGoal));
  const { curryingMatters } = arities;
  return { clauses: withoutPure(encoded), symbols: encoder.symbols, curryingMatters };
}
