// Sine and cosine on an interval, which may hold crests and troughs.
import { apply, type Term, type Theorem } from '../../kernel/index.ts';
import { binary } from '../../logic/arithmetic/schemas.ts';
import { numeral } from '../../logic/terms/numerals.ts';
import { left, right } from '../../logic/terms/shapes.ts';
import {
  compareFloats,
  toNumber,
  type Direction,
  type Enclosure,
  type Float,
  type Interval,
  type Rounded,
} from '../arithmetic/index.ts';
import type { Calculator } from './calculator.ts';
import type { Series } from './series.ts';
import { greatestSize, turnsIn } from './sizes.ts';

type WaveName = 'sin' | 'cos';
export type PointBound = (name: WaveName, x: Float, digits: number, to: Direction) => Rounded;

/** A crest `p`, and the points around it where the wave turns. */
interface Crest {
  readonly theorem: Theorem;
  readonly troughBefore: Enclosure;
  readonly top: Enclosure;
  readonly troughAfter: Enclosure;
  readonly nextTop: Enclosure;
}

const GREATEST_SIZE = 60;

export class Waves {
  private readonly calculator: Calculator;
  private readonly series: Series;
  private readonly pointBound: PointBound;
  private readonly crests = new Map<string, Crest>();

  constructor(calculator: Calculator, series: Series, pointBound: PointBound) {
    this.calculator = calculator;
    this.series = series;
    this.pointBound = pointBound;
  }

  /** `⊢ maps_into f a J` */
  enclose(name: WaveName, a: Interval, digits: number): Enclosure | null {
    const size = greatestSize(a);
    if (toNumber(a.hi) - toNumber(a.lo) > 7 + 100 ** size * 1e-15) return this.whole(name, a);
    if (size > GREATEST_SIZE) return null;
    // A wave is flat where it turns, so a point that is misjudged at this precision costs nothing.
    const working = digits + 2 + Math.max(0, Math.ceil(size));
    const turns = turnsIn(a.lo, name === 'sin' ? -1n : 0n, this.series.pi(working).interval.lo);
    const before = this.crest(name, turns, working);
    const after = this.crest(name, turns + 1n, working);
    const bound = (x: Float, to: Direction): Rounded => this.bound(name, x, digits, to);
    const holds = (from: Enclosure, to: Enclosure): boolean =>
      compareFloats(from.interval.hi, a.lo) <= 0 && compareFloats(a.hi, to.interval.lo) <= 0;
    const { calculator } = this;
    const conclude = (
      lemma: string,
      [crest, from, to]: [Crest, Enclosure, Enclosure],
      [lo, hi]: Float[],
      ...bounds: Theorem[]
    ): Enclosure => ({
      interval: calculator.arithmetic.interval(lo, hi),
      theorem: calculator.law(
        lemma,
        [...sidesOf(crest.theorem), a.lo.term, a.hi.term, lo.term, hi.term],
        crest.theorem,
        calculator.order(from, calculator.point(a.lo))!,
        calculator.order(calculator.point(a.hi), to)!,
        ...bounds,
      ),
    });
    const monotone = (lemma: string, span: [Crest, Enclosure, Enclosure], ends: Float[]) => {
      const [least, most] = [bound(ends[0], 'down'), bound(ends[1], 'up')];
      return conclude(lemma, span, [least.value, most.value], least.theorem, most.theorem);
    };
    if (holds(before.top, before.troughAfter))
      return monotone('wave_falling', [before, before.top, before.troughAfter], [a.hi, a.lo]);
    if (holds(after.troughBefore, after.top))
      return monotone('wave_rising', [after, after.troughBefore, after.top], [a.lo, a.hi]);
    if (holds(before.top, before.nextTop)) {
      const { value, theorems } = this.common(bound(a.lo, 'up'), bound(a.hi, 'up'), 'up');
      const bottom = this.extreme('down');
      const span: [Crest, Enclosure, Enclosure] = [before, before.top, before.nextTop];
      return conclude('wave_valley', span, [bottom.value, value], ...theorems, bottom.theorem);
    }
    const hill = [before, after].find((crest) => holds(crest.troughBefore, crest.troughAfter));
    if (!hill) return this.whole(name, a);
    const { value, theorems } = this.common(bound(a.lo, 'down'), bound(a.hi, 'down'), 'down');
    const top = this.extreme('up');
    const span: [Crest, Enclosure, Enclosure] = [hill, hill.troughBefore, hill.troughAfter];
    return conclude('wave_hill', span, [value, top.value], ...theorems, top.theorem);
  }

  private whole(name: WaveName, a: Interval): Enclosure {
    const x = this.calculator.anywhereIn(a);
    return this.calculator.everywhere(
      this.calculator.constant(name),
      x,
      this.series.rough(name, x),
    );
  }

  /** A bound that rounding has not pushed beyond -1 or 1. */
  private bound(name: WaveName, x: Float, digits: number, direction: Direction): Rounded {
    const bound = this.pointBound(name, x, digits, direction);
    const limit = this.calculator.arithmetic.float(direction === 'up' ? 1n : -1n, 0);
    if (compareFloats(bound.value, limit) * Number(limit.mantissa) <= 0) return bound;
    return this.calculator.end(this.series.rough(name, this.calculator.point(x)), direction);
  }

  /** `⊢ &1 <= u` or `⊢ l <= -- &1` */
  private extreme(direction: Direction): Rounded {
    const one = this.natural(1n);
    const term = direction === 'up' ? one : apply(this.calculator.constant('real_neg'), one);
    return this.calculator.end(this.series.evaluator.evaluate(term, 1), direction);
  }

  private natural(n: bigint): Term {
    return apply(this.calculator.constant('real_of_num'), numeral(this.calculator.theory, n));
  }

  /** The weaker of two bounds, as a bound on both subjects. */
  private common(
    first: Rounded,
    second: Rounded,
    direction: Direction,
  ): { value: Float; theorems: Theorem[] } {
    const { calculator } = this;
    const isUp = direction === 'up';
    const { value } = compareFloats(first.value, second.value) > 0 === isUp ? first : second;
    const theorems = [first, second].map(({ value: own, theorem }) => {
      const [from, to] = sidesOf(theorem);
      if (isUp) {
        const gap = calculator.arithmetic.lessOrEqual(own, value)!;
        return calculator.law('enclosure_chain', [from, to, value.term], theorem, gap);
      }
      const gap = calculator.arithmetic.lessOrEqual(value, own)!;
      return calculator.law('enclosure_chain', [value.term, from, to], gap, theorem);
    });
    return { value, theorems };
  }

  private crest(name: WaveName, turns: bigint, digits: number): Crest {
    const key = `${name} ${turns} ${digits}`;
    let crest = this.crests.get(key);
    if (!crest) {
      const { calculator } = this;
      const theorem = calculator.law(`${name}_crest`, calculator.wholeNumber(turns));
      const top = right(theorem.conclusion);
      const pi = calculator.constant('pi');
      const turn = binary(calculator.constant('real_mul'), this.natural(2n), pi);
      const beside = (operator: string, distance: Term): Enclosure =>
        this.series.evaluator.evaluate(
          binary(calculator.constant(operator), top, distance),
          digits,
        );
      crest = {
        theorem,
        troughBefore: beside('real_sub', pi),
        top: this.series.evaluator.evaluate(top, digits),
        troughAfter: beside('real_add', pi),
        nextTop: beside('real_add', turn),
      };
      this.crests.set(key, crest);
    }
    return crest;
  }
}

function sidesOf({ conclusion }: Theorem): Term[] {
  return [left(conclusion), right(conclusion)];
}
