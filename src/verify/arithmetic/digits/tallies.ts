// The tables for the running total of a product. Every entry is closed, so a step needs no INST.
import { apply, congruence, reflexivity, transitivity } from '../../../kernel/index.ts';
import type { Term, Theorem } from '../../../kernel/index.ts';
import { libraryTerm } from '../../../logic/arithmetic/schemas.ts';
import { shared } from '../../../logic/budget.ts';
import { applyFunction, symmetry } from '../../../logic/rules/index.ts';
import { withSides } from '../laws.ts';
import { BASE, type Digits, type Natural } from './digits.ts';

/** The most digits in a factor of a short product. */
export const BLOCK = 4;
/** A column has at most `2 * BLOCK` halves of products, and a small carry. */
const TOTALS = (2 * BLOCK + 1) * BASE;

/** Each step takes `⊢ t = &s`, where `s` is `total`, to `⊢ step t = &s'`, and updates `total`. */
export class Tallies {
  total = 0;
  readonly constants: Readonly<Record<'low' | 'high' | 'out' | 'embed', Term>>;
  readonly #digits: Digits;
  readonly #plus: Term;
  readonly #start: Theorem;
  readonly #totals = new Array<Term>(TOTALS);
  /** `real_add (&d)` */
  readonly #adders: readonly Term[];
  readonly #sameOuts: readonly Theorem[];
  readonly #lows = new Array<Theorem>(BASE * BASE);
  readonly #highs = new Array<Theorem>(BASE * BASE);
  readonly #products = new Array<Theorem>(BASE * BASE);
  readonly #halves = new Array<Theorem>(BASE * BASE);
  readonly #sums = new Array<Theorem>(TOTALS * BASE);
  readonly #outs = new Array<Theorem>(TOTALS);
  readonly #tops = new Array<{ natural: Natural; theorem: Theorem }>(BASE);

  constructor(digits: Digits) {
    const names = ['tally_low', 'tally_high', 'tally_out', 'real_of_num', 'real_add', '+'];
    const [low, high, out, embed, add, plus] = names.map((name) =>
      libraryTerm(digits.theory, name),
    );
    this.constants = { low, high, out, embed };
    this.#digits = digits;
    this.#plus = plus;
    this.#adders = digits.writers.map((_, d) => apply(add, this.#totalTerm(d)));
    this.#sameOuts = digits.writers.map((_, d) => reflexivity(apply(out, digits.numeral(d))));
    this.#start = reflexivity(this.#totalTerm(0));
  }

  start(): Theorem {
    this.total = 0;
    return this.#start;
  }

  low(a: number, b: number, tally: Theorem): Theorem {
    const half = this.#lows[a * BASE + b] ?? this.#proveHalves(a, b, this.#lows);
    return this.#add(half, (a * b) % BASE, tally);
  }

  high(a: number, b: number, tally: Theorem): Theorem {
    const half = this.#highs[a * BASE + b] ?? this.#proveHalves(a, b, this.#highs);
    return this.#add(half, ((a * b) / BASE) | 0, tally);
  }

  out(tally: Theorem): Theorem {
    const { total } = this;
    this.total = (total / BASE) | 0;
    const entry = this.#outs[total] ?? this.#proveOut(total);
    return transitivity(congruence(this.#sameOuts[total % BASE], tally), entry);
  }

  /** The last total, which is a digit, in base 100: `⊢ &s = &natural`. */
  top(): { natural: Natural; theorem: Theorem } {
    return (this.#tops[this.total] ??= shared(() => {
      const natural = this.#digits.natural(BigInt(this.total));
      const equal = applyFunction(this.constants.embed, symmetry(this.#digits.toNumeral(natural)));
      const rhs = apply(this.constants.embed, natural.term);
      return { natural, theorem: withSides(equal, this.#totalTerm(this.total), rhs) };
    }));
  }

  #add(half: Theorem, digit: number, tally: Theorem): Theorem {
    const { total } = this;
    this.total = total + digit;
    const entry = this.#sums[total * BASE + digit] ?? this.#proveSum(digit, total);
    return transitivity(congruence(half, tally), entry);
  }

  #totalTerm(total: number): Term {
    return (this.#totals[total] ??= apply(this.constants.embed, this.#digits.numeral(total)));
  }

  #proveSum(digit: number, total: number): Theorem {
    return (this.#sums[total * BASE + digit] = shared(() => {
      const digits = this.#digits;
      const sum = digits.sum(digit, total);
      const terms = [digits.numeral(digit), digits.numeral(total), sum.rhs];
      return withSides(
        digits.law('tally_add_entry', terms, sum),
        apply(this.#adders[digit], this.#totalTerm(total)),
        this.#totalTerm(total + digit),
      );
    }));
  }

  #proveOut(total: number): Theorem {
    return (this.#outs[total] = shared(() => {
      const digits = this.#digits;
      const [digit, high] = [total % BASE, Math.floor(total / BASE)];
      const terms = [digit, high, total].map((value) => digits.numeral(value));
      return withSides(
        digits.law('tally_out_entry', terms, digits.bound(digit), this.#inHalves(total)),
        apply(this.#sameOuts[digit].lhs, this.#totalTerm(total)),
        this.#totalTerm(high),
      );
    }));
  }

  /** Fills both tables, and returns the entry of the one given. */
  #proveHalves(a: number, b: number, table: readonly Theorem[]): Theorem {
    shared(() => {
      const digits = this.#digits;
      const [l, h] = [(a * b) % BASE, Math.floor((a * b) / BASE)];
      const terms = [a, b, l, h].map((value) => digits.numeral(value));
      const product = transitivity(this.#product(a, b), this.#inHalves(a * b));
      const bounds = [digits.bound(a), digits.bound(b), digits.bound(l)];
      const low = digits.law('tally_low_entry', terms, ...bounds, product);
      const high = digits.law('tally_high_entry', terms, digits.bound(l), product);
      this.#lows[a * BASE + b] = transitivity(low, reflexivity(this.#adders[l]));
      this.#highs[a * BASE + b] = transitivity(high, reflexivity(this.#adders[h]));
    });
    return table[a * BASE + b];
  }

  /** `⊢ a * b = p`, in ordinary numerals. Kept products make each new one a single sum. */
  #product(a: number, b: number): Theorem {
    const known = this.#products[a * BASE + b];
    if (known) return known;
    const digits = this.#digits;
    const units = b % 10;
    if (b <= 10 || units === 0) {
      const product = digits.ordinary.multiply(digits.numeral(a), digits.numeral(b));
      return (this.#products[a * BASE + b] = product);
    }
    const [first, second] = [this.#product(a, b - units), this.#product(a, units)];
    const sum = digits.ordinary.add(first.rhs, second.rhs);
    const factors = [a, b - units, units, b].map((value) => digits.numeral(value));
    const terms = [...factors, first.rhs, second.rhs, sum.rhs];
    return digits.law('large_times_sum', terms, first, second, digits.sum(b - units, units), sum);
  }

  /** `⊢ p = l + 100 * h` */
  #inHalves(value: number): Theorem {
    const known = this.#halves[value];
    if (known) return known;
    const digits = this.#digits;
    const [low, hundreds] = [digits.numeral(value % BASE), digits.hundreds((value / BASE) | 0)];
    const sum = transitivity(
      applyFunction(apply(this.#plus, low), hundreds),
      digits.ordinary.add(low, hundreds.rhs),
    );
    return (this.#halves[value] = symmetry(sum));
  }
}
