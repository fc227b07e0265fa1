// Hypermaps given as lists of lists. This is loaded only for a script that imports their theory.
import { failure, type Term, type Theorem } from '../../kernel/index.ts';
import { tryConvertTheorem, type Conversion } from '../../logic/rewriting/conversions.ts';
import { mapAssumptions } from '../../logic/tactics/assumptions.ts';
import { convertGoal } from '../../logic/tactics/converting.ts';
import { assumedTheorems, type Tactic } from '../../logic/tactics/goals.ts';
import { sequence } from '../../logic/tactics/tacticals.ts';
import { libraryType } from '../../logic/theory/library.ts';
import type { Theory } from '../../logic/theory/theory.ts';
import { Atlas } from './atlas.ts';
import { Expander } from './expander.ts';

/** `⊢ is_hypermap H /\ darts H = {...} /\ edges H = ... /\ nodes H = ... /\ faces H = ...` */
export function describeHypermap(theory: Theory, term: Term): Theorem {
  const face = libraryType(theory, 'list', [libraryType(theory, 'num')]);
  if (term.type !== libraryType(theory, 'list', [face]))
    throw failure`${term} has type ${term.type}, but a hypermap is a list of lists of natural numbers`;
  const hypermap = new Atlas(theory, []).hypermap(term);
  if (!hypermap) throw failure`${term} is neither a literal list nor a constant defined as one`;
  return hypermap.description();
}

/** Writes out the families, sums and maps of hypermaps. Of `facts`, it uses `H = [...]`. */
export function hypermapConversion(theory: Theory, facts: readonly Theorem[] = []): Conversion {
  return new Expander(theory, new Atlas(theory, facts)).expand;
}

/** Applies `hypermapConversion` to the assumptions and the conclusion. */
export function hypermapTactic(theory: Theory): Tactic {
  return (goal) => {
    const expand = hypermapConversion(theory, assumedTheorems(goal));
    const reduction = sequence(
      mapAssumptions((theorem) => tryConvertTheorem(expand, theorem)),
      convertGoal(expand),
    )(goal);
    const [left] = reduction.subgoals;
    const isUnchanged =
      left?.conclusion === goal.conclusion &&
      left.assumptions.every((assumption, i) => assumption === goal.assumptions[i]);
    if (isUnchanged)
      throw failure`there is nothing to write out: a hypermap must be a literal list, a constant defined as one, or a variable that an assumption equates to one`;
    return reduction;
  };
}
