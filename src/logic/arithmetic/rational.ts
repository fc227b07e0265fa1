// Exact fractions, for the searches and for the values of literals. Nothing here is trusted.

const LONG = 1n << 128n;

/** Lehmer's method: a short pair with the same divisors, by Euclid's steps on the leading bits. */
function shortened(first: bigint, second: bigint): [bigint, bigint] {
  let shift = BigInt(4 * first.toString(16).length);
  while (second > LONG) {
    while (first >> shift === 0n) shift -= 48n;
    shift += BigInt(Math.ceil(Math.log2(Number(first >> shift))) - 48);
    let [x, y] = [Number(first >> shift), Number(second >> shift)];
    let [a, b, c, d] = [1, 0, 0, 1];
    while (y + c > 0 && y + d > 0) {
      const quotient = Math.floor((x + a) / (y + c));
      if (quotient !== Math.floor((x + b) / (y + d))) break;
      [a, b, c, d, x, y] = [c, d, a - quotient * c, b - quotient * d, y, x - quotient * y];
    }
    [first, second] =
      b === 0
        ? [second, first % second]
        : [BigInt(a) * first + BigInt(b) * second, BigInt(c) * first + BigInt(d) * second];
  }
  return [first, second];
}

export function gcd(first: bigint, second: bigint): bigint {
  if (second > LONG) [first, second] = shortened(second, ((first % second) + second) % second);
  while (second !== 0n) {
    const remainder = first % second;
    first = second;
    second = remainder;
  }
  return first < 0n ? -first : first;
}

export const lcm = (first: bigint, second: bigint): bigint => (first / gcd(first, second)) * second;

/** In lowest terms, with a positive denominator. */
export class Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;

  constructor(numerator: bigint, denominator = 1n) {
    const common =
      denominator === 1n ? 1n : gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
    this.numerator = common === 1n ? numerator : numerator / common;
    this.denominator = common === 1n ? denominator : denominator / common;
  }

  get sign(): number {
    return this.numerator > 0n ? 1 : this.numerator < 0n ? -1 : 0;
  }

  get isInteger(): boolean {
    return this.denominator === 1n;
  }

  get isOne(): boolean {
    return this.numerator === 1n && this.denominator === 1n;
  }

  plus(other: Rational): Rational {
    if (other.numerator === 0n) return this;
    if (this.denominator === other.denominator)
      return new Rational(this.numerator + other.numerator, this.denominator);
    return new Rational(
      this.numerator * other.denominator + other.numerator * this.denominator,
      this.denominator * other.denominator,
    );
  }

  minus(other: Rational): Rational {
    return other.numerator === 0n ? this : this.plus(other.negated());
  }

  times(other: Rational): Rational {
    if (this.numerator === 0n) return this;
    return new Rational(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  over(other: Rational): Rational {
    return new Rational(this.numerator * other.denominator, this.denominator * other.numerator);
  }

  negated(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  abs(): Rational {
    return this.numerator < 0n ? this.negated() : this;
  }

  floor(): bigint {
    const truncated = this.numerator / this.denominator;
    return this.numerator < 0n && !this.isInteger ? truncated - 1n : truncated;
  }

  /** Negative, zero or positive, as `this - other` is. */
  compare(other: Rational): number {
    const alike = this.denominator === other.denominator;
    const first = alike ? this.numerator : this.numerator * other.denominator;
    const second = alike ? other.numerator : other.numerator * this.denominator;
    return first < second ? -1 : first > second ? 1 : 0;
  }

  toString(): string {
    return this.isInteger ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }
}

export const ZERO = new Rational(0n);
export const ONE = new Rational(1n);

/** Coprime integers in the same proportion and with the same signs. Not all values may be zero. */
export function coprimeMultiples(values: readonly Rational[]): bigint[] {
  const scale = values.reduce((common, { denominator }) => lcm(common, denominator), 1n);
  const integers = values.map(({ numerator, denominator }) => numerator * (scale / denominator));
  const common = integers.reduce(gcd, 0n);
  return common === 1n ? integers : integers.map((integer) => integer / common);
}
