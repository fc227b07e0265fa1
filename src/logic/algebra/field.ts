// Equations with division: each `inv t` is a reciprocal of `t`, unless both are zero.
import { assume, type Term, type Theorem } from '../../kernel/index.ts';
import { realRing } from '../arithmetic/index.ts';
import { naturalArithmetic } from '../arithmetic/numerals/naturals.ts';
import { asComparison } from '../arithmetic/order.ts';
import { libraryOperator, librarySchema } from '../arithmetic/schemas.ts';
import type { Conversion } from '../rewriting/conversions.ts';
import { outermost } from '../rewriting/traversals.ts';
import { conjuncts, disjunctionCases } from '../rules/index.ts';
import { solved, type Tactic } from '../tactics/goals.ts';
import { isFunctionType, isNegation, right, sides, stripApplication } from '../terms/shapes.ts';
import type { Theory } from '../theory/theory.ts';
import { conclusions, isAssumed, type Closer } from './cases.ts';
import type { Equations } from './equations.ts';
import { decide } from './procedure.ts';
import { ringLaws } from './replay.ts';
import { refuteLinear } from './ring.ts';

const INVERSE_LAWS = new Map([
  ['real_mul', 'field_inv_mul'],
  ['real_div', 'field_inv_div'],
  ['real_inv', 'field_inv_inv'],
]);
const EXPONENT_LAWS = new Map([
  ['+', 'field_inv_pow_add'],
  ['SUC', 'field_inv_pow_suc'],
]);

/** Takes `inv` down to the factors, where linear arithmetic can see that they are not zero. */
function invertFactors(theory: Theory): Conversion {
  const ring = realRing(theory);
  const instanceOf = (law: string | undefined, terms: readonly Term[]): Theorem | null =>
    law ? librarySchema(theory, law)(terms) : null;
  return outermost((term) => {
    const operator = isFunctionType(term.type) ? null : libraryOperator(theory, term);
    if (operator === 'real_div')
      return ring.valueOf(right(term)) ? null : instanceOf('real_div', sides(term));
    if (operator !== 'real_inv') return null;
    const inner = libraryOperator(theory, right(term));
    const operands = stripApplication(right(term))[1];
    if (inner !== 'real_pow') return instanceOf(INVERSE_LAWS.get(inner ?? ''), operands);
    const [base, exponent] = operands;
    if (naturalArithmetic(theory).valueOf(exponent) !== null)
      return instanceOf('field_inv_pow', operands);
    const law = EXPONENT_LAWS.get(libraryOperator(theory, exponent) ?? '');
    return instanceOf(law, [base, ...stripApplication(exponent)[1]]);
  });
}

/** Each `t` for which `inv t` is an atom of the literals, the inner ones first. */
function denominators(equations: Equations, literals: readonly Theorem[]): Term[] {
  const { theory } = equations;
  const found = new Set<Term>();
  function visit(term: Term): void {
    for (const atom of equations.atomsIn(term)) {
      if (libraryOperator(theory, atom) !== 'real_inv' || found.has(right(atom))) continue;
      visit(right(atom));
      found.add(right(atom));
    }
  }
  for (const literal of conclusions(literals)) {
    const core = isNegation(literal) ? literal.arg : literal;
    asComparison(realRing(theory).order, core)?.sides.forEach(visit);
  }
  return [...found];
}

/** From `A ⊢ x < y`, in any of its forms, derive `A ⊢ ~(x = y)`. */
function strictness(theory: Theory, literal: Theorem): Theorem[] {
  const { conclusion } = literal;
  const negated = isNegation(conclusion);
  const comparison = asComparison(realRing(theory).order, negated ? conclusion.arg : conclusion);
  if (!comparison || !(negated ? ['le', 'ge'] : ['lt', 'gt']).includes(comparison.relation))
    return [];
  return [librarySchema(theory, `field_apart_${comparison.relation}`)(comparison.sides, literal)];
}

function fieldCloser(equations: Equations): Closer {
  const { theory } = equations;
  function close(literals: readonly Theorem[], remaining: readonly Term[]): Theorem | null {
    if (remaining.length === 0) return equations.refute(literals) ?? refuteLinear(theory, literals);
    const [denominator, ...others] = remaining;
    const cases = ringLaws(theory).inverse([denominator]);
    const [invertible, zero] = sides(cases.conclusion);
    const ifInvertible = close([...literals, assume(invertible)], others);
    if (!ifInvertible || !isAssumed(invertible, ifInvertible)) return ifInvertible;

    // The hypotheses nearly always rule out zero with no need for the other denominators.
    const vanishing = conjuncts(assume(zero));
    if (libraryOperator(theory, denominator) === 'real_pow')
      vanishing.push(librarySchema(theory, 'field_pow_zero')(sides(denominator), vanishing[0]));
    const degenerate = [...literals, ...vanishing];
    const ifZero =
      refuteLinear(theory, degenerate) ??
      equations.refute(degenerate) ??
      (others.length > 0 ? close(degenerate, others) : null);
    return ifZero && disjunctionCases(cases, ifInvertible, ifZero);
  }
  return (literals) =>
    close(
      [...literals, ...literals.flatMap((literal) => strictness(theory, literal))],
      denominators(equations, literals),
    );
}

/** As `proveRing`, with `inv` and `/` on the reals, and linear arithmetic for the side conditions. */
export function proveField(theory: Theory, statement: Term): Theorem {
  const field = { method: 'the laws of fields', prepare: invertFactors, closer: fieldCloser };
  return decide(theory, field, statement);
}

export function fieldTactic(theory: Theory): Tactic {
  return ({ conclusion }) => solved(proveField(theory, conclusion));
}
