// Seeded operands, of the sizes in the dissertation's Tables 1 to 4.
export const SIZES = [5, 10, 15, 20, 25];

let seed = 2012;
export const randomBelow = (limit) =>
  Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * limit);
export const randomNumber = (size) =>
  BigInt(
    Array.from({ length: size }, (_, i) => (i ? randomBelow(10) : 1 + randomBelow(9))).join(''),
  );

/** A divisor has 5 digits, whatever the dividend's size. */
export const randomPair = (operator, size) =>
  [size, operator === 'DIV' ? 5 : size].map(randomNumber);
