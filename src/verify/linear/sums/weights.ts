// Weights as products `unit * count`. One long coefficient gives all the weights of a certificate a
// long common factor. Kept apart as the unit, it stays out of most sums and products.
import { congruence, reflexivity, transitivity } from '../../../kernel/index.ts';
import type { Application, Term, Theorem } from '../../../kernel/index.ts';
import { gcd } from '../../../logic/arithmetic/rational.ts';
import { binary as applied } from '../../../logic/arithmetic/schemas.ts';
import { symmetry } from '../../../logic/rules/index.ts';
import { left, right, sides } from '../../../logic/terms/shapes.ts';
import type { Computed } from '../../arithmetic/digits/digits.ts';
import type { Context } from './context.ts';
import type { Literal } from './literals.ts';
import { Multiples } from './multiples.ts';

/** One object for one unit and count. It keeps what was proved of it, for weights recur. */
export interface Weight {
  readonly unit: bigint;
  readonly count: bigint;
  readonly term: Term;
  results: Map<Weight | Literal | bigint, Computed<Weight>> | null;
}

interface Unit {
  readonly digits: Term;
  readonly weights: Map<bigint, Weight>;
  readonly products: Map<bigint, Theorem>;
}

function remember(
  weight: Weight,
  key: Weight | Literal | bigint,
  value: Weight,
  theorem: Theorem,
): Computed<Weight> {
  const result = { value, theorem };
  (weight.results ??= new Map()).set(key, result);
  return result;
}

export class Weights {
  readonly #context: Context;
  readonly #units = new Map<bigint, Unit>();
  readonly #multiples = new Map<bigint, Multiples>();
  readonly #sameSum: Theorem;

  constructor(context: Context) {
    this.#context = context;
    this.#sameSum = reflexivity(context.operators.addNaturals);
  }

  /** `digits` are those of `count`, if they are at hand. */
  weight(unit: bigint, count: bigint, digits?: Term): Weight {
    const known = this.#unit(unit);
    let weight = known.weights.get(count);
    if (!weight) {
      const { binary, operators } = this.#context;
      const term = applied(
        operators.multiplyNaturals,
        known.digits,
        digits ?? binary.digits(count),
      );
      known.weights.set(count, (weight = { unit, count, term, results: null }));
    }
    return weight;
  }

