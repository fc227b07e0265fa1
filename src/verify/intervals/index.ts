// Intervals for the elementary functions, and for terms that are built from them.
import { failure, type Term, type Theorem } from '../../kernel/index.ts';
import { tick } from '../../logic/budget.ts';
import { left, right } from '../../logic/terms/shapes.ts';
import {
  compareFloats,
  toNumber,
  type Arithmetic,
  type Direction,
  type Enclosure,
  type Float,
  type Interval,
  type Rounded,
} from '../arithmetic/index.ts';
import { Calculator, subjectOf, type ElementaryName } from './calculator.ts';
import { Cells } from './cells.ts';
import { inDecimals } from './decimals.ts';
import { DomainFailure, Evaluator, type Known } from './evaluator.ts';
import { Series } from './series.ts';
import { greatestSize, lengthOf, missingDigits } from './sizes.ts';
import { Waves } from './waves.ts';

export type { ElementaryName };

const GREATEST_EXPONENT_SIZE = 5;
/** A value that is zero never gets a significant digit, so the search for one must end. */
const MOST_BLIND_DIGITS = 64;
const MOST_EXTRA_DIGITS = 256;
const MOST_DECIMALS = 1000;

export class Intervals {
  readonly arithmetic: Arithmetic;
  private readonly calculator: Calculator;
  private readonly series: Series;
  private readonly cells: Cells;
  private readonly waves: Waves;
  private readonly evaluator: Evaluator;
  /** The two ends of a single point need the same sum. */
  private latest: { name: string; x: Float; digits: number; value: Enclosure } | null = null;

  constructor(arithmetic: Arithmetic) {
    this.arithmetic = arithmetic;
    this.calculator = new Calculator(arithmetic);
    this.series = new Series(this.calculator);
    this.cells = new Cells(this.calculator, this.series);
    this.waves = new Waves(this.calculator, this.series, this.bound.bind(this));
    this.evaluator = new Evaluator(this.calculator, {
      pi: (digits) => this.series.pi(digits),
      apply: (name, x, digits) => {
        const fact = this.elementary(name, x.interval, digits);
        return fact && arithmetic.applyFact(fact, x);
      },
    });
  }

  /** `⊢ maps_into f a J`. Null if `a` leaves the domain of `f`, or is absurdly large. */
  elementary(name: ElementaryName, a: Interval, digits: number): Enclosure | null {
    const { arithmetic, calculator } = this;
    switch (name) {
      case 'sin':
      case 'cos':
        return this.waves.enclose(name, a, digits);
      case 'atn':
        return this.byEnds(name, a, digits);
      case 'exp':
        return greatestSize(a) > GREATEST_EXPONENT_SIZE ? null : this.byEnds(name, a, digits);
      case 'log': {
        const positive = arithmetic.less(arithmetic.zero, a.lo);
        return positive && this.byEnds(name, a, digits, positive);
      }
    }
    const fromLeft = compareFloats(a.lo, arithmetic.float(-1n, 0));
    if (fromLeft < 0 || compareFloats(a.hi, arithmetic.float(1n, 0)) > 0) return null;
    // Elsewhere every occurrence of the argument in the formula pulls the same way.
    if (name === 'asn' ? a.lo.mantissa * a.hi.mantissa < 0n : fromLeft === 0)
      return this.byEnds(name, a, digits);
    const x = calculator.anywhereIn(a);
    return calculator.everywhere(calculator.constant(name), x, this.arc(name, x, digits));
  }

  /** `⊢ interval_arith term J`, working with `digits` digits. `known` encloses the variables. */
  evaluate(term: Term, digits: number, known?: Known): Enclosure {
    return this.evaluator.evaluate(term, digits, known);
  }

