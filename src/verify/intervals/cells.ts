// Bounds at low precision, from a table of polynomials that is proved on demand.
// Each cell of the table has a rule whose premises are a few rounded operations.
import {
  apply,
  assume,
  equalityMp,
  instantiate,
  variable,
  type Term,
  type Theorem,
  type Variable,
} from '../../kernel/index.ts';
import { binary } from '../../logic/arithmetic/schemas.ts';
import { applyFunction, applyToArgument, cut } from '../../logic/rules/index.ts';
import {
  toNumber,
  type Direction,
  type Enclosure,
  type Float,
  type Interval,
  type Rounded,
} from '../arithmetic/index.ts';
import type { Calculator, SeriesName } from './calculator.ts';
import { Coefficients, Expansion, REMAINDER_DIGITS } from './expansion.ts';
import type { Series } from './series.ts';
import { greatestSize, lengthOf } from './sizes.ts';

const MOST_DIGITS = 8;

const ESTIMATES = { atn: Math.atan, exp: Math.exp, log: Math.log, sin: Math.sin, cos: Math.cos };

/** One step of Horner's rule: `coefficient + h * rest`. */
interface Step {
  readonly coefficient: Enclosure;
  readonly productDigits: number;
  readonly sumDigits: number;
  readonly product: Variable;
  readonly sum: Variable;
}

interface Cell {
  readonly range: Interval;
  readonly remainder: Interval;
  /** From the highest power down. */
  readonly steps: readonly Step[];
  readonly rules: Readonly<Record<Direction, Theorem>>;
}

/** The width of the cell that holds `x`: a few hundredths of the scale on which `f` changes. */
function widthAt(name: SeriesName, x: number): number | null {
  const size = Math.abs(x);
  const isScaleFree = name === 'atn' || name === 'log';
  if (size > (isScaleFree ? 1e8 : 100)) return null;
  if (!isScaleFree && (name !== 'sin' || size >= 1)) return 0.05;
  if (size < 1e-6) return null;
  const decade = 10 ** Math.floor(Math.log10(size));
  return decade * (size < 2 * decade ? 0.05 : size < 5 * decade ? 0.1 : 0.2);
}

export class Cells {
  private readonly calculator: Calculator;
  private readonly series: Series;
  private readonly h: Variable;
  private readonly table = new Map<string, Cell | null>();

  constructor(calculator: Calculator, series: Series) {
    this.calculator = calculator;
    this.series = series;
    this.h = variable('h', calculator.x.type);
  }

  /** A bound on `f x`, or null where the table has no cell. */
  bound(name: SeriesName, x: Float, digits: number, direction: Direction): Rounded | null {
    const cell = digits <= MOST_DIGITS ? this.cellAt(name, toNumber(x), digits) : null;
    if (!cell) return null;
    const { arithmetic } = this.calculator;
    const { lo, hi } = cell.range;
    const [above, below] = [arithmetic.lessOrEqual(lo, x), arithmetic.lessOrEqual(x, hi)];
    if (!above || !below) return null;
    const exactDigits =
      Math.max(lengthOf(x), lengthOf(lo)) + Math.abs(x.exponent - lo.exponent) + 1;
    const h = arithmetic.subtractFloats(x, lo, exactDigits, 'up');
    const exact = arithmetic.subtractFloats(x, lo, exactDigits, 'down');
    const premises = [above, below, h.theorem, exact.theorem];
    const pairs: [Variable, Term][] = [
      [this.calculator.x, x.term],
      [this.h, h.value.term],
    ];
    const end = direction === 'up' ? 'hi' : 'lo';
    let value = cell.remainder[end];
    for (const step of cell.steps) {
      const product = arithmetic.multiplyFloats(h.value, value, step.productDigits, direction);
      const coefficient = step.coefficient.interval[end];
      const sum = arithmetic.addFloats(coefficient, product.value, step.sumDigits, direction);
      pairs.push([step.product, product.value.term], [step.sum, sum.value.term]);
      premises.push(product.theorem, sum.theorem);
      value = sum.value;
    }
    let theorem = instantiate(pairs, cell.rules[direction]);
    for (const premise of premises) theorem = cut(premise, theorem);
    return { value, theorem };
  }

  private cellAt(name: SeriesName, x: number, digits: number): Cell | null {
    const width = widthAt(name, x);
    if (width === null) return null;
    // A short argument at the border of two cells belongs to the one that starts there.
    const index = Math.floor(x / width + 1e-12);
    const key = `${name} ${digits} ${Math.round(width * 1e9)} ${index}`;
    let cell = this.table.get(key);
    if (cell === undefined) {
      const [from, to] = [index, index + 1].map((i) => Number((i * width).toPrecision(8)));
      this.table.set(key, (cell = this.prove(name, from, to, digits)));
    }
    return cell;
  }

