// The definition packages. Each takes a theory, and returns a larger one with its theorems.
export type { Definition } from './clauses.ts';
export { newBasicDefinition, newDefinition, newSpecification } from './constants.ts';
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
  define,
  newRecursiveDefinition,
  proveRecursiveFunctionsExist,
} from './recursion/define.ts';
export { newBasicTypeDefinition, newTypeDefinition } from './types.ts';
