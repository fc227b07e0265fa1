export { meson, mesonRule } from './first-order/meson.ts';
export { eliminateConditionals } from './normal-forms/conditionals.ts';
export { distribute } from './normal-forms/distribution.ts';
export { negationNormalForm, type Shape } from './normal-forms/negation.ts';
export { prenex, skolemize } from './normal-forms/quantifiers.ts';
export { taut, tautTactic } from './propositional/taut.ts';
export { withDenial } from './refutation.ts';
export { setRule, setTactic } from './sets.ts';
