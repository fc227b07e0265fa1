// Floating-point and interval arithmetic, with a theorem for every result.
import { failure, functionType, instance, transitivity } from '../../kernel/index.ts';
import type { Term, Theorem } from '../../kernel/index.ts';
import { binary, libraryTerm } from '../../logic/arithmetic/schemas.ts';
import { applyBinary, symmetry } from '../../logic/rules/index.ts';
import { left, stripApplication } from '../../logic/terms/shapes.ts';
import { libraryConstant, libraryType } from '../../logic/theory/library.ts';
import type { Theory } from '../../logic/theory/theory.ts';
import { ResultCache } from './cache.ts';
import type { Direction, Float, Rounded } from './floats/float.ts';
import { divide, squareRoot } from './floats/inverses.ts';
import { floatsOf, type Floats } from './floats/operations.ts';
import {
  absoluteInterval,
  addIntervals,
  invertInterval,
  negateInterval,
  powerInterval,
  rootInterval,
  roundInterval,
  signInterval,
  subtractIntervals,
} from './interval-operations.ts';
import { divideIntervals, multiplyIntervals } from './interval-products.ts';
import { enclosure, holdsZero, type Enclosure, type Interval } from './interval.ts';

type Operation = (floats: Floats, a: Interval, b: Interval, digits: number) => Enclosure;

/** The cache's names for the operations. The power `n` is `POWER + n`. */
const [ADD, SUBTRACT, MULTIPLY, DIVIDE, INVERT, ROOT, POWER] = [0, 1, 2, 3, 4, 5, 6];

/**
 * `digits` is the most digits of base 100 that a result's mantissa may have. A result is the exact
 * one, rounded once in the direction asked, or outward for an interval.
 */
export class Arithmetic {
  readonly theory: Theory;
  readonly zero: Float;
  readonly #floats: Floats;
  readonly #cache: ResultCache | null;
  readonly #pair: Term;
  readonly #unit: Interval;

  constructor(theory: Theory, { cache = true }: { cache?: boolean } = {}) {
    this.theory = theory;
    this.#floats = floatsOf(theory);
    this.zero = this.#floats.zero;
    this.#cache = cache ? new ResultCache() : null;
    const real = this.zero.term.type;
    const pair = functionType(real, functionType(real, libraryType(theory, 'prod', [real, real])));
    this.#pair = instance(libraryConstant(theory, ','), pair);
    this.#unit = this.interval(this.#floats.one.value, this.#floats.one.value);
  }

  /** `mantissa * 100 ** exponent` */
  float(mantissa: bigint, exponent: number): Float {
    return this.#floats.float(mantissa, exponent);
  }

  /** Exactly the decimal that `String(x)` shows. */
  fromNumber(x: number): Float {
    if (!Number.isFinite(x)) throw failure`${x} is not a real number`;
    const [written, power = '0'] = String(x).split('e');
    const [whole, fraction = ''] = written.split('.');
    const tens = Number(power) - fraction.length;
    return this.float(BigInt(whole + fraction + (tens % 2 === 0 ? '' : '0')), Math.floor(tens / 2));
  }

