// Natural numbers in base 100.
import { failure, type Term, type Theorem } from '../../kernel/index.ts';
import { conjuncts, symmetry } from '../../logic/rules/index.ts';
import { fromLibrary } from '../../logic/theory/library.ts';
import type { Theory } from '../../logic/theory/theory.ts';
import { Digits, type Computed, type Natural } from './digits/digits.ts';
import { Products } from './digits/products.ts';
import { compareNaturals, Sums } from './digits/sums.ts';

export class LargeNaturals {
  readonly digits: Digits;
  readonly sums: Sums;
  readonly products: Products;

  constructor(theory: Theory) {
    this.digits = new Digits(theory);
    this.sums = new Sums(this.digits);
    this.products = new Products(this.digits, this.sums);
  }

  natural(value: bigint): Natural {
    return this.digits.natural(value);
  }

  /** `⊢ n = n'`, where `n'` is the ordinary numeral. */
  toNumeral(n: Natural): Theorem {
    return this.digits.toNumeral(n);
  }

  /** `⊢ t = n`, for an ordinary numeral. Null for any other term. */
  fromNumeral(term: Term): Computed<Natural> | null {
    const number = this.digits.ordinary.valueOf(term);
    if (number === null) return null;
    const value = this.natural(number);
    return { value, theorem: symmetry(this.toNumeral(value)) };
  }

  /** `⊢ m + n = p` */
  add(m: Natural, n: Natural): Computed<Natural> {
    const theorem = this.sums.add(m, n, 0);
    return { value: this.sums.result, theorem };
  }

  /** `⊢ m * n = p` */
  multiply(m: Natural, n: Natural): Computed<Natural> {
    const theorem = this.products.multiply(m, n);
    return { value: this.products.result, theorem };
  }

  /** `⊢ m - n = p`, which is 0 if `n` is the greater. */
  subtract(m: Natural, n: Natural): Computed<Natural> {
    const { law, zero } = this.digits;
    const below = this.lessOrEqual(m, n);
    if (below) return { value: zero, theorem: law('large_sub_below', [m.term, n.term], below) };
    const value = this.sums.difference(m, n, 0);
    const sum = this.sums.add(value, n, 0);
    return { value, theorem: law('large_sub', [m.term, n.term, value.term], sum) };
  }

  /** `⊢ m DIV n = q` and `⊢ m MOD n = r` */
  divide(m: Natural, n: Natural): Record<'quotient' | 'remainder', Computed<Natural>> {
    if (n.length === 0) throw failure`${m.value} cannot be divided by 0`;
    const q = this.natural(m.value / n.value);
    const product = this.multiply(q, n);
    const r = this.sums.difference(m, product.value, 0);
    const terms = [m.term, n.term, q.term, r.term, product.value.term];
    const sum = this.sums.add(product.value, r, 0);
    const both = this.digits.law('large_division', terms, product.theorem, sum, this.less(r, n)!);
    const [quotient, remainder] = conjuncts(both);
    return {
      quotient: { value: q, theorem: quotient },
      remainder: { value: r, theorem: remainder },
    };
  }

  /** `⊢ m <= n`, or null if that is false. */
  lessOrEqual(m: Natural, n: Natural): Theorem | null {
    return compareNaturals(m, n) <= 0 ? this.#ordered('large_le', m, n, 0) : null;
  }

  /** `⊢ m < n`, or null if that is false. */
  less(m: Natural, n: Natural): Theorem | null {
    return compareNaturals(m, n) < 0 ? this.#ordered('large_lt', m, n, 1) : null;
  }

  #ordered(law: string, m: Natural, n: Natural, carry: number): Theorem {
    const gap = this.sums.difference(n, m, carry);
    return this.digits.law(law, [m.term, n.term, gap.term], this.sums.add(gap, m, carry));
  }
}

export const largeNaturals: (theory: Theory) => LargeNaturals = fromLibrary(
  'large_numerals_positive',
  (theory) => new LargeNaturals(theory),
);
