import { expect, test } from 'vitest';
import { complaints } from '../support/check.ts';

test('an operator prefers natural numbers, and then reals', () => {
  expect(
    complaints(`
      Lemma natural x y : \`x + y = y + x\`. by rewrite ADD_SYM. Qed.
      Lemma real x : \`abs (--x) = abs x\`. by rewrite REAL_ABS_NEG. Qed.
    `),
  ).toEqual([]);
});
