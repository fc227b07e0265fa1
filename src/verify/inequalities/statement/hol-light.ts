// The narrower statements that HOL Light's verifier takes, and the shape of its theorems.
import { alphaEqual, AND, conjunction, failure, freeVariables } from '../../../kernel/index.ts';
import { implication, OR, type Failure, type Term } from '../../../kernel/index.ts';
import { libraryOperator } from '../../../logic/arithmetic/schemas.ts';
import { orUnchanged } from '../../../logic/rewriting/conversions.ts';
import { primedApart } from '../../../logic/tactics/goals.ts';
import { bodyAt, freeVariablesOfAll } from '../../../logic/terms/operations.ts';
import { isConjunction, isForall, isImplication } from '../../../logic/terms/shapes.ts';
import { joinAll, operands, sides } from '../../../logic/terms/shapes.ts';
import type { Theory } from '../../../logic/theory/theory.ts';
import { ExpressionReader, isConstant, type Expression } from './expressions.ts';
import type { Request } from './prove.ts';
import { unfolding } from './unfolding.ts';

const LACKING = ['real_max', 'real_min', 'tan'];

/** The bounds of `variable` among the premises: the lower ones and the upper ones. */
function boundsOf(reader: ExpressionReader, premises: readonly Term[], variable: Term): Term[][] {
  const orders = premises.filter((term) => libraryOperator(reader.theory, term) === 'real_le');
  return [1, 0].map((at) =>
    orders.filter(
      (order) => sides(order)[at] === variable && isConstant(reader.read(sides(order)[1 - at])),
    ),
  );
}

function premisesAndClaim(statement: Term): [Term[], Term] {
  if (!isImplication(statement)) return [[], statement];
  const [premises, claim] = premisesAndClaim(statement.arg);
  return [[...operands(statement.fn.arg, AND.constant), ...premises], claim];
}

/**
 * `(a <= x /\ x <= b) /\ … ==> claim`, for the claim's variables in order of name.
 * Null if the premises are not just one pair of such bounds for each variable.
 */
export function withPairedBounds(theory: Theory, statement: Term): Term | null {
  const reader = new ExpressionReader(theory);
  const [premises, claim] = premisesAndClaim(statement);
  const all = freeVariablesOfAll(premises).flatMap((free) => boundsOf(reader, premises, free));
  const pairs = freeVariables(claim)
    .toSorted((first, second) => (first.name < second.name ? -1 : 1))
    .map((free) => boundsOf(reader, premises, free));
  if (all.flat().length < premises.length || pairs.flat().some(({ length }) => length !== 1))
    return null;
  const bounds = pairs.map(([[lower], [upper]]): Term => conjunction(lower, upper));
  return bounds.length === 0 ? claim : implication(joinAll(conjunction, bounds), claim);
}

function lackingPart(expression: Expression): Term | null {
  const { term, operator } = expression;
  if (operator === null ? term.kind !== 'var' : LACKING.includes(operator)) return term;
  return expression.operands.map(lackingPart).find(Boolean) ?? null;
}

function objectionTo(reader: ExpressionReader, premises: Term[], claim: Term): Failure | null {
  if (isForall(claim)) {
    const fresh = primedApart(freeVariablesOfAll([claim, ...premises]), claim.arg.bound);
    return objectionTo(reader, premises, bodyAt(claim.arg, fresh));
  }
  if (isImplication(claim))
    return objectionTo(reader, [...premises, ...operands(claim.fn.arg, AND.constant)], claim.arg);
  if (isConjunction(claim))
    return objectionTo(reader, premises, claim.fn.arg) ?? objectionTo(reader, premises, claim.arg);
  for (const part of operands(claim, OR.constant)) {
    if (!['real_lt', 'real_gt'].includes(libraryOperator(reader.theory, part) ?? ''))
      return failure`it proves only strict inequalities, and ${part} is not one`;
    const lacking = sides(part).map((side) => lackingPart(reader.read(side)));
    if (lacking.some(Boolean)) return failure`it cannot compute ${lacking.find(Boolean)}`;
  }
  const variables = freeVariables(claim);
  const bounds = variables.map((free) => boundsOf(reader, premises, free));
  const unpaired = variables.find((_, i) => bounds[i].some(({ length }) => length !== 1));
  if (unpaired)
    return failure`it needs just one lower and one upper bound of ${unpaired}, each written with <=`;
  const condition = premises.find(
    (premise) =>
      /^real_[lg][et]$/.test(libraryOperator(reader.theory, premise) ?? '') &&
      freeVariables(premise).some((free) => variables.includes(free)) &&
      !bounds.flat(2).some((bound) => alphaEqual(bound, premise)),
  );
  return condition ? failure`it cannot use the premise ${condition}` : null;
}

/** Why HOL Light's verifier would not take the request, or null if it has the form for it. */
export function holLightObjection(theory: Theory, request: Request): Failure | null {
  const { statement, assumptions = [], definitions = [] } = request;
  const unfolded = (term: Term): Term => orUnchanged(unfolding(theory, definitions))(term).rhs;
  const premises = assumptions
    .filter(({ conclusion }) => !isForall(conclusion))
    .flatMap(({ conclusion }) => operands(unfolded(conclusion), AND.constant));
  return objectionTo(new ExpressionReader(theory), premises, unfolded(statement));
}
