export { meson, mesonRule } from './first-order/meson.ts';
export { taut, tautTactic } from './propositional/taut.ts';