  interval(lo: Float, hi: Float): Interval {
    return { lo, hi, term: binary(this.#pair, lo.term, hi.term) };
  }

  /** `⊢ a <= b`, or null if that is false. */
  lessOrEqual(a: Float, b: Float): Theorem | null {
    return this.#floats.lessOrEqual(a, b);
  }

  /** `⊢ a < b`, or null if that is false. */
  less(a: Float, b: Float): Theorem | null {
    return this.#floats.less(a, b);
  }

  addFloats(a: Float, b: Float, digits: number, direction: Direction): Rounded {
    return this.#floats.add(a, b, digits, direction);
  }

  subtractFloats(a: Float, b: Float, digits: number, direction: Direction): Rounded {
    return this.#floats.subtract(a, b, digits, direction);
  }

  multiplyFloats(a: Float, b: Float, digits: number, direction: Direction): Rounded {
    return this.#floats.multiply(a, b, digits, direction);
  }

  /** Fails if `b` is zero. */
  divideFloats(a: Float, b: Float, digits: number, direction: Direction): Rounded {
    return divide(this.#floats, a, b, digits, direction);
  }

  sqrtFloat(a: Float, digits: number, direction: Direction): Rounded {
    return squareRoot(this.#floats, a, digits, direction);
  }

  /** `⊢ interval_arith t I`, for `&n` or `#1.25`. Null for any other term. */
  literal(term: Term, digits: number): Enclosure | null {
    const floats = this.#floats;
    const between = (equal: Theorem, bound: (direction: Direction) => Rounded): Enclosure => {
      const [lo, hi] = [bound('down'), bound('up')];
      const terms = [term, equal.lhs, lo.value.term, hi.value.term];
      const theorem = floats.law('interval_between', terms, equal, lo.theorem, hi.theorem);
      return enclosure(lo.value, hi.value, theorem);
    };
    if (term.kind !== 'app') return null;
    if (term.fn === floats.embed) {
      const n = floats.fromNumeral(term.arg);
      return n && between(n.theorem, (direction) => floats.round(n.value, digits, direction));
    }
    const [head, numerals] = stripApplication(term);
    if (head !== libraryTerm(this.theory, 'DECIMAL') || numerals.length !== 2) return null;
    const [x, y] = numerals.map((numeral) => floats.fromNumeral(numeral));
    if (!x || !y || y.value.sign === 0) return null;
    const quotient = applyBinary(libraryTerm(this.theory, 'real_div'), x.theorem, y.theorem);
    const equal = transitivity(quotient, symmetry(floats.law('DECIMAL', numerals)));
    return between(equal, (direction) => divide(floats, x.value, y.value, digits, direction));
  }

  /** `⊢ maps_into2 real_add a b K` */
  add(a: Interval, b: Interval, digits: number): Enclosure {
    return this.#cached(ADD, addIntervals, a, b, digits);
  }

  /** `⊢ maps_into2 real_sub a b K` */
  subtract(a: Interval, b: Interval, digits: number): Enclosure {
    return this.#cached(SUBTRACT, subtractIntervals, a, b, digits);
  }

  /** `⊢ maps_into2 real_mul a b K` */
  multiply(a: Interval, b: Interval, digits: number): Enclosure {
    return this.#cached(MULTIPLY, multiplyIntervals, a, b, digits);
  }

  /** `⊢ maps_into2 real_div a b K`, or null if `b` holds zero. */
  divide(a: Interval, b: Interval, digits: number): Enclosure | null {
    return holdsZero(b) ? null : this.#cached(DIVIDE, divideIntervals, a, b, digits);
  }

  /** `⊢ maps_into real_inv a J`, or null if `a` holds zero. */
  invert(a: Interval, digits: number): Enclosure | null {
    return holdsZero(a) ? null : this.#cached(INVERT, invertInterval, this.#unit, a, digits);
  }

  /** `⊢ maps_into real_neg a J` */
  negate(a: Interval): Enclosure {
    return negateInterval(this.#floats, a);
  }

  /** `⊢ maps_into real_abs a J` */
  abs(a: Interval): Enclosure {
    return absoluteInterval(this.#floats, a);
  }

  /** `⊢ maps_into real_sgn a J` */
  sign(a: Interval): Enclosure {
    return signInterval(this.#floats, a);
  }

  /** `⊢ maps_into sqrt a J`, for any interval: the root is an odd function. */
  sqrt(a: Interval, digits: number): Enclosure {
    return this.#cached(ROOT, (floats) => rootInterval(floats, a, digits), a, a, digits);
  }

  /** `⊢ maps_into (to_power n) a J` */
  power(a: Interval, n: number, digits: number): Enclosure {
    if (!Number.isSafeInteger(n) || n < 0) throw failure`${n} cannot be the exponent of a power`;
    return this.#cached(POWER + n, (floats) => powerInterval(floats, a, n, digits), a, a, digits);
  }

  /** `⊢ maps_into I a J` */
  round(a: Interval, digits: number): Enclosure {
    return roundInterval(this.#floats, a, digits);
  }

  /** From `⊢ maps_into f a J` and `⊢ interval_arith x a`, derive `⊢ interval_arith (f x) J`. So for two. */
  applyFact({ interval, theorem }: Enclosure, x: Enclosure, y?: Enclosure): Enclosure {
    const { law } = this.#floats;
    const terms = stripApplication(theorem.conclusion)[1];
    const operands = y ? [x.theorem, y.theorem] : [x.theorem];
    for (const operand of operands) terms.push(left(operand.conclusion));
    const name = y ? 'maps_into2_apply' : 'maps_into_apply';
    return { interval, theorem: law(name, terms, theorem, ...operands) };
  }

  #cached(name: number, operation: Operation, a: Interval, b: Interval, digits: number): Enclosure {
    if (!this.#cache) return operation(this.#floats, a, b, digits);
    return this.#cache.result(name, operation, this.#floats, a, b, digits);
  }
}
