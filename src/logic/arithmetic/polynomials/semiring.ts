// What the normaliser needs to know of a commutative semiring.
import type { Term, Theorem, Type } from '../../../kernel/index.ts';
import { shared } from '../../budget.ts';
import type { PowerLaws } from '../numerals/powers.ts';
import type { Rational } from '../rational.ts';
import type { Laws } from '../schemas.ts';
import type { Normalizer } from './normalizer.ts';
import type { Normal } from './polynomial.ts';

/** The lemmas `NAME_poly_…`. The chapter on numerals states them for `num`. */
export const POLYNOMIAL_LAWS = [
  'atom',
  'zero_add',
  'add_zero',
  'add_left',
  'add_right',
  'add_both',
  'add_cancel',
  'zero_mul',
  'one_mul',
  'swap',
  'scale',
  'factor',
  'term_constant',
  'term_mul',
  'mul',
] as const;

/** The normal form of a term whose operator it knows, or null. */
export type Expansion = (normalizer: Normalizer, term: Term) => Normal | null;

export type Operation = (first: Rational, second: Rational) => Theorem;

export interface Semiring {
  readonly type: Type;
  readonly plus: Term;
  readonly times: Term;
  /** The name of the constant for powers with a natural exponent, and of its laws. */
  readonly power: PowerLaws & { readonly constant: string };
  readonly laws: Laws<(typeof POLYNOMIAL_LAWS)[number]>;
  literal(value: Rational): Term;
  /** Null unless the term is just what `literal` gives. */
  valueOf(term: Term): Rational | null;
  /** `⊢ a + b = c` and `⊢ a * b = c`, between literals. */
  readonly add: Operation;
  readonly multiply: Operation;
  /** For operators other than sum, product and power. */
  readonly expand: Expansion;
}

function smallIndex({ numerator, denominator }: Rational): number {
  const small = numerator >= -128n && numerator < 128n && denominator <= 16n;
  return small ? (Number(numerator) + 128) * 16 + Number(denominator) - 1 : -1;
}

/** Keeps the results for small operands, which are nearly all that proofs use. */
export function tabulated(operation: Operation): Operation {
  const table = new Map<number, Theorem>();
  return (first, second) => {
    const [row, column] = [smallIndex(first), smallIndex(second)];
    if (row < 0 || column < 0) return operation(first, second);
    const key = row * 4096 + column;
    let result = table.get(key);
    if (!result) table.set(key, (result = shared(() => operation(first, second))));
    return result;
  };
}
