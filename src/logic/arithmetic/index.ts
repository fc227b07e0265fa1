export { evaluateNatural, numeralAsSuccessor } from './numerals/natural-evaluation.ts';
export { reduction, reductionStep, type Evaluator } from './numerals/reduce.ts';
export { expandNatural, naturalSemiring } from './polynomials/naturals.ts';
export { multiplyOut, Normalizer } from './polynomials/normalizer.ts';
export { atomsOf, summandsOf } from './polynomials/polynomial.ts';
export type { Monomial, Normal, Polynomial } from './polynomials/polynomial.ts';
export {
  evaluateInteger,
  evaluateRational,
  evaluateSigned,
} from './polynomials/ring-evaluation.ts';
export { integerRing, realRing } from './polynomials/rings.ts';
export type { Semiring } from './polynomials/semiring.ts';
export { arithTactic, arithWithAssumptions, proveLinear } from './prove.ts';
export { Rational } from './rational.ts';
