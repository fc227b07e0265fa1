// The operations on intervals, other than products and quotients.
import type { Theorem } from '../../kernel/index.ts';
import { right } from '../../logic/terms/shapes.ts';
import { compareFloats, type Direction, type Float, type Rounded } from './floats/float.ts';
import { boundOddMap, squareRoot } from './floats/inverses.ts';
import type { Floats } from './floats/operations.ts';
import { power } from './floats/powers.ts';
import { divideIntervals } from './interval-products.ts';
import { enclosure, type Enclosure, type Interval } from './interval.ts';

function linear(
  floats: Floats,
  law: string,
  a: Interval,
  b: Interval,
  lo: Rounded,
  hi: Rounded,
): Enclosure {
  const terms = [a.lo.term, a.hi.term, b.lo.term, b.hi.term, lo.value.term, hi.value.term];
  return enclosure(lo.value, hi.value, floats.law(law, terms, lo.theorem, hi.theorem));
}

export function addIntervals(floats: Floats, a: Interval, b: Interval, digits: number): Enclosure {
  const lo = floats.add(a.lo, b.lo, digits, 'down');
  return linear(floats, 'interval_add', a, b, lo, floats.add(a.hi, b.hi, digits, 'up'));
}

export function subtractIntervals(
  floats: Floats,
  a: Interval,
  b: Interval,
  digits: number,
): Enclosure {
  const lo = floats.subtract(a.lo, b.hi, digits, 'down');
  return linear(floats, 'interval_sub', a, b, lo, floats.subtract(a.hi, b.lo, digits, 'up'));
}

export function roundInterval(floats: Floats, a: Interval, digits: number): Enclosure {
  const [lo, hi] = [floats.round(a.lo, digits, 'down'), floats.round(a.hi, digits, 'up')];
  const terms = [a.lo.term, a.hi.term, lo.value.term, hi.value.term];
  return enclosure(lo.value, hi.value, floats.law('interval_round', terms, lo.theorem, hi.theorem));
}

function mirrored(floats: Floats, law: string, a: Interval, ...premises: Theorem[]): Enclosure {
  const lo = floats.negate(a.hi);
  const hi = floats.negate(a.lo);
  const terms = [a.lo.term, a.hi.term, lo.value.term, hi.value.term];
  return enclosure(lo.value, hi.value, floats.law(law, terms, ...premises, lo.theorem, hi.theorem));
}

export function negateInterval(floats: Floats, a: Interval): Enclosure {
  return mirrored(floats, 'interval_neg_ends', a);
}

export function absoluteInterval(floats: Floats, a: Interval): Enclosure {
  const { lo, hi } = a;
  if (lo.sign >= 0) {
    const theorem = floats.law('interval_abs_positive', [lo.term, hi.term], floats.sign(lo));
    return { interval: a, theorem };
  }
  if (hi.sign <= 0) return mirrored(floats, 'interval_abs_negative', a, floats.sign(hi));
  const { value, theorem } = floats.negate(lo);
  const top = compareFloats(value, hi) > 0 ? value : hi;
  const terms = [lo.term, hi.term, value.term, top.term];
  const premises = [theorem, floats.lessOrEqual(value, top)!, floats.lessOrEqual(hi, top)!];
  return enclosure(floats.zero, top, floats.law('interval_abs_mixed', terms, ...premises));
}

/** `unit` is the interval from 1 to 1, and `a` must not hold zero. */
export function invertInterval(
  floats: Floats,
  unit: Interval,
  a: Interval,
  digits: number,
): Enclosure {
  const { interval, theorem } = divideIntervals(floats, unit, a, digits);
  const terms = [unit.lo.term, a.term, interval.term];
  return { interval, theorem: floats.law('interval_inv', terms, floats.one.theorem, theorem) };
}

function increasingImage(
  floats: Floats,
  increasing: Theorem,
  a: Interval,
  bound: (x: Float, direction: Direction) => Rounded,
): Enclosure {
  const [lo, hi] = [bound(a.lo, 'down'), bound(a.hi, 'up')];
  const terms = [right(increasing.conclusion), a.lo.term, a.hi.term, lo.value.term, hi.value.term];
  const theorem = floats.law('interval_increasing', terms, increasing, lo.theorem, hi.theorem);
  return enclosure(lo.value, hi.value, theorem);
}

export function rootInterval(floats: Floats, a: Interval, digits: number): Enclosure {
  return increasingImage(floats, floats.law('sqrt_is_increasing_map', []), a, (x, direction) =>
    squareRoot(floats, x, digits, direction),
  );
}

export function signInterval(floats: Floats, a: Interval): Enclosure {
  const { law, one } = floats;
  const signOf = (x: Float): [Float, Theorem] => {
    if (x.sign === 0) return [x, law('REAL_SGN_0', [])];
    const [terms, strict] = [[x.term, one.value.term], floats.strictSign(x)];
    if (x.sign > 0) return [one.value, law('sign_of_positive', terms, one.theorem, strict)];
    const { value, theorem } = floats.negate(one.value);
    return [value, law('sign_of_negative', [...terms, value.term], one.theorem, theorem, strict)];
  };
  return increasingImage(floats, law('sign_is_increasing_map', []), a, (x, direction) => {
    const [value, equal] = signOf(x);
    return floats.through(equal, { value, theorem: floats.reflexive(value) }, direction);
  });
}

export function powerInterval(floats: Floats, a: Interval, n: number, digits: number): Enclosure {
  const { law, one } = floats;
  if (n === 0) {
    const theorem = law('interval_power_zero', [one.value.term, a.term], one.theorem);
    return enclosure(one.value, one.value, theorem);
  }
  const { ordinary } = floats.naturals.digits;
  const exponents = [ordinary.numeral(BigInt(n) / 2n), ordinary.numeral(BigInt(n))];
  const even = ordinary.add(exponents[0], exponents[0]);
  const bound = (x: Float, direction: Direction): Rounded => power(floats, x, n, digits, direction);
  if (n % 2 === 1) {
    const odd = [[...exponents, even.rhs], even, ordinary.successor(even.rhs)] as const;
    const oddMap = law('to_power_is_odd_map', ...odd);
    return increasingImage(floats, law('to_power_is_increasing_map', ...odd), a, (x, direction) =>
      boundOddMap(floats, oddMap, x, direction, bound),
    );
  }
  const absolute = absoluteInterval(floats, a);
  const { lo: least, hi: greatest } = absolute.interval;
  const [lo, hi] = [bound(least, 'down'), bound(greatest, 'up')];
  const terms = [...exponents, a.term, least.term, greatest.term, lo.value.term, hi.value.term];
  const premises = [even, absolute.theorem, floats.sign(least), lo.theorem, hi.theorem];
  return enclosure(lo.value, hi.value, law('interval_even_power', terms, ...premises));
}
