// Turning a `let` of the goal into assumptions.
import {
  alphaEqual,
  apply,
  assume,
  congruence,
  equation,
  failure,
  instantiate,
  reflexivity,
  transitivity,
  type Term,
  type Theorem,
  type Variable,
} from '../../kernel/index.ts';
import { projections } from '../definitions/constants.ts';
import {
  convert,
  onArgument,
  onBody,
  onFunction,
  substitutionConversion,
  tryConvertTheorem,
  type Conversion,
} from '../rewriting/conversions.ts';
import { applyBinary, proveHypothesis, specializeTyped, symmetry } from '../rules/index.ts';
import { assumeAs, mapAssumptions } from '../tactics/assumptions.ts';
import { convertGoal } from '../tactics/converting.ts';
import { primedApart, reducedTo, variablesInUse, type Tactic } from '../tactics/goals.ts';
import { refine, sequence } from '../tactics/tacticals.ts';
import { isFreeInAny, substitute } from '../terms/operations.ts';
import { headOf, sides, stripApplication } from '../terms/shapes.ts';
import { letParts, pairParts, type LetBindings } from '../terms/structures.ts';
import { libraryLemma } from '../theory/library.ts';
import type { Theory } from '../theory/theory.ts';
import { letConversion } from './beta.ts';

interface FoundLet {
  readonly term: Term;
  readonly bindings: LetBindings;
  /** The variables bound around it. */
  readonly binders: readonly Variable[];
  /** Aims a conversion at it. */
  readonly aim: (conversion: Conversion) => Conversion;
}

/** The leftmost, outermost `let` whose values mean something outside the term. */
function findLet(theory: Theory, term: Term, binders: readonly Variable[]): FoundLet | null {
  const [bindings] = letParts(theory, term) ?? [];
  const values = bindings?.map(([, value]) => value) ?? [];
  if (bindings && !binders.some((bound) => isFreeInAny(bound, values)))
    return { term, bindings, binders, aim: (conversion) => conversion };
  const within = (step: FoundLet['aim'], part: Term, around = binders): FoundLet | null => {
    const found = findLet(theory, part, around);
    return found && { ...found, aim: (conversion) => step(found.aim(conversion)) };
  };
  if (term.kind === 'abs') return within(onBody, term.body, [...binders, term.bound]);
  return term.kind === 'app' ? (within(onFunction, term.fn) ?? within(onArgument, term.arg)) : null;
}

function patternVariables(theory: Theory, pattern: Term): Variable[] {
  if (pattern.kind === 'var') return [pattern];
  const parts = pairParts(theory, pattern);
  if (!parts)
    throw failure`only variables and tuples of them can be assumed equal to a value, and not ${pattern}`;
  return parts.flatMap((part) => patternVariables(theory, part));
}

/** `⊢ value = (FST value, SND value)`, and so on down the tuples of `pattern`. */
function expansion(theory: Theory, pattern: Term, value: Term): Theorem {
  const parts = pairParts(theory, pattern);
  if (!parts) return reflexivity(value);
  const split = symmetry(specializeTyped([value], libraryLemma(theory, 'PAIR')));
  const [first, second] = sides(split.rhs).map((part, i) => expansion(theory, parts[i], part));
  return transitivity(split, applyBinary(headOf(split.rhs), first, second));
}

/** From a goal with `let x = a in t` to one with `t`, assuming `a = x` and writing `x` for `a`. */
export function assumeLet(theory: Theory): Tactic {
  return (goal) => {
    const found = findLet(theory, goal.conclusion, []);
    if (!found) throw failure`the goal has no let whose values are free of bound variables`;
    const taken = [...variablesInUse(goal), ...found.binders];
    const renamed = (original: Variable): [Variable, Variable] => {
      taken.push(primedApart(taken, original));
      return [original, taken.at(-1)!];
    };
    const equations = found.bindings.map(([pattern, value]) =>
      alphaEqual(pattern, value)
        ? reflexivity(value)
        : assume(
            equation(value, substitute(patternVariables(theory, pattern).map(renamed), pattern)),
          ),
    );
    const assumed = equations.filter(({ hypotheses }) => hypotheses.length > 0);

    const [head, [body]] = stripApplication(found.term);
    const named = equations.reduce(
      (fns, equal) => congruence(fns, equal),
      reflexivity(apply(head, body)),
    );
    const opened = transitivity(named, convert(letConversion(theory), named.rhs));
    const fold = substitutionConversion(assumed);
    const forget = (proved: Theorem, { lhs: value, rhs: pattern }: Theorem): Theorem => {
      const parts = projections(theory, pattern, value);
      const back = patternVariables(theory, pattern).map((v, i) => [v, parts[i]] as const);
      return proveHypothesis(expansion(theory, pattern, value), instantiate(back, proved));
    };
    return refine(
      reducedTo(goal, (proved) => assumed.reduce(forget, proved)),
      sequence(
        convertGoal(found.aim(() => opened)),
        convertGoal(fold),
        mapAssumptions((theorem) => tryConvertTheorem(fold, theorem)),
        ...assumed.map(assumeAs('')),
      ),
    );
  };
}
