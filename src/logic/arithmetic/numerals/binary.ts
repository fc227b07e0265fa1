// Sums and products of bare binary digits (`_0`, `BIT0`, `BIT1`), with no leading zeros.
import {
  apply,
  assume,
  equalityMp,
  instantiate,
  reflexivity,
  transitivity,
  variable,
  type Term,
  type Theorem,
  type Variable,
} from '../../../kernel/index.ts';
import { shared, tick } from '../../budget.ts';
import { cut } from '../../rules/index.ts';
import { headOf, left, right } from '../../terms/shapes.ts';
import type { Theory } from '../../theory/theory.ts';
import { binary, libraryLaws, libraryTerm, type Laws } from '../schemas.ts';

/** `add_XYC` is the column with the digits X and Y and the carry C. */
const COLUMNS = [
  'add_000',
  'add_001',
  'add_010',
  'add_011',
  'add_100',
  'add_101',
  'add_110',
  'add_111',
] as const;
const LAWS = [
  ...COLUMNS,
  'zero_add',
  'add_zero',
  'zero_add_carry',
  'add_zero_carry',
  'suc_zero',
  'suc_even',
  'suc_odd',
  'zero_mul',
  'one_mul',
  'mul_even',
  'mul_add',
  'mul_swap',
] as const;

/** How many columns of a sum one inference covers. */
const BLOCK = 4;
/** Past each of these lengths of a multiplier, one sum covers one more of its digits. */
const WIDER_PAST = [10, 24, 72];
const WIDEST_WINDOW = WIDER_PAST.length + 1;

export class BinaryArithmetic {
  readonly zero: Term;
  readonly bit0: Term;
  readonly bit1: Term;
  readonly #laws: Laws<(typeof LAWS)[number]>;
  readonly #variables: readonly Variable[];
  readonly #blocks = new Map<number, Theorem>();
  readonly #appendings = new Map<number, Theorem>();

  constructor(theory: Theory) {
    [this.zero, this.bit0, this.bit1] = ['_0', 'BIT0', 'BIT1'].map((name) =>
      libraryTerm(theory, name),
    );
    this.#laws = libraryLaws(theory, 'bits', LAWS);
    this.#variables = ['m', 'n', 'p', 'q'].map((name) => variable(name, this.zero.type));
  }

  digits(value: bigint): Term {
    let term = this.zero;
    if (value > 0n)
      for (const digit of value.toString(2))
        term = apply(digit === '1' ? this.bit1 : this.bit0, term);
    return term;
  }

  /** Null for any other term, and for digits with a leading zero. */
  valueOf(term: Term): bigint | null {
    let digits = '';
    for (; term.kind === 'app'; term = term.arg) {
      if (term.fn !== this.bit0 && term.fn !== this.bit1) return null;
      digits = (term.fn === this.bit1 ? '1' : '0') + digits;
    }
    return term === this.zero && digits[0] !== '0' ? BigInt(`0b0${digits}`) : null;
  }

  /** `⊢ SUC n = p` */
  successor(n: Term): Theorem {
    if (n.kind !== 'app') return this.#laws.suc_zero([]);
    if (n.fn === this.bit0) return this.#laws.suc_even([n.arg]);
    const higher = this.successor(n.arg);
    return equalityMp(this.#laws.suc_odd([n.arg, higher.rhs]), higher);
  }

  /** `⊢ m + n = p`, or `⊢ SUC (m + n) = p` with a carry. */
  add(m: Term, n: Term, carry = 0): Theorem {
    if (m.kind !== 'app' || n.kind !== 'app') return this.#addZero(m, n, carry);
    let [highM, highN]: Term[] = [m, n];
    let [lowM, lowN, width] = [0, 0, 0];
    for (; width < BLOCK && highM.kind === 'app' && highN.kind === 'app'; width++) {
      if (highM.fn === this.bit1) lowM |= 1 << width;
      if (highN.fn === this.bit1) lowN |= 1 << width;
      highM = highM.arg;
      highN = highN.arg;
    }
    const higher = this.add(highM, highN, (lowM + lowN + carry) >> width);
    const variables = this.#variables;
    const step = instantiate(
      [
        [variables[0], highM],
        [variables[1], highN],
        [variables[2], higher.rhs],
      ],
      this.#block(width, lowM, lowN, carry),
    );
    return equalityMp(step, higher);
  }

  #addZero(m: Term, n: Term, carry: number): Theorem {
    const laws = this.#laws;
    const other = m === this.zero ? n : m;
    if (carry === 0) return (m === this.zero ? laws.zero_add : laws.add_zero)([other]);
    const law = m === this.zero ? laws.zero_add_carry : laws.add_zero_carry;
    return transitivity(law([other]), this.successor(other));
  }

