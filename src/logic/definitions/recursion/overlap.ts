// Showing that two clauses agree wherever their patterns meet.
import {
  alphaEqual,
  equalityMp,
  instantiateTypes,
  reflexivity,
  type Term,
  type Theorem,
} from '../../../kernel/index.ts';
import { tick } from '../../budget.ts';
import {
  conjuncts,
  contradiction,
  modusPonens,
  notElimination,
  specializeEach,
  symmetry,
} from '../../rules/index.ts';
import { typeMatch } from '../../terms/operations.ts';
import { F, sides } from '../../terms/shapes.ts';
import type { Theory } from '../../theory/theory.ts';
import { constructorsOf, datatypeOf, fieldsIn } from '../datatypes/principles.ts';
import { distinctnessOf, injectivityOf } from '../datatypes/properties.ts';
import {
  asSolution,
  eliminating,
  proveCondition,
  solveForVariable,
} from '../termination/conditions.ts';

/** From `⊢ C xs = D ys`: equations between the fields, or `⊢ F`. Null if a side is no constructor. */
function decompose(theory: Theory, equal: Theorem): Theorem[] | null {
  const [first, second] = sides(equal.conclusion);
  const datatype = datatypeOf(theory, first.type);
  if (!datatype) return null;
  const constructors = constructorsOf(datatype);
  const [i, j] = [first, second].map((side) =>
    constructors.findIndex((one) => fieldsIn(one, side)),
  );
  if (i < 0 || j < 0) return null;
  if (i > j) return decompose(theory, symmetry(equal));
  const general =
    i === j
      ? injectivityOf(datatype.recursion, constructors[i])
      : distinctnessOf(datatype.recursion, constructors[i]).get(constructors[j])!;
  const fields = [...fieldsIn(constructors[i], first)!, ...fieldsIn(constructors[j], second)!];
  const types = typeMatch(constructors[i].pattern.type, first.type);
  const instance = specializeEach(fields, instantiateTypes(types, general));
  return i === j
    ? conjuncts(equalityMp(instance, equal))
    : [modusPonens(notElimination(instance), equal)];
}

/** Proves the equation `goal` from equations between patterns, by unifying them. */
export function agreeOn(
  theory: Theory,
  equations: readonly Theorem[],
  goal: Term,
  unsolved: readonly Theorem[] = [],
): Theorem | null {
  tick();
  const [wanted, given] = sides(goal);
  if (alphaEqual(wanted, given)) return reflexivity(wanted);
  const using = (solution: Theorem, others: readonly Theorem[]): Theorem | null =>
    eliminating(solution, others, goal, (rest, simpler) => agreeOn(theory, rest, simpler));
  if (equations.length === 0) {
    const absurd = unsolved.length > 0 ? proveCondition(theory, unsolved, F) : null;
    if (absurd) return contradiction(goal, absurd);
    const solution = solveForVariable(theory, unsolved);
    return solution ? using(solution, unsolved) : proveCondition(theory, unsolved, goal);
  }
  const [equal, ...rest] = equations;
  if (equal.conclusion === F) return contradiction(goal, equal);
  if (alphaEqual(...sides(equal.conclusion))) return agreeOn(theory, rest, goal, unsolved);
  const solution = asSolution(equal);
  if (solution) return using(solution, [...rest, ...unsolved]);
  const parts = decompose(theory, equal);
  return parts
    ? agreeOn(theory, [...parts, ...rest], goal, unsolved)
    : agreeOn(theory, rest, goal, [...unsolved, equal]);
}
