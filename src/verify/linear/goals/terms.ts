// The kinds of real terms that `lp` tells apart.
import { apply, type Term } from '../../../kernel/index.ts';
import { Rational } from '../../../logic/arithmetic/rational.ts';
import { binary, libraryOperator, libraryTerm } from '../../../logic/arithmetic/schemas.ts';
import { numeral, numeralValue } from '../../../logic/terms/numerals.ts';
import { left, right, stripApplication } from '../../../logic/terms/shapes.ts';
import type { Theory } from '../../../logic/theory/theory.ts';

const FIELD_OPERATIONS = new Set(
  'real_add real_sub real_neg real_mul real_div real_inv real_pow'.split(' '),
);
const ENCLOSED_OPERATIONS = new Set(
  'pi real_abs real_max real_min real_sgn sqrt exp log sin cos tan atn asn acs'.split(' '),
);

/** A rational term can be computed exactly, and any other constant can be enclosed. */
export type Nature = 'rational' | 'constant' | 'varying';

export function natureOf(theory: Theory, term: Term): Nature {
  let nature: Nature = 'rational';
  for (const pending = [term]; pending.length > 0;) {
    const part = pending.pop()!;
    const operator = libraryOperator(theory, part) ?? '';
    if (ENCLOSED_OPERATIONS.has(operator)) nature = 'constant';
    else if (
      !FIELD_OPERATIONS.has(operator) &&
      operator !== 'real_of_num' &&
      operator !== 'DECIMAL'
    )
      return 'varying';
    for (const operand of stripApplication(part)[1]) {
      if (operand.type === term.type) pending.push(operand);
      else if (numeralValue(theory, operand) === null) return 'varying';
    }
  }
  return nature;
}

function wholeValue(theory: Theory, term: Term): bigint | null {
  return libraryOperator(theory, term) === 'real_of_num' ? numeralValue(theory, right(term)) : null;
}

function signedValue(theory: Theory, term: Term): bigint | null {
  if (libraryOperator(theory, term) !== 'real_neg') return wholeValue(theory, term);
  const size = wholeValue(theory, right(term));
  return size === null ? null : -size;
}

function plainValue(theory: Theory, term: Term): Rational | null {
  const operator = libraryOperator(theory, term);
  if (operator !== 'DECIMAL' && operator !== 'real_div') {
    const whole = wholeValue(theory, term);
    return whole === null ? null : new Rational(whole);
  }
  const numerator = (operator === 'DECIMAL' ? numeralValue : signedValue)(theory, left(term));
  const denominator = (operator === 'DECIMAL' ? numeralValue : wholeValue)(theory, right(term));
  return numerator === null || !denominator ? null : new Rational(numerator, denominator);
}

/** The value of `&3`, `#1.25`, `-- &1 / &3` or `--` of one. Null for any other term. */
export function literalValue(theory: Theory, term: Term): Rational | null {
  return libraryOperator(theory, term) === 'real_neg'
    ? (plainValue(theory, right(term))?.negated() ?? null)
    : plainValue(theory, term);
}

export function literal(theory: Theory, value: Rational): Term {
  const whole = (n: bigint): Term => apply(libraryTerm(theory, 'real_of_num'), numeral(theory, n));
  const { numerator, denominator } = value.abs();
  const size = value.isInteger
    ? whole(numerator)
    : binary(libraryTerm(theory, 'real_div'), whole(numerator), whole(denominator));
  return value.sign < 0 ? apply(libraryTerm(theory, 'real_neg'), size) : size;
}

export function isSum(theory: Theory, term: Term): boolean {
  const operator = libraryOperator(theory, term);
  return operator === 'real_add' || operator === 'real_sub';
}

/** Whether the term is a literal times something. */
export function isMultiple(theory: Theory, term: Term): boolean {
  return libraryOperator(theory, term) === 'real_mul' && literalValue(theory, left(term)) !== null;
}

/** Whether the term is a constant times something that is not. */
export function hasConstantFactor(theory: Theory, term: Term): boolean {
  return (
    libraryOperator(theory, term) === 'real_mul' &&
    natureOf(theory, left(term)) !== 'varying' &&
    natureOf(theory, right(term)) === 'varying'
  );
}