  /** The law of `width` columns at once, composed from the laws of single columns. */
  #block(width: number, lowM: number, lowN: number, carry: number): Theorem {
    const key = (((((width << BLOCK) | lowM) << BLOCK) | lowN) << 1) | carry;
    let block = this.#blocks.get(key);
    if (block) return block;
    block = shared(() => {
      const column = this.#laws[COLUMNS[4 * (lowM & 1) + 2 * (lowN & 1) + carry]];
      if (width === 1) return column(this.#variables.slice(0, 3));
      const onward = ((lowM & 1) + (lowN & 1) + carry) >> 1;
      const higher = this.#block(width - 1, lowM >> 1, lowN >> 1, onward);
      const sum = onward ? right(left(higher.rhs)) : left(higher.rhs);
      return transitivity(higher, column([left(sum), right(sum), right(higher.rhs)]));
    });
    this.#blocks.set(key, block);
    return block;
  }

  /** `⊢ m * n = p` */
  multiply(m: Term, n: Term): Theorem {
    const multiplier = lowestFirst(m, this.bit1);
    const other = lowestFirst(n, this.bit1);
    if (other.length < multiplier.length) {
      const swapped = this.#multiplyBy(other, m);
      return this.#laws.mul_swap([m, n, swapped.rhs], swapped);
    }
    return this.#multiplyBy(multiplier, n);
  }

  /** Horner's rule, which takes the digits in windows that begin and end with a 1. */
  #multiplyBy(multiplier: readonly number[], n: Term): Theorem {
    if (multiplier.length === 0) return this.#laws.zero_mul([n]);
    const width = 1 + WIDER_PAST.filter((length) => multiplier.length > length).length;
    const oddMultiples = [this.#laws.one_mul([n])];
    let twice: Theorem | null = null;
    let product: Theorem | null = null;
    // The product so far is of the digits from `done` up.
    let done = multiplier.length;
    for (let high = done - 1; high >= 0; high--) {
      if (multiplier[high] === 0) continue;
      tick();
      let low = Math.max(high - width + 1, 0);
      while (multiplier[low] === 0) low++;
      let window = 0;
      for (let i = high; i >= low; i--) window = 2 * window + multiplier[i];
      while (oddMultiples.length <= window >> 1) {
        twice ??= this.#double(oddMultiples[0]);
        const last = oddMultiples.at(-1)!;
        oddMultiples.push(this.#addProducts(last, twice, this.add(last.rhs, twice.rhs)));
      }
      const multiple = oddMultiples[window >> 1];
      product = product ? this.#append(product, done - low, window, multiple) : multiple;
      done = high = low;
    }
    for (; done > 0; done--) product = this.#double(product!);
    return product!;
  }

  /** From `⊢ m * n = p` and `⊢ window * n = q`, derive the product of `2^shift * m + window` and `n`. */
  #append(product: Theorem, shift: number, window: number, multiple: Theorem): Theorem {
    const [m, n, p, q] = this.#variables;
    const law = instantiate(
      [
        [m, left(product.lhs)],
        [n, right(product.lhs)],
        [p, product.rhs],
        [q, multiple.rhs],
      ],
      this.#appending(shift, window),
    );
    const open = cut(product, cut(multiple, law));
    return transitivity(open, this.add(left(open.rhs), multiple.rhs));
  }

  /** `m * n = p, window * n = q ⊢ (2^shift * m + window) * n = 2^shift * p + q`, in digits. */
  #appending(shift: number, window: number): Theorem {
    const key = (shift << WIDEST_WINDOW) | window;
    let law = this.#appendings.get(key);
    if (law) return law;
    law = shared(() => {
      const [m, n, p, q] = this.#variables;
      const assumed = (factor: Term, result: Term): Theorem =>
        assume(left(this.#laws.mul_even([factor, n, result]).conclusion));
      let shifted = assumed(m, p);
      for (let i = 0; i < shift; i++) shifted = this.#double(shifted);
      const sum = binary(headOf(this.#laws.zero_add([n]).lhs), shifted.rhs, q);
      return this.#addProducts(shifted, assumed(this.digits(BigInt(window)), q), reflexivity(sum));
    });
    this.#appendings.set(key, law);
    return law;
  }

  /** From `⊢ m * n = p`, derive `⊢ BIT0 m * n = BIT0 p`. */
  #double(product: Theorem): Theorem {
    const { lhs, rhs } = product;
    return equalityMp(this.#laws.mul_even([left(lhs), right(lhs), rhs]), product);
  }

  /** From `⊢ a * n = p`, `⊢ b * n = q` and `⊢ p + q = r`, derive that `a + b` times `n` is `r`. */
  #addProducts(first: Theorem, second: Theorem, sum: Theorem): Theorem {
    const [a, b, n] = [left(first.lhs), left(second.lhs), right(first.lhs)];
    const factors = this.add(a, b);
    const terms = [a, b, factors.rhs, n, first.rhs, second.rhs, sum.rhs];
    return this.#laws.mul_add(terms, first, second, factors, sum);
  }
}

function lowestFirst(term: Term, bit1: Term): number[] {
  const digits: number[] = [];
  for (; term.kind === 'app'; term = term.arg) digits.push(term.fn === bit1 ? 1 : 0);
  return digits;
}
