// The literals `&n` and `-- &n`, of the integers or of the reals.
import { apply, type Term, type Theorem } from '../../../kernel/index.ts';
import { left, right, sides } from '../../terms/shapes.ts';
import type { Theory } from '../../theory/theory.ts';
import { libraryLaws, libraryTerm, type Laws, type Schema } from '../schemas.ts';
import { naturalArithmetic, type NaturalArithmetic } from './naturals.ts';

const LAWS = [
  'add',
  'add_negatives',
  'add_to_positive',
  'add_to_negative',
  'add_swap',
  'mul',
  'mul_zero',
  'mul_negative',
  'mul_negatives',
  'mul_swap',
  'positive',
] as const;

/** The types with negation. Their constants and laws have these prefixes. */
export type RingName = 'real' | 'int';

const partsOf = ({ lhs, rhs }: Theorem): Term[] => [...sides(lhs), rhs];
const swapped = ({ lhs, rhs }: Theorem): Term[] => [right(lhs), left(lhs), rhs];

export class SignedArithmetic {
  readonly #naturals: NaturalArithmetic;
  readonly #embed: Term;
  readonly #negate: Term;
  readonly #laws: Laws<(typeof LAWS)[number]>;

  constructor(theory: Theory, name: RingName) {
    this.#naturals = naturalArithmetic(theory);
    this.#embed = libraryTerm(theory, `${name}_of_num`);
    this.#negate = libraryTerm(theory, `${name}_neg`);
    this.#laws = libraryLaws(theory, `${name}_literal`, LAWS);
  }

  literal(value: bigint): Term {
    if (value < 0n) return apply(this.#negate, this.literal(-value));
    return apply(this.#embed, this.#naturals.numeral(value));
  }

  /** Null for any other term, and for `-- &0`. */
  valueOf(term: Term): bigint | null {
    if (term.kind !== 'app') return null;
    if (term.fn === this.#embed) return this.#naturals.valueOf(term.arg);
    const magnitude = term.fn === this.#negate ? this.valueOf(term.arg) : null;
    return magnitude !== null && magnitude > 0n ? -magnitude : null;
  }

  /** `⊢ a + b = c` */
  add(a: bigint, b: bigint): Theorem {
    const laws = this.#laws;
    const from = (law: Schema, known: Theorem): Theorem => law(partsOf(known), known);
    if (a >= 0n && b >= 0n) {
      const naturals = this.#naturals;
      return from(laws.add, naturals.add(naturals.numeral(a), naturals.numeral(b)));
    }
    if (a >= 0n) {
      const sum = this.add(b, a);
      return laws.add_swap(swapped(sum), sum);
    }
    if (b < 0n) return from(laws.add_negatives, this.add(-a, -b));
    return a + b >= 0n
      ? from(laws.add_to_positive, this.add(-a, a + b))
      : from(laws.add_to_negative, this.add(b, -a - b));
  }

  /** `⊢ a * b = c` */
  multiply(a: bigint, b: bigint): Theorem {
    const laws = this.#laws;
    const from = (law: Schema, known: Theorem): Theorem => law(partsOf(known), known);
    if (b === 0n) return laws.mul_zero([this.literal(a)]);
    if (a >= 0n && b > 0n) {
      const naturals = this.#naturals;
      return from(laws.mul, naturals.multiply(naturals.numeral(a), naturals.numeral(b)));
    }
    if (a >= 0n) {
      const product = this.multiply(b, a);
      return laws.mul_swap(swapped(product), product);
    }
    return b < 0n
      ? from(laws.mul_negatives, this.multiply(-a, -b))
      : from(laws.mul_negative, this.multiply(-a, b));
  }

  /** `⊢ &0 < &n`, which must be true. */
  positive(n: bigint): Theorem {
    return this.#laws.positive([this.#naturals.numeral(n)], this.#naturals.below(0n, n));
  }
}
