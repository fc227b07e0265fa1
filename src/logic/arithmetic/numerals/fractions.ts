// The rational literals of the reals: a signed literal, or `a / &n` in lowest terms.
import { reflexivity, transitivity, type Term, type Theorem } from '../../../kernel/index.ts';
import { applyBinary, modusPonens, symmetry } from '../../rules/index.ts';
import { headOf, left, sides } from '../../terms/shapes.ts';
import type { Theory } from '../../theory/theory.ts';
import { Rational } from '../rational.ts';
import { binary, libraryLaws, libraryTerm, type Laws, type Schema } from '../schemas.ts';
import { SignedArithmetic } from './signed.ts';

const LAWS = ['whole', 'proper', 'add', 'mul', 'positive'] as const;

export class FractionArithmetic {
  readonly #signed: SignedArithmetic;
  readonly #plus: Term;
  readonly #divide: Term;
  readonly #laws: Laws<(typeof LAWS)[number]>;

  constructor(theory: Theory) {
    this.#signed = new SignedArithmetic(theory, 'real');
    this.#plus = libraryTerm(theory, 'real_add');
    this.#divide = libraryTerm(theory, 'real_div');
    this.#laws = libraryLaws(theory, 'real_fraction', LAWS);
  }

  literal({ numerator, denominator }: Rational): Term {
    const above = this.#signed.literal(numerator);
    return denominator === 1n
      ? above
      : binary(this.#divide, above, this.#signed.literal(denominator));
  }

  /** Null unless the term is just what `literal` gives. */
  valueOf(term: Term): Rational | null {
    const whole = this.#signed.valueOf(term);
    if (whole !== null) return new Rational(whole);
    if (term.kind !== 'app' || term.fn.kind !== 'app' || term.fn.fn !== this.#divide) return null;
    const [above, below] = sides(term).map((side) => this.#signed.valueOf(side));
    if (above === null || below === null || below < 2n) return null;
    const value = new Rational(above, below);
    return value.denominator === below ? value : null;
  }

  /** `⊢ x + y = z` */
  add(x: Rational, y: Rational): Theorem {
    if (x.isInteger && y.isInteger) return this.#signed.add(x.numerator, y.numerator);
    return this.#crossMultiply(this.#laws.add, [x, y, x.plus(y)]);
  }

  /** `⊢ x * y = z` */
  multiply(x: Rational, y: Rational): Theorem {
    if (x.isInteger && y.isInteger) return this.#signed.multiply(x.numerator, y.numerator);
    return this.#crossMultiply(this.#laws.mul, [x, y, x.times(y)]);
  }

  /** `⊢ &0 < x`, which must be true. */
  positive(x: Rational): Theorem {
    const above = this.#signed.positive(x.numerator);
    if (x.isInteger) return above;
    return this.#laws.positive(sides(this.literal(x)), above, this.#signed.positive(x.denominator));
  }

  /** The law takes each value as a ratio, and then an equation between integers. */
  #crossMultiply(law: Schema, values: readonly Rational[]): Theorem {
    const terms = values.flatMap((value) => [
      this.literal(value),
      this.#signed.literal(value.numerator),
      this.#signed.literal(value.denominator),
    ]);
    const conditional = law(terms, ...values.map((value) => this.#asRatio(value)));
    const [first, second] = sides(left(conditional.conclusion)).map((side) => this.#evaluate(side));
    return modusPonens(conditional, transitivity(first, symmetry(second)));
  }

  /** `⊢ &0 < b /\ b * x = a`, where `x` is `a / b`. */
  #asRatio(x: Rational): Theorem {
    const literal = this.literal(x);
    return x.isInteger
      ? this.#laws.whole([literal])
      : this.#laws.proper(sides(literal), this.#signed.positive(x.denominator));
  }

  /** The value of sums and products of signed literals. */
  #evaluate(term: Term): Theorem {
    const signed = this.#signed;
    if (signed.valueOf(term) !== null) return reflexivity(term);
    const [first, second] = sides(term).map((side) => this.#evaluate(side));
    const [a, b] = [signed.valueOf(first.rhs)!, signed.valueOf(second.rhs)!];
    const operator = headOf(term);
    const result = operator === this.#plus ? signed.add(a, b) : signed.multiply(a, b);
    return transitivity(applyBinary(operator, first, second), result);
  }
}
