// The kernel's signature. The other files export more to each other; nothing outside may use that.
export { ETA_AX, INFINITY_AX, SELECT_AX } from './axioms.ts';
export * from './connectives.ts';
export * from './definitions.ts';
export { Failure, failure } from './failure.ts';
export * from './rules.ts';
export { substituter, typeSubstituter, type Substitution } from './substitution.ts';
export {
  abstract,
  apply,
  instance,
  isConstant,
  isInstanceOf,
  isTerm,
  isVariableName,
  variable,
} from './terms.ts';
export type { Abstraction, Application, Constant, Instance, Term, Variable } from './terms.ts';
export { AXIOM_NAMES, EQUALS, equation, inferenceCount, isTheorem } from './theorems.ts';
export type { AxiomName, Theorem } from './theorems.ts';
export {
  applyTypeOperator,
  boolOperator,
  boolType,
  funOperator,
  functionType,
  indOperator,
  isType,
  isTypeOperator,
  matchType,
  typeInstantiator,
  typeVariable,
  typeVariablesOf,
} from './types.ts';
export type {
  Type,
  TypeApplication,
  TypeOperator,
  TypeSubstitution,
  TypeVariable,
} from './types.ts';
export { alphaEqual, freeVariables, occursFree, typeVariablesIn } from './variables.ts';
