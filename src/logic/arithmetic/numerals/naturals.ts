// The operations on numerals that all the others rest on.
import { apply, equalityMp, type Term, type Theorem, type Type } from '../../../kernel/index.ts';
import { right } from '../../terms/shapes.ts';
import { fromLibrary } from '../../theory/library.ts';
import type { Theory } from '../../theory/theory.ts';
import { libraryLaws, libraryTerm, type Laws } from '../schemas.ts';
import { BinaryArithmetic } from './binary.ts';

/** The last lemma of the chapter on numerals. */
export const NUMERALS_CHAPTER_END = 'num_arith_refute_le';

const LAWS = ['suc', 'add', 'mul', 'le', 'lt'] as const;
const SMALL = 256n;

export class NaturalArithmetic {
  readonly type: Type;
  readonly #tag: Term;
  readonly #binary: BinaryArithmetic;
  readonly #laws: Laws<(typeof LAWS)[number]>;
  readonly #small: Term[] = [];

  constructor(theory: Theory) {
    this.#tag = libraryTerm(theory, 'NUMERAL');
    this.#binary = new BinaryArithmetic(theory);
    this.#laws = libraryLaws(theory, 'numeral', LAWS);
    this.type = this.#binary.zero.type;
  }

  numeral(value: bigint): Term {
    if (value >= SMALL) return apply(this.#tag, this.#binary.digits(value));
    return (this.#small[Number(value)] ??= apply(this.#tag, this.#binary.digits(value)));
  }

  /** Null for any other term, and for a numeral with a leading zero. */
  valueOf(term: Term): bigint | null {
    return term.kind === 'app' && term.fn === this.#tag ? this.#binary.valueOf(term.arg) : null;
  }

  /** `⊢ SUC n = p`, for a numeral. */
  successor(n: Term): Theorem {
    const digits = this.#binary.successor(right(n));
    return equalityMp(this.#laws.suc([right(n), digits.rhs]), digits);
  }

  /** `⊢ m + n = p`, for numerals. */
  add(m: Term, n: Term): Theorem {
    const digits = this.#binary.add(right(m), right(n));
    return equalityMp(this.#laws.add([right(m), right(n), digits.rhs]), digits);
  }

  /** `⊢ m * n = p`, for numerals. */
  multiply(m: Term, n: Term): Theorem {
    const digits = this.#binary.multiply(right(m), right(n));
    return equalityMp(this.#laws.mul([right(m), right(n), digits.rhs]), digits);
  }

  /** `⊢ m <= n`, which must be true. */
  atMost(m: bigint, n: bigint): Theorem {
    const [low, gap] = [this.#binary.digits(m), this.#binary.digits(n - m)];
    const sum = this.#binary.add(low, gap);
    return this.#laws.le([low, gap, sum.rhs], sum);
  }

  /** `⊢ m < n`, which must be true. */
  below(m: bigint, n: bigint): Theorem {
    const [low, gap] = [this.#binary.digits(m), this.#binary.digits(n - m - 1n)];
    const sum = this.#binary.add(low, gap, 1);
    return this.#laws.lt([low, gap, sum.rhs], sum);
  }
}

export const naturalArithmetic: (theory: Theory) => NaturalArithmetic = fromLibrary(
  NUMERALS_CHAPTER_END,
  (theory) => new NaturalArithmetic(theory),
);
