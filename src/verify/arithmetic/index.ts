export { Arithmetic } from './arithmetic.ts';
export type { Computed, Natural } from './digits/digits.ts';
export { compareFloats, toNumber } from './floats/float.ts';
export type { Direction, Float, Rounded } from './floats/float.ts';
export { integerValue, largeIntegers, type Integer, type LargeIntegers } from './integers.ts';
export type { Enclosure, Interval } from './interval.ts';
export { largeNaturals, type LargeNaturals } from './naturals.ts';
export { evaluateExactly } from './rationals.ts';
