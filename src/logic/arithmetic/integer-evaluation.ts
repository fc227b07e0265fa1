// One operator of the integers, applied to literals.
import { equation, type Term, type Theorem } from '../../kernel/index.ts';
import { isFunctionType, sides } from '../terms/shapes.ts';
import type { Theory } from '../theory/theory.ts';
import { evaluateIntegerRing } from './polynomials/ring-evaluation.ts';
import { integerRing } from './polynomials/rings.ts';
import { proveLinear } from './prove.ts';
import { Rational } from './rational.ts';
import { libraryOperator } from './schemas.ts';

function divide(m: bigint, n: bigint): { div: bigint; rem: bigint } {
  if (n === 0n) return { div: 0n, rem: m };
  const size = n < 0n ? -n : n;
  const rem = ((m % size) + size) % size;
  return { div: (m - rem) / n, rem };
}

/** A quotient or a remainder is computed here, and linear arithmetic shows that it is the only one. */
export function evaluateInteger(theory: Theory, term: Term): Theorem | null {
  const name = isFunctionType(term.type) ? null : libraryOperator(theory, term);
  if (name !== 'div' && name !== 'rem') return evaluateIntegerRing(theory, term);
  const ring = integerRing(theory);
  const [m, n] = sides(term).map((side) => ring.valueOf(side));
  if (!m || !n) return null;
  const value = new Rational(divide(m.numerator, n.numerator)[name]);
  return proveLinear(theory, equation(term, ring.literal(value)));
}
