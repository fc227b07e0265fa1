export { evaluateNatural, numeralAsSuccessor } from './numerals/natural-evaluation.ts';
export { reduction, reductionStep, type Evaluator } from './numerals/reduce.ts';
export { multiplyOutNatural } from './polynomials/naturals.ts';
export { arithTactic, arithWithAssumptions, proveLinear } from './prove.ts';
