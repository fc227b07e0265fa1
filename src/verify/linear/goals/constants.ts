// Linear facts about constants such as `pi`, and about their products with unknowns.
import { assume, type Term, type Theorem } from '../../../kernel/index.ts';
import { coprimeMultiples, ONE } from '../../../logic/arithmetic/rational.ts';
import { binary, librarySchema, libraryTerm } from '../../../logic/arithmetic/schemas.ts';
import { attempt } from '../../../logic/budget.ts';
import { discharge } from '../../../logic/rules/index.ts';
import { left, right, sides } from '../../../logic/terms/shapes.ts';
import { Arithmetic } from '../../arithmetic/index.ts';
import { Intervals } from '../../intervals/index.ts';
import { refute } from '../sums/index.ts';
import type { Facts } from './facts.ts';
import type { Reader } from './reader.ts';
import { rangesOf, weightFor, type Bound } from './relaxation.ts';
import { hasConstantFactor, literal, natureOf } from './terms.ts';

export interface Enclosures {
  readonly facts: Facts;
  /** The constants that have no enclosure, such as `log (&0)`. */
  readonly undefined: readonly Term[];
  /** The products whose second factor lacks a bound on some side. */
  readonly unbounded: readonly Term[];
}

export class Constants {
  readonly #reader: Reader;
  readonly #enclosures = new Map<string, Theorem | null>();
  #intervals: Intervals | undefined;

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  /** Of all the unknowns that have been read, with this many significant digits. */
  enclose(known: readonly Facts[], digits: number): Enclosures {
    const { theory, unknowns } = this.#reader;
    const products = unknowns.terms.filter((term) => hasConstantFactor(theory, term));
    for (const factor of products.flatMap(sides)) unknowns.numberOf(factor);
    const constants = unknowns.terms.filter((term) => natureOf(theory, term) !== 'varying');
    const theorems = constants.flatMap((constant) => this.#enclosure(constant, digits) ?? []);

    const all = products.length > 0 ? known.flatMap(({ constraints }) => constraints) : [];
    const ranges = rangesOf(all, unknowns.terms.length);
    const unbounded: Term[] = [];
    for (const product of products) {
      const [constant, factor] = sides(product);
      const enclosure = this.#enclosure(constant, digits);
      if (!enclosure) continue;
      const [lo, hi] = [left(left(enclosure.conclusion)), right(right(enclosure.conclusion))];
      const terms = [lo, constant, hi, factor];
      const { lower, upper } = ranges[unknowns.numberOf(factor)];
      const [isPositive, isNegative] = [
        lower && lower.limit.sign >= 0,
        upper && upper.limit.sign <= 0,
      ];
      if (lower && (isPositive || !isNegative))
        theorems.push(this.#fromBound(terms, enclosure, lower, 'lower'));
      if (upper && !isPositive) theorems.push(this.#fromBound(terms, enclosure, upper, 'upper'));
      if (!isPositive && !isNegative)
        theorems.push(librarySchema(theory, 'lp_product_by_sign')(terms, enclosure));
      if (!lower || !upper) unbounded.push(product);
    }
    return {
      facts: this.#reader.read(theorems),
      undefined: constants.filter((constant) => !this.#enclosure(constant, digits)),
      unbounded,
    };
  }

  /** `⊢ lo <= constant /\ constant <= hi` */
  #enclosure(constant: Term, digits: number): Theorem | null {
    const { theory, unknowns } = this.#reader;
    const key = `${unknowns.numberOf(constant)} ${digits}`;
    if (!this.#enclosures.has(key)) {
      const intervals = (this.#intervals ??= new Intervals(new Arithmetic(theory)));
      this.#enclosures.set(
        key,
        attempt(() => intervals.decimalEnclosure(constant, digits)),
      );
    }
    return this.#enclosures.get(key)!;
  }

  /** Bounds of a product on both sides, from one bound of its second factor. */
  #fromBound(terms: Term[], enclosure: Theorem, bound: Bound, side: 'lower' | 'upper'): Theorem {
    const { theory } = this.#reader;
    const [factor, limit] = [terms.at(-1)!, literal(theory, bound.limit)];
    const [lesser, greater] = side === 'lower' ? [factor, limit] : [limit, factor];
    const beyond = binary(libraryTerm(theory, 'real_lt'), lesser, greater);
    const weights = coprimeMultiples([
      ONE,
      weightFor(bound, side === 'lower' ? ONE.negated() : ONE),
    ]);
    const absurd = refute(theory, [
      { theorem: assume(beyond), weight: weights[0] },
      { theorem: bound.source.theorem, weight: weights[1] },
    ]);
    const law = librarySchema(theory, `lp_product_${side}`);
    return law([...terms, limit], enclosure, discharge(beyond, absurd));
  }
}
