// The elementary functions at any precision: reduce the argument, then sum a series.
import { failure } from '../../kernel/index.ts';
import { tick } from '../../logic/budget.ts';
import { left, right } from '../../logic/terms/shapes.ts';
import { toNumber, type Enclosure, type Float } from '../arithmetic/index.ts';
import { subjectOf, type Calculator, type ElementaryName, type SeriesName } from './calculator.ts';
import { Evaluator, type Functions } from './evaluator.ts';
import { Coefficients, Expansion, Indices, REMAINDER_DIGITS } from './expansion.ts';
import { missingDigits, sizeOf, turnsIn } from './sizes.ts';

/** Where each series is summed, and the theorems that give the first coefficients at its centre. */
const SERIES = {
  atn: { centre: 0, region: [-0.25, 0.25], values: ['ATN_0'] },
  exp: { centre: 0, region: [-0.25, 0.25], values: ['REAL_EXP_0'] },
  log: { centre: 1, region: [0.75, 1.25], values: ['LOG_1'] },
  sin: { centre: 0, region: [-1, 1], values: ['SIN_0', 'COS_0'] },
  cos: { centre: 0, region: [-1, 1], values: ['SIN_0', 'COS_0'] },
} as const;

const GUARD_DIGITS = 2;

export class Series implements Functions {
  readonly evaluator: Evaluator;
  readonly indices: Indices;
  private readonly calculator: Calculator;
  private readonly regions = new Map<SeriesName, Coefficients>();
  private readonly expansions = new Map<string, Expansion>();
  private bestPi: Enclosure | null = null;

  constructor(calculator: Calculator) {
    this.calculator = calculator;
    this.evaluator = new Evaluator(calculator, this);
    this.indices = new Indices(this.evaluator);
  }

  /** Encloses `f x` in an interval that fixes `digits` digits. Its ends may have more. */
  atPoint(name: SeriesName, x: Float, digits: number): Enclosure {
    const point = this.calculator.point(x);
    // Halving and the removal of turns cancel as many digits as the argument has before the point.
    const cancelled = name === 'atn' ? 0 : name === 'log' ? 1 : Math.max(0, Math.round(sizeOf(x)));
    for (let working = digits + GUARD_DIGITS + cancelled; ;) {
      const value = this.apply(name, point, working);
      const missing = missingDigits(value.interval, digits);
      if (missing === 0) return value;
      working += Math.min(working, missing + 1);
    }
  }

  pi(digits: number): Enclosure {
    if (!this.bestPi || missingDigits(this.bestPi.interval, digits) > 0)
      this.bestPi = this.machin(digits + GUARD_DIGITS + 1);
    return this.calculator.round(this.bestPi, digits);
  }

  /** For a narrow interval in the function's domain, working with `digits` digits throughout. */
  apply(name: ElementaryName, x: Enclosure, digits: number): Enclosure {
    tick();
    if (name === 'asn' || name === 'acs') throw failure`${name} has no series of its own`;
    const { calculator, evaluator } = this;
    const subject = subjectOf(x);
    const [lo, hi] = [toNumber(x.interval.lo), toNumber(x.interval.hi)];
    if (name === 'sin' || name === 'cos') {
      const middle = (lo + hi) / 2;
      if (Math.abs(middle) <= 0.8) return this.expansion(name, digits).sum(x, digits);
      if (Math.abs(middle) <= 4) {
        const lemma = `${name}_by_quarter_${middle > 0 ? 'down' : 'up'}`;
        return evaluator.byFormula(calculator.law(lemma, [subject]), digits, x);
      }
      const turns = calculator.wholeNumber(turnsIn(x.interval.lo, 2n, this.pi(digits).interval.lo));
      const equal = calculator.law(`${name}_by_turns`, [subject, ...turns]);
      return evaluator.byFormula(equal, digits, x);
    }
    // A halving costs a few products, and saves more terms the more digits there are.
    const radius = 0.24 / 2 ** Math.floor(Math.sqrt(digits) / 2);
    const { centre } = SERIES[name];
    if (centre - lo <= radius && hi - centre <= radius)
      return this.expansion(name, digits).sum(x, digits);
    const domain = name === 'log' ? [calculator.positive(x)!] : [];
    const equal = calculator.law(`${name}_by_halving`, [subject], ...domain);
    return evaluator.byFormula(equal, digits, x);
  }

  /** Bounds that hold for any argument. */
  rough(name: 'atn' | 'sin' | 'cos', x: Enclosure): Enclosure {
    return this.evaluator.between(this.calculator.law(`${name}_rough`, [subjectOf(x)]));
  }

  private machin(digits: number): Enclosure {
    const formula = this.calculator.law('pi_by_atn', []);
    const difference = right(formula.conclusion);
    // Halving would make the short argument 0.2 a long one, so the series is summed as it stands.
    const angles = [left(difference), right(difference)].map((multiple) => {
      const slope = this.evaluator.evaluate(right(right(multiple)), digits);
      return this.expansion('atn', digits).sum(slope, digits);
    });
    return this.evaluator.byFormula(formula, digits, ...angles);
  }

  private expansion(name: SeriesName, digits: number): Expansion {
    const key = `${name} ${digits}`;
    let expansion = this.expansions.get(key);
    if (!expansion) {
      const { calculator, evaluator } = this;
      const values = SERIES[name].values.map((lemma) =>
        evaluator.byFormula(calculator.law(lemma, []), digits),
      );
      const at = evaluator.evaluate(right(subjectOf(values[0])), digits);
      const centre = new Coefficients(this, name, at, digits, values);
      this.expansions.set(key, (expansion = new Expansion(calculator, centre, this.region(name))));
    }
    return expansion;
  }

  private region(name: SeriesName): Coefficients {
    let region = this.regions.get(name);
    if (!region) {
      const { arithmetic } = this.calculator;
      const [lo, hi] = SERIES[name].region.map((end) => arithmetic.fromNumber(end));
      const x = this.calculator.anywhereIn(arithmetic.interval(lo, hi));
      region = new Coefficients(this, name, x, REMAINDER_DIGITS, this.roughValues(name, x));
      this.regions.set(name, region);
    }
    return region;
  }

  private roughValues(name: SeriesName, x: Enclosure): Enclosure[] {
    if (name === 'log') return [];
    if (name === 'atn') return [this.rough(name, x)];
    if (name !== 'exp') return [this.rough('sin', x), this.rough('cos', x)];
    const { calculator, evaluator } = this;
    const limit = right(left(calculator.law('exp_rough', [calculator.x]).conclusion));
    const small = calculator.order(x, evaluator.evaluate(limit, REMAINDER_DIGITS))!;
    return [evaluator.between(calculator.law('exp_rough', [calculator.x], small))];
  }
}
