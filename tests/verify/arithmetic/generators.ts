import fc from 'fast-check';

/** Rich in 0 and 99, which make the carries and the trailing zeros. */
const digit = fc.oneof(fc.constantFrom(0, 1, 99), fc.nat(99), fc.nat(99));

export const magnitudes = (maxLength) =>
  fc
    .array(digit, { maxLength, size: 'max' })
    .map((digits) => digits.reduce((value, d) => 100n * value + BigInt(d), 0n));

export const integers = (maxLength) =>
  fc.tuple(magnitudes(maxLength), fc.boolean()).map(([m, negative]) => (negative ? -m : m));

const exponents = fc.oneof(fc.integer({ min: -2, max: 1 }), fc.integer({ min: -20, max: 20 }));

export const floats = (arithmetic) =>
  fc.tuple(integers(7), exponents).map(([m, e]) => arithmetic.float(m, e));

export const precisions = fc.integer({ min: 1, max: 8 });
export const directions = fc.constantFrom('down', 'up');
