// The definition packages. Each takes a theory, and returns a larger one with its theorems.
export type { Definition } from './clauses.ts';
export { newBasicDefinition, newDefinition, newSpecification } from './constants.ts';
export { defineDatatype, type DatatypeDefinition } from './datatypes/define.ts';
export { registerDatatype } from './datatypes/principles.ts';
export {
  cases,
  casesTheorem,
  constructorsDistinct,
  constructorsInjective,
  distinctness,
  injectivity,
} from './datatypes/properties.ts';
export {
  deriveStrongInduction,
  newInductiveDefinition,
  proveInductiveRelationsExist,
  type InductiveDefinition,
} from './inductive/define.ts';
export { definedNames, hidingDefinedNames, parseDefinition } from './names.ts';
export {
  define,
  newRecursiveDefinition,
  proveRecursiveFunctionsExist,
} from './recursion/define.ts';
export { newBasicTypeDefinition, newTypeDefinition } from './types.ts';
