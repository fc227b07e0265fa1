// Reading the branch's present values as a model, to see which disjunction needs a split.
import { isForall } from '../../terms/shapes.ts';
import type { Branch, Fact } from './branch.ts';
import type { Constraint } from './constraints.ts';
import type { Formula } from './formulas.ts';
import { opposite, ORIGIN, violates } from './simplex.ts';

// In this order, a conjunction takes the least verdict of its parts, and a disjunction the greatest.
/** False in every model of the branch. */
const REFUTED = 0;
const FALSE = 1;
const TRUE = 2;

function judgeConstraint({ form, side, limit }: Constraint): number {
  if (!form) return violates(ORIGIN, side, limit) ? REFUTED : TRUE;
  if (!violates(form.unknown.value, side, limit)) return TRUE;
  const other = form.unknown[opposite(side)];
  return other && violates(other.limit, side, limit) ? REFUTED : FALSE;
}

/** An undecided proposition is false, unless that would call for a witness. */
function judgeLiteral(branch: Branch, literal: Formula & { kind: 'literal' }): number {
  const known = branch.decided.get(literal.proposition);
  if (known) return known.formula.positive === literal.positive ? TRUE : REFUTED;
  return literal.positive === isForall(literal.proposition.term) ? TRUE : FALSE;
}

/** A disjunction that the model makes false: if possible, one that has only one case left. */
export function falseDisjunction(branch: Branch): Fact<'or'> | null {
  const verdicts = new Map<Formula, number>();
  const judge = (formula: Formula): number => {
    switch (formula.kind) {
      case 'restated':
        return judge(formula.meaning);
      case 'constraint':
        return judgeConstraint(formula.constraint);
      case 'literal':
        return judgeLiteral(branch, formula);
      case 'constant':
        return formula.value ? TRUE : REFUTED;
      default: {
        let verdict = verdicts.get(formula);
        if (verdict === undefined) {
          const combine = formula.kind === 'and' ? Math.min : Math.max;
          verdict = combine(judge(formula.parts[0]), judge(formula.parts[1]));
          verdicts.set(formula, verdict);
        }
        return verdict;
      }
    }
  };

  let chosen: Fact<'or'> | null = null;
  // The latest first: they come from the goal's conclusion, or from the case at hand.
  for (const disjunctions of [branch.stated, branch.described]) {
    for (let i = disjunctions.length - 1; i >= 0; i--) {
      const { formula } = disjunctions[i];
      const [first, second] = formula.parts;
      if (branch.knows(first) || branch.knows(second) || judge(formula) === TRUE) continue;
      if (judge(first) === REFUTED || judge(second) === REFUTED) return disjunctions[i];
      chosen ??= disjunctions[i];
    }
  }
  return chosen;
}
