// Terms and types as text, in HOL Light's syntax.
export { describe } from './describe.ts';
export { parseTerm, parseType, type ParseOptions } from './parse/index.ts';
export { printTerm, printTheorem, writeTerm, type PrintOptions } from './print/terms.ts';
export { printType } from './print/types.ts';
export type { TokenRole, Writer } from './print/writer.ts';
export { nearestNames, suggestion } from './suggestions.ts';
