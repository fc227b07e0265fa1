// Taylor expansions: their coefficients, and Horner's rule on intervals.
import { alphaEqual, apply, transitivity, type Term, type Theorem } from '../../kernel/index.ts';
import { binary } from '../../logic/arithmetic/schemas.ts';
import { tick } from '../../logic/budget.ts';
import { symmetry } from '../../logic/rules/index.ts';
import { numeral } from '../../logic/terms/numerals.ts';
import { right } from '../../logic/terms/shapes.ts';
import type { Enclosure } from '../arithmetic/index.ts';
import { subjectOf, type Calculator, type SeriesName } from './calculator.ts';
import type { Evaluator } from './evaluator.ts';
import { greatestSize } from './sizes.ts';

/** A remainder is multiplied by a small power, so few of its digits matter. */
export const REMAINDER_DIGITS = 3;

/** The indices `0`, `SUC 0`, … and their values as real numbers. */
export class Indices {
  private readonly evaluator: Evaluator;
  private readonly terms: Term[];
  private readonly values: Enclosure[] = [];

  constructor(evaluator: Evaluator) {
    this.evaluator = evaluator;
    this.terms = [numeral(evaluator.calculator.theory, 0n)];
  }

  term(k: number): Term {
    const { terms } = this;
    while (terms.length <= k)
      terms.push(apply(this.evaluator.calculator.constant('SUC'), terms.at(-1)!));
    return terms[k];
  }

  value(k: number): Enclosure {
    const { calculator } = this.evaluator;
    return (this.values[k] ??=
      k === 0
        ? calculator.point(calculator.arithmetic.zero)
        : this.evaluator.byFormula(
            calculator.law('index_successor', [this.term(k - 1)]),
            REMAINDER_DIGITS,
            this.value(k - 1),
          ));
  }
}

/** Enclosures of the Taylor coefficients of a function at one subject, proved on demand. */
export class Coefficients {
  readonly name: SeriesName;
  readonly family: Term;
  readonly at: Enclosure;
  private readonly evaluator: Evaluator;
  readonly indices: Indices;
  private readonly digits: number;
  private readonly given: Enclosure[];
  private readonly proved: Enclosure[] = [];

  /** `given` may enclose the function and its derivative there; if not, they are computed. */
  constructor(
    { evaluator, indices }: { evaluator: Evaluator; indices: Indices },
    name: SeriesName,
    at: Enclosure,
    digits: number,
    given: Enclosure[],
  ) {
    this.evaluator = evaluator;
    this.indices = indices;
    this.name = name;
    this.family = evaluator.calculator.constant(`${name}_taylor`);
    this.at = at;
    this.digits = digits;
    this.given = [at, ...given];
  }

  get(k: number): Enclosure {
    // In ascending order, so that the recurrence never nests.
    for (let i = Math.max(1, this.proved.length); i < k; i++) this.proved[i] = this.prove(i);
    return (this.proved[k] ??= this.prove(k));
  }

  private prove(k: number): Enclosure {
    const { evaluator, indices, name, digits } = this;
    const { calculator } = evaluator;
    const x = subjectOf(this.at);
    if (k < 2) {
      const equal = calculator.law(`${name}_taylor_${k === 0 ? 'value' : 'slope'}`, [x]);
      return evaluator.byFormula(equal, digits, ...this.given);
    }
    const equal = calculator.law(`${name}_taylor_next`, [x, indices.term(k - 2)]);
    const given = [indices.value(k - 2), this.at];
    const earlier = [1, k - 2, k - 1].map((i) => ({
      i,
      term: binary(this.family, indices.term(i), x),
    }));
    const value = evaluator.evaluate(right(equal.conclusion), digits, (term) => {
      const found = earlier.find((coefficient) => alphaEqual(coefficient.term, term));
      if (found) return this.get(found.i);
      return given.find((entry) => alphaEqual(subjectOf(entry), term)) ?? null;
    });
    return calculator.ofEqual(equal, value);
  }
}

/** An expansion about a centre, valid on a region that holds it. */
export class Expansion {
  private readonly calculator: Calculator;
  readonly centre: Coefficients;
  /** At `calculator.x`, which may be anywhere in the region. */
  readonly region: Coefficients;

  constructor(calculator: Calculator, centre: Coefficients, region: Coefficients) {
    this.calculator = calculator;
    this.centre = centre;
    this.region = region;
  }

  /** `⊢ taylor_rest a c x n ∈ J` for a positive `n`, from `⊢ x ∈ region`. */
  remainder(n: number, x: Term, inRegion: Theorem): Enclosure {
    const { calculator, centre, region } = this;
    const { arithmetic } = calculator;
    const { name, family, indices, at } = region;
    const ends = [at.interval.lo.term, at.interval.hi.term];
    const domain = name === 'log' ? [arithmetic.less(arithmetic.zero, at.interval.lo)!] : [];
    const bound = calculator.everywhere(apply(family, indices.term(n)), at, region.get(n));
    const theorem = calculator.law(
      'taylor_rest_bound',
      [family, ...ends, subjectOf(centre.at), x, indices.term(n - 1), bound.interval.term],
      calculator.law(`${name}_taylor_family`, ends, ...domain),
      calculator.widen(centre.at, at.interval).theorem,
      bound.theorem,
      inRegion,
    );
    return { interval: bound.interval, theorem };
  }

  /** `⊢ taylor_rest a c x 0 = f x` */
  total(x: Term): Theorem {
    const { name, family, at } = this.centre;
    return transitivity(
      this.calculator.law('taylor_rest_value', [family, subjectOf(at), x]),
      this.calculator.law(`${name}_taylor_value`, [x]),
    );
  }

  /** Encloses `f x`, with an error of about `100^-digits` times the distance from the centre. */
  sum(x: Enclosure, digits: number): Enclosure {
    const { calculator, centre, region } = this;
    const { arithmetic } = calculator;
    const subject = subjectOf(x);
    const difference = arithmetic.subtract(x.interval, centre.at.interval, digits);
    let step = arithmetic.applyFact(difference, x, centre.at);
    const stepSize = Math.max(greatestSize(step.interval), -2 * digits);
    const digitsAt = (k: number): number =>
      k === 0
        ? digits
        : digits + Math.ceil(greatestSize(region.get(k).interval) + (k - 1) * stepSize);
    const steps: { step: Enclosure; precision: number }[] = [];
    while (digitsAt(steps.length) > 0) {
      const precision = Math.min(digits, digitsAt(steps.length) + 1);
      step = calculator.round(step, precision);
      steps.push({ step, precision });
    }
    const inRegion = calculator.widen(x, region.at.interval).theorem;
    let rest = this.remainder(steps.length, subject, inRegion);
    for (let k = steps.length - 1; k >= 0; k--) {
      tick();
      const { step, precision } = steps[k];
      const coefficient = centre.get(k);
      const scaling = arithmetic.multiply(step.interval, rest.interval, precision);
      const product = arithmetic.applyFact(scaling, step, rest);
      const adding = arithmetic.add(coefficient.interval, product.interval, precision);
      const terms = [centre.family, subjectOf(centre.at), subject, centre.indices.term(k)];
      rest = calculator.ofEqual(
        calculator.law('taylor_rest_step', terms),
        arithmetic.applyFact(adding, coefficient, product),
      );
    }
    return calculator.ofEqual(symmetry(this.total(subject)), rest);
  }
}