  /** Encloses a constant term, working with as many digits as it takes to fix `digits` of them. */
  enclose(term: Term, digits: number): Enclosure {
    for (let extra = 2; ;) {
      tick();
      let missing = Infinity;
      try {
        const value = this.evaluate(term, digits + extra);
        missing = missingDigits(value.interval, digits);
        const limit = missing === Infinity ? MOST_BLIND_DIGITS : MOST_EXTRA_DIGITS;
        if (missing === 0 || extra >= limit) return this.calculator.round(value, digits);
      } catch (error) {
        if (!(error instanceof DomainFailure) || extra >= MOST_BLIND_DIGITS) throw error;
      }
      extra += missing === Infinity ? extra : missing + 1;
    }
  }

  /** `⊢ #3.14159 <= pi /\ pi <= #3.1416`, for a constant term and its significant digits. */
  decimalEnclosure(term: Term, decimalDigits: number): Theorem {
    if (!Number.isInteger(decimalDigits) || decimalDigits < 1 || decimalDigits > MOST_DECIMALS)
      throw failure`the number of digits must be between 1 and ${MOST_DECIMALS}`;
    const value = this.enclose(term, Math.ceil(decimalDigits / 2) + 3);
    return inDecimals(this.evaluator, value, decimalDigits);
  }

  private byEnds(
    name: ElementaryName,
    a: Interval,
    digits: number,
    ...domain: Theorem[]
  ): Enclosure {
    const least = this.bound(name, name === 'acs' ? a.hi : a.lo, digits, 'down');
    const most = this.bound(name, name === 'acs' ? a.lo : a.hi, digits, 'up');
    const terms = [a.lo.term, a.hi.term, least.value.term, most.value.term];
    return {
      interval: this.arithmetic.interval(least.value, most.value),
      theorem: this.calculator.law(`${name}_ends`, terms, least.theorem, most.theorem, ...domain),
    };
  }

  /** `⊢ f x <= value`, or `⊢ value <= f x` */
  private bound(name: ElementaryName, x: Float, digits: number, direction: Direction): Rounded {
    const { calculator } = this;
    if (name === 'asn' || name === 'acs')
      return calculator.end(this.arc(name, calculator.point(x), digits), direction);
    const tabled = this.cells.bound(name, x, digits, direction);
    if (tabled) return tabled;
    let { latest } = this;
    if (latest?.name !== name || latest.digits !== digits || compareFloats(latest.x, x) !== 0) {
      const value = calculator.round(this.series.atPoint(name, x, digits), digits);
      this.latest = latest = { name, x, digits, value };
    }
    return calculator.end(latest.value, direction);
  }

  /** Encloses `asn x` or `acs x` through the arctangent. */
  private arc(name: 'asn' | 'acs', x: Enclosure, digits: number): Enclosure {
    const { arithmetic, calculator, evaluator } = this;
    const { lo, hi } = x.interval;
    const terms = [subjectOf(x)];
    const working = digits + 1;
    if (name === 'acs' && compareFloats(lo, arithmetic.float(-1n, 0)) === 0) {
      const equal = calculator.law('acs_by_asn', terms);
      return calculator.round(evaluator.byFormula(equal, working, x), digits);
    }
    // Near 1 the square must be exact, for its leading digits cancel.
    const isSteep = name === 'asn' && Math.max(-toNumber(lo), toNumber(hi)) > 0.7;
    const exact = Math.max(working, isSteep ? 2 * Math.max(lengthOf(lo), lengthOf(hi)) : 0);
    const lemma = `${name}_by_atn`;
    let statement = calculator.law(lemma, terms).conclusion;
    const positives: Enclosure[] = [];
    const premises = (name === 'asn' ? [false] : [true, false]).map((isStrict) => {
      const value = evaluator.evaluateWith(right(left(statement)), exact, x);
      statement = right(statement);
      positives.push(calculator.round(value, working));
      return (
        isStrict
          ? calculator.positive(value)
          : calculator.order(calculator.point(arithmetic.zero), value)
      )!;
    });
    const equal = calculator.law(lemma, terms, ...premises);
    return calculator.round(evaluator.byFormula(equal, working, x, ...positives), digits);
  }
}