  /** `⊢ a + b = c` */
  add(a: Weight, b: Weight): Computed<Weight> {
    const known = a.results?.get(b);
    if (known) return known;
    if (a.unit !== b.unit) {
      const [first, second] = this.#inOneUnit(a, b);
      const { value, theorem } = this.add(first.value, second.value);
      const parts = congruence(congruence(this.#sameSum, first.theorem), second.theorem);
      return remember(a, b, value, transitivity(parts, theorem));
    }
    const { binary, law } = this.#context;
    const step = law('lp_weight_add', [left(a.term), right(a.term), right(b.term)]);
    const sum = binary.add(right(a.term), right(b.term));
    const theorem = transitivity(step, congruence(reflexivity((step.rhs as Application).fn), sum));
    return remember(a, b, this.weight(a.unit, a.count + b.count, sum.rhs), theorem);
  }

  /** `⊢ k * a = b`, for bare digits `k`. */
  times(k: bigint, a: Weight): Computed<Weight> {
    const { binary, law } = this.#context;
    const digits = binary.digits(k);
    const counts = binary.multiply(digits, right(a.term));
    const theorem = law('lp_weight_times', [digits, ...sides(a.term), counts.rhs], counts);
    return { value: this.weight(a.unit, k * a.count, counts.rhs), theorem };
  }

  /** `⊢ a = b`, or null if that is false. */
  equal(a: Weight, b: Weight): Theorem | null {
    if (a === b) return reflexivity(a.term);
    if (a.unit * a.count !== b.unit * b.count) return null;
    const [first, second] = this.#inOneUnit(a, b);
    return transitivity(first.theorem, symmetry(second.theorem));
  }

  /** `⊢ a = n`, for bare digits. */
  inDigits(a: Weight): Theorem {
    return this.#context.binary.multiply(left(a.term), right(a.term));
  }

  /**
   * `⊢ lp_times (c * x) a = lp_times x b`, with `--x` on the right if `c` is negative. The
   * denominator of `c` must divide the unit or the count.
   */
  absorb(a: Weight, c: Literal): Computed<Weight> {
    const known = a.results?.get(c);
    if (known) return known;
    const { unit, count, theorem: quotient } = this.#divide(a, c.denominator);
    const counts = this.#multiplesOf(c.numerator).times(count);
    const value = this.weight(unit, count * c.numerator, counts.rhs);
    const [d, numerator] = [right(quotient.lhs), right(counts.lhs)];
    const theorem = this.#context.law(
      c.negative ? 'lp_negative_coefficient' : 'lp_positive_coefficient',
      [c.term, d, numerator, a.term, left(value.term), left(counts.lhs), right(value.term)],
      c.theorem,
      quotient,
      counts,
    );
    return remember(a, c, value, theorem);
  }

  /** `⊢ (unit * count) * divisor = a`. The unit stays as it is if it can. */
  #divide(a: Weight, divisor: bigint): { unit: bigint; count: bigint; theorem: Theorem } {
    const { law } = this.#context;
    const [u, m] = [left(a.term), right(a.term)];
    if (a.count % divisor === 0n) {
      const count = a.count / divisor;
      const counts = this.#multiplesOf(divisor).times(count);
      const theorem = law('lp_divide_count', [u, m, ...sides(counts.lhs)], counts);
      return { unit: a.unit, count, theorem };
    }
    const unit = a.unit / divisor;
    const units = this.#unitProduct(divisor, unit);
    return {
      unit,
      count: a.count,
      theorem: law('lp_divide_unit', [u, m, ...sides(units.lhs)], units),
    };
  }

  #inOneUnit(a: Weight, b: Weight): Computed<Weight>[] {
    const unit = gcd(a.unit, b.unit);
    return [this.#inUnit(a, unit), this.#inUnit(b, unit)];
  }

  /** `⊢ a = b`, where the unit of `b` is the given divisor of that of `a`. */
  #inUnit(a: Weight, unit: bigint): Computed<Weight> {
    const known = a.results?.get(unit);
    if (known) return known;
    if (a.unit === unit) return remember(a, unit, a, reflexivity(a.term));
    const ratio = a.unit / unit;
    const units = this.#unitProduct(ratio, unit);
    const counts = this.#multiplesOf(ratio).times(a.count);
    const value = this.weight(unit, a.count * ratio, counts.rhs);
    const terms = [
      right(counts.lhs),
      left(a.term),
      right(a.term),
      left(value.term),
      right(value.term),
    ];
    return remember(a, unit, value, this.#context.law('lp_weight_unit', terms, units, counts));
  }

  /** `⊢ ratio * unit = u`, made of the terms that the weights have, so that they compare at once. */
  #unitProduct(ratio: bigint, unit: bigint): Theorem {
    const { digits, products } = this.#unit(unit);
    let product = products.get(ratio);
    if (!product) {
      product = this.#context.binary.multiply(this.#multiplesOf(ratio).factor, digits);
      product = transitivity(product, reflexivity(this.#unit(ratio * unit).digits));
      products.set(ratio, product);
    }
    return product;
  }

  #unit(value: bigint): Unit {
    let unit = this.#units.get(value);
    if (!unit) {
      unit = {
        digits: this.#context.binary.digits(value),
        weights: new Map(),
        products: new Map(),
      };
      this.#units.set(value, unit);
    }
    return unit;
  }

  #multiplesOf(factor: bigint): Multiples {
    let multiples = this.#multiples.get(factor);
    if (!multiples) {
      const { binary, law } = this.#context;
      this.#multiples.set(factor, (multiples = new Multiples(binary, law, binary.digits(factor))));
    }
    return multiples;
  }
}
