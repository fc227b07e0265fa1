// Products of numerals in base 100. A short one is a row of table entries and a single INST.
import { apply, equalityMp, equation, instantiate, transitivity } from '../../../kernel/index.ts';
import type { Term, Theorem, Variable } from '../../../kernel/index.ts';
import { proveLinear } from '../../../logic/arithmetic/prove.ts';
import { binary, libraryTerm } from '../../../logic/arithmetic/schemas.ts';
import { shared, tick } from '../../../logic/budget.ts';
import { pureRewrite } from '../../../logic/rewriting/rewrite.ts';
import { symmetry } from '../../../logic/rules/index.ts';
import { applyAll, right } from '../../../logic/terms/shapes.ts';
import { libraryLemma } from '../../../logic/theory/library.ts';
import { BASE, Natural, type Digits } from './digits.ts';
import type { Sums } from './sums.ts';
import { BLOCK, Tallies } from './tallies.ts';

const UNFOLDINGS = [
  'tally_low',
  'tally_high',
  'tally_out',
  'large_product_real',
  'large_digit_real',
];

/** `multiply` returns its theorem and leaves the number in `result`, to spare an allocation. */
export class Products {
  result: Natural;
  readonly #digits: Digits;
  readonly #sums: Sums;
  readonly #tallies: Tallies;
  readonly #numerals: readonly Term[];
  /** The variables of a shape: the digits of the factors and of the product, and the product's top. */
  readonly #as: readonly Variable[];
  readonly #bs: readonly Variable[];
  readonly #ps: readonly Variable[];
  readonly #top: Variable;
  readonly #shapes = new Array<Theorem>(BLOCK * BLOCK);
  /** The digits of the short product in hand. */
  readonly #a = new Int32Array(BLOCK);
  readonly #b = new Int32Array(BLOCK);
  readonly #p = new Int32Array(2 * BLOCK);

  constructor(digits: Digits, sums: Sums) {
    const variables = (name: string, length: number): Variable[] =>
      Array.from({ length }, (_, i) => digits.variable(`${name}${i}`));
    this.result = digits.zero;
    this.#digits = digits;
    this.#sums = sums;
    this.#tallies = new Tallies(digits);
    this.#numerals = digits.writers.map(right);
    this.#as = variables('a', BLOCK);
    this.#bs = variables('b', BLOCK);
    this.#ps = variables('p', 2 * BLOCK);
    this.#top = digits.variable('top');
  }

  /** `⊢ m * n = p` */
  multiply(m: Natural, n: Natural): Theorem {
    const { law, zero } = this.#digits;
    if (m.length === 0) {
      this.result = zero;
      return law('large_zero_mul', [n.term]);
    }
    if (m.length > BLOCK && n.length > 0) return this.#multiplyByBlocks(m, n);
    if (n.length > BLOCK || n.length === 0)
      return transitivity(law('large_mul_swap', [m.term, n.term]), this.multiply(n, m));
    return this.#multiplyShort(m, n);
  }

  /** The low block may have leading zeros. The product of the high part covers them. */
  #multiplyByBlocks(m: Natural, n: Natural): Theorem {
    tick();
    const digits = this.#digits;
    const block = [m, m.high, m.high.high, m.high.high.high];
    const { high } = block[BLOCK - 1];
    const low = block.reduceRight((rest, { digit }) => digits.write(digit, rest), digits.zero);
    const lowProduct = this.multiply(low, n);
    const x = this.result;
    const highProduct = this.multiply(high, n);
    const y = this.result;
    const terms = [...block.map(({ digit }) => this.#numerals[digit]), high.term, n.term];
    const split = digits.law(
      'large_mul_block',
      [...terms, x.term, y.term],
      lowProduct,
      highProduct,
    );
    const sum = this.#sums.add(x, digits.pad(y, BLOCK), 0);
    this.result = this.#sums.result;
    return transitivity(split, sum);
  }

  #multiplyShort(m: Natural, n: Natural): Theorem {
    const tallies = this.#tallies;
    const numerals = this.#numerals;
    const a = this.#a;
    const b = this.#b;
    const rows = m.length;
    const width = n.length;
    const columns = rows + width - 1;
    const pairs = new Array<[Variable, Term]>(rows + width + columns + 1);
    let count = 0;
    for (let i = 0; i < rows; i++, m = m.high)
      pairs[count++] = [this.#as[i], numerals[(a[i] = m.digit)]];
    for (let i = 0; i < width; i++, n = n.high)
      pairs[count++] = [this.#bs[i], numerals[(b[i] = n.digit)]];
    let tally = tallies.start();
    for (let column = 0; column < columns; column++) {
      const first = Math.max(0, column - width + 1);
      const last = Math.min(column, rows - 1);
      for (let i = first; i <= last; i++) tally = tallies.low(a[i], b[column - i], tally);
      pairs[count++] = [this.#ps[column], numerals[(this.#p[column] = tallies.total % BASE)]];
      tally = tallies.out(tally);
      for (let i = first; i <= last; i++) tally = tallies.high(a[i], b[column - i], tally);
    }
    const top = tallies.top();
    pairs[count] = [this.#top, top.natural.term];
    const shape = this.#shapes[(rows - 1) * BLOCK + width - 1] ?? this.#proveShape(rows, width);
    const product = equalityMp(instantiate(pairs, shape), transitivity(tally, top.theorem));
    this.result = this.#read(product.rhs, 0, columns, top.natural);
    return product;
  }

  #read(term: Term, column: number, columns: number, top: Natural): Natural {
    if (column === columns) return top;
    return new Natural(this.#p[column], this.#read(right(term), column + 1, columns, top), term);
  }

  /** `⊢ steps = &top <=> a * b = p`, for the steps that `#multiplyShort` takes, with unknown digits. */
  #proveShape(rows: number, width: number): Theorem {
    return (this.#shapes[(rows - 1) * BLOCK + width - 1] = shared(() => {
      const { theory, writer, zero } = this.#digits;
      const { low, high, out, embed } = this.#tallies.constants;
      const [a, b, p] = [this.#as, this.#bs, this.#ps];
      const columns = rows + width - 1;
      let steps: Term = apply(embed, zero.term);
      for (let column = 0; column < columns; column++) {
        const [first, last] = [Math.max(0, column - width + 1), Math.min(column, rows - 1)];
        for (let i = first; i <= last; i++) steps = applyAll(low, [a[i], b[column - i], steps]);
        steps = binary(out, p[column], steps);
        for (let i = first; i <= last; i++) steps = applyAll(high, [a[i], b[column - i], steps]);
      }
      const written = (digits: readonly Term[], length: number, top: Term): Term =>
        digits.slice(0, length).reduceRight((rest, digit) => binary(writer, digit, rest), top);
      const times = libraryTerm(theory, '*');
      const product = binary(times, written(a, rows, zero.term), written(b, width, zero.term));
      const statement = equation(
        equation(steps, apply(embed, this.#top)),
        equation(product, written(p, columns, this.#top)),
      );
      const unfold = pureRewrite(UNFOLDINGS.map((name) => libraryLemma(theory, name)));
      const unfolded = unfold(statement)!;
      return equalityMp(symmetry(unfolded), proveLinear(theory, unfolded.rhs));
    }));
  }
}