  private prove(name: SeriesName, from: number, to: number, digits: number): Cell | null {
    const [first, last] = [ESTIMATES[name](from), ESTIMATES[name](to)];
    // Next to a zero of the function, the sum would cancel its digits.
    if (!(first / last > 1 / 16 && first / last < 16)) return null;
    const { calculator, series } = this;
    const { arithmetic } = calculator;
    const range = arithmetic.interval(arithmetic.fromNumber(from), arithmetic.fromNumber(to));
    const anywhere = calculator.anywhereIn(range);
    const value = series.atPoint(name, range.lo, digits);
    const rough = name === 'atn' ? [series.rough(name, anywhere)] : [];
    const centre = new Coefficients(series, name, calculator.point(range.lo), digits + 1, [value]);
    const region = new Coefficients(series, name, anywhere, REMAINDER_DIGITS, rough);

    // Sizes are logarithms to base 100. Each source of error gets a third of the last place.
    const sizeOfNumber = (x: number): number => Math.log10(Math.abs(x)) / 2;
    const lastPlace = Math.floor(Math.min(sizeOfNumber(first), sizeOfNumber(last))) + 1 - digits;
    const widthSize = sizeOfNumber(to - from);
    const toleranceAt = (k: number): number => lastPlace - sizeOfNumber(3) - k * widthSize;
    const digitsFor = (size: number, k: number): number =>
      Math.max(1, Math.floor(size) - Math.floor(toleranceAt(k)) + 1);
    const spread = ({ lo, hi }: Interval): number => sizeOfNumber(toNumber(hi) - toNumber(lo));
    let degree = 1;
    while (spread(region.get(degree).interval) > toleranceAt(degree)) degree++;

    const steps: Step[] = [];
    for (let k = degree - 1; k >= 0; k--) {
      const sumDigits = k === 0 ? digits : digitsFor(greatestSize(region.get(k).interval), k);
      const coefficient = centre.get(k);
      steps.push({
        coefficient: calculator.round(
          coefficient,
          digitsFor(greatestSize(coefficient.interval), k),
        ),
        productDigits: digitsFor(greatestSize(region.get(k + 1).interval) + widthSize, k),
        sumDigits,
        product: variable(`p${k}`, this.h.type),
        sum: variable(`s${k}`, this.h.type),
      });
    }
    const expansion = new Expansion(calculator, centre, region);
    const inRange = calculator.law(
      'enclosure_from_ends',
      [calculator.x, range.lo.term, range.hi.term],
      this.assumeOrder(range.lo.term, calculator.x),
      this.assumeOrder(calculator.x, range.hi.term),
    );
    const remainder = calculator.round(
      expansion.remainder(degree, calculator.x, inRange),
      digitsFor(greatestSize(region.get(degree).interval), degree),
    );
    const rules = {
      up: this.rule(expansion, remainder, steps, 'up'),
      down: this.rule(expansion, remainder, steps, 'down'),
    };
    return { range, remainder: remainder.interval, steps, rules };
  }

  /** `lo <= x, x <= hi, x - lo <= h, h <= x - lo, h * v <= p, u + p <= s, … ⊢ f x <= s0` */
  private rule(
    expansion: Expansion,
    remainder: Enclosure,
    steps: readonly Step[],
    direction: Direction,
  ): Theorem {
    const { calculator, h } = this;
    const { x } = calculator;
    const { family, indices, at } = expansion.centre;
    const centre = at.interval.lo.term;
    const isUp = direction === 'up';
    const operation = (name: string, a: Term, b: Term): Term =>
      binary(calculator.constant(name), a, b);
    const assumeRounded = (exact: Term, rounded: Term): Theorem =>
      isUp ? this.assumeOrder(exact, rounded) : this.assumeOrder(rounded, exact);
    const distance = operation('real_sub', x, centre);
    const start = calculator.end(remainder, direction);
    let { theorem } = start;
    let rest = start.value.term;
    steps.forEach(({ coefficient, product, sum }, i) => {
      const { lo, hi } = coefficient.interval;
      const index = indices.term(steps.length - 1 - i);
      theorem = calculator.law(
        `taylor_rest_${direction}`,
        [family, centre, x, index, h, lo.term, hi.term, rest, product, sum],
        this.assumeOrder(centre, x),
        this.assumeOrder(distance, h),
        this.assumeOrder(h, distance),
        coefficient.theorem,
        theorem,
        assumeRounded(operation('real_mul', h, rest), product),
        assumeRounded(operation('real_add', (isUp ? hi : lo).term, product), sum),
      );
      rest = sum;
    });
    const order = calculator.constant('real_le');
    const total = expansion.total(x);
    return equalityMp(
      isUp
        ? applyToArgument(applyFunction(order, total), rest)
        : applyFunction(apply(order, rest), total),
      theorem,
    );
  }

  private assumeOrder(a: Term, b: Term): Theorem {
    return assume(binary(this.calculator.constant('real_le'), a, b));
  }
}
