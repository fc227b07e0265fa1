import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gcd } from '../../../src/logic/arithmetic/rational.ts';

const euclid = (a, b) => (b === 0n ? (a < 0n ? -a : a) : euclid(b, a % b));
const integer = fc
  .tuple(fc.bigInt(-(2n ** 700n), 2n ** 700n), fc.bigInt(0n, 700n))
  .map(([value, shift]) => value >> shift);

test('gcd agrees with Euclid on numbers of any length and sign', () => {
  const agrees = fc.property(integer, integer, integer, (a, b, common) => {
    expect(gcd(a * common, b * common)).toBe(euclid(a * common, b * common));
  });
  fc.assert(agrees, { seed: 1, numRuns: 500 });
});
