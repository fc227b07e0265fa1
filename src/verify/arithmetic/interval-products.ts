// Products and quotients of intervals. The signs of the ends tell which corners give the bounds.
import type { Term, Theorem } from '../../kernel/index.ts';
import { right } from '../../logic/terms/shapes.ts';
import { compareFloats, type Direction, type Float, type Rounded } from './floats/float.ts';
import { divide } from './floats/inverses.ts';
import type { Floats } from './floats/operations.ts';
import { enclosure, type Enclosure, type Interval } from './interval.ts';

const POSITIVE = 0;
const NEGATIVE = 1;
const MIXED = 2;

function kindOf({ lo, hi }: Interval): number {
  return lo.sign >= 0 ? POSITIVE : hi.sign <= 0 ? NEGATIVE : MIXED;
}

type Corner = readonly ['lo' | 'hi', 'lo' | 'hi'];
type Case = Readonly<{ law: string; least: Corner; greatest: Corner }>;

/** By the kinds of the two factors. Two mixed factors have no such case. */
const CASES: readonly (readonly Case[])[] = [
  [
    { law: 'interval_mul_positive_positive', least: ['lo', 'lo'], greatest: ['hi', 'hi'] },
    { law: 'interval_mul_positive_negative', least: ['hi', 'lo'], greatest: ['lo', 'hi'] },
    { law: 'interval_mul_positive_mixed', least: ['hi', 'lo'], greatest: ['hi', 'hi'] },
  ],
  [
    { law: 'interval_mul_negative_positive', least: ['lo', 'hi'], greatest: ['hi', 'lo'] },
    { law: 'interval_mul_negative_negative', least: ['hi', 'hi'], greatest: ['lo', 'lo'] },
    { law: 'interval_mul_negative_mixed', least: ['lo', 'hi'], greatest: ['lo', 'lo'] },
  ],
  [
    { law: 'interval_mul_mixed_positive', least: ['lo', 'hi'], greatest: ['hi', 'hi'] },
    { law: 'interval_mul_mixed_negative', least: ['hi', 'lo'], greatest: ['lo', 'lo'] },
  ],
];

/** Adds the theorems that show the interval's kind. */
function pushSigns(floats: Floats, interval: Interval, kind: number, premises: Theorem[]): void {
  if (kind !== NEGATIVE) premises.push(floats.sign(interval.lo));
  if (kind !== POSITIVE) premises.push(floats.sign(interval.hi));
}

/** `⊢ maps_into2 real_mul a b K` */
export function multiplyIntervals(
  floats: Floats,
  a: Interval,
  b: Interval,
  digits: number,
): Enclosure {
  const first = kindOf(a);
  const second = kindOf(b);
  if (first === MIXED && second === MIXED) return multiplyMixed(floats, a, b, digits);
  const { law, least, greatest } = CASES[first][second];
  const lo = floats.multiply(a[least[0]], b[least[1]], digits, 'down');
  const hi = floats.multiply(a[greatest[0]], b[greatest[1]], digits, 'up');
  const premises: Theorem[] = [];
  pushSigns(floats, a, first, premises);
  pushSigns(floats, b, second, premises);
  premises.push(lo.theorem, hi.theorem);
  const terms = [a.lo.term, a.hi.term, b.lo.term, b.hi.term, lo.value.term, hi.value.term];
  return enclosure(lo.value, hi.value, floats.law(law, terms, ...premises));
}

function multiplyMixed(floats: Floats, a: Interval, b: Interval, digits: number): Enclosure {
  const [lo, ...lower] = outermost(floats, 'down', digits, [a.lo, b.hi], [a.hi, b.lo]);
  const [hi, ...upper] = outermost(floats, 'up', digits, [a.lo, b.lo], [a.hi, b.hi]);
  const terms = [a.lo.term, a.hi.term, b.lo.term, b.hi.term, lo.term, hi.term];
  const premises = [floats.sign(a.lo), floats.sign(a.hi), ...lower, ...upper];
  return enclosure(lo, hi, floats.law('interval_mul_mixed_mixed', terms, ...premises));
}

/** One bound on two products, and its theorem for each. */
function outermost(
  floats: Floats,
  direction: Direction,
  digits: number,
  ...corners: [Float, Float][]
): [Float, Theorem, Theorem] {
  const [first, second] = corners.map(([x, y]) => floats.multiply(x, y, digits, direction));
  const up = direction === 'up';
  const bound = compareFloats(first.value, second.value) > 0 === up ? first.value : second.value;
  const widen = ({ value, theorem }: Rounded): Theorem => {
    if (compareFloats(value, bound) === 0) return theorem;
    return up
      ? floats.chain(theorem, floats.lessOrEqual(value, bound)!)
      : floats.chain(floats.lessOrEqual(bound, value)!, theorem);
  };
  return [bound, widen(first), widen(second)];
}

/** `⊢ maps_into2 real_div a b K`, as a product by the inverses of `b`, which must not hold zero. */
export function divideIntervals(
  floats: Floats,
  a: Interval,
  b: Interval,
  digits: number,
): Enclosure {
  const [first, second] = [kindOf(a), kindOf(b)];
  const { law, least, greatest } = CASES[first][second];
  // The lower end of the inverses is the inverse of the upper end.
  const bound = ([own, inverse]: Corner, direction: Direction): Rounded => {
    const [x, y] = [a[own], inverse === 'lo' ? b.hi : b.lo];
    const quotient = divide(floats, x, y, digits, direction);
    return floats.through(floats.law('times_inverse', [x.term, y.term]), quotient, direction);
  };
  const [lo, hi] = [bound(least, 'down'), bound(greatest, 'up')];
  const inverseOf = (end: Float): Term =>
    right(floats.law('times_inverse', [end.term, end.term]).lhs);
  const positive = second === POSITIVE;
  const [near, far] = positive ? [b.lo, b.hi] : [b.hi, b.lo];
  const signLaw = positive ? 'inverse_not_negative' : 'inverse_not_positive';
  const premises: Theorem[] = [];
  pushSigns(floats, a, first, premises);
  premises.push(floats.law(signLaw, [far.term], floats.sign(far)), lo.theorem, hi.theorem);
  const factors = [a.lo.term, a.hi.term, inverseOf(b.hi), inverseOf(b.lo)];
  const product = floats.law(law, [...factors, lo.value.term, hi.value.term], ...premises);
  const quotient = floats.law(
    positive ? 'interval_div_positive' : 'interval_div_negative',
    [a.term, b.lo.term, b.hi.term, right(product.conclusion)],
    floats.strictSign(near),
    product,
  );
  return enclosure(lo.value, hi.value, quotient);
}
