// The equations and disequations of one problem, and contradictions between them.
import {
  assume,
  equalityMp,
  equation,
  variable,
  type Term,
  type Theorem,
  type Variable,
} from '../../kernel/index.ts';
import { atomsOf, Normalizer, realRing, summandsOf } from '../arithmetic/index.ts';
import { ONE } from '../arithmetic/rational.ts';
import { binary, libraryTerm } from '../arithmetic/schemas.ts';
import { TermMap } from '../automation/term-map.ts';
import { applyFunction, choose } from '../rules/index.ts';
import { isNegation, sides } from '../terms/shapes.ts';
import type { Theory } from '../theory/theory.ts';
import { asRealEquation, expandEmbedded } from './embedding.ts';
import { replay, ringLaws, type Grounds } from './replay.ts';
import { Effort, premise, type Consequence } from './search/consequences.ts';
import { findAbsurdity } from './search/nullstellensatz.ts';
import { add, constant, monomialOf, multiple, type Polynomial } from './search/polynomials.ts';
import { Unknowns } from './unknowns.ts';

/** An equation between numbers, as the polynomial `scale * (l' - r')` over the reals. */
interface Reading {
  /** `⊢ l = r <=> l' = r'` */
  readonly embedding: Theorem;
  readonly difference: Term;
  readonly polynomial: Polynomial;
  readonly scale: bigint;
}

const unsigned = (literal: Term): Term => (isNegation(literal) ? literal.arg : literal);

export class Equations {
  readonly theory: Theory;
  readonly normalizer: Normalizer;
  readonly unknowns: Unknowns;
  readonly effort = new Effort();
  readonly #readings = new TermMap<Reading | null>();
  readonly #auxiliaries: Variable[] = [];

  constructor(theory: Theory) {
    this.theory = theory;
    this.normalizer = new Normalizer(theory, realRing(theory), expandEmbedded);
    this.unknowns = new Unknowns(this.normalizer.ring);
  }

  /** Null unless the term is an equation between numbers. */
  read(term: Term): Reading | null {
    return this.#readings.obtain(term, () => {
      const embedding = asRealEquation(this.theory, term);
      if (!embedding) return null;
      const difference = this.#subtract(...sides(embedding.rhs));
      const normal = this.normalizer.normalize(difference).polynomial;
      const [polynomial, scale] = this.unknowns.read(normal);
      return { embedding, difference, polynomial, scale };
    });
  }

  /** The atoms of a real term. */
  atomsIn(term: Term): Term[] {
    const [summands] = summandsOf(this.normalizer.normalize(term).polynomial);
    return [...new Set(summands.flatMap(({ monomial }) => atomsOf(monomial)))];
  }

  /** The atoms of those literals that are equations or disequations. */
  atomsOfLiterals(literals: readonly Term[]): Term[] {
    const readings = literals.flatMap((literal) => this.read(unsigned(literal)) ?? []);
    return [...new Set(readings.flatMap(({ difference }) => this.atomsIn(difference)))];
  }

  /** A real variable whose name no script can write. */
  auxiliary(index: number): Variable {
    return (this.#auxiliaries[index] ??= variable(`unknown ${index}`, this.normalizer.ring.type));
  }

  /** `A ⊢ F`, or null if the literals have a solution in some field of characteristic 0. */
  refute(literals: readonly Theorem[]): Theorem | null {
    const grounds = new Map<Consequence, () => Grounds>();
    const [equations, denials]: Consequence[][] = [[], []];
    const reciprocals: [Variable, Theorem][] = [];
    for (const literal of literals) {
      const reading = this.read(unsigned(literal.conclusion));
      if (!reading) continue;
      const { embedding, polynomial, scale } = reading;
      if (!isNegation(literal.conclusion)) {
        equations.push(premise(polynomial));
        grounds.set(equations.at(-1)!, () => ({
          ...reading,
          equation: equalityMp(embedding, literal),
        }));
        continue;
      }
      const denial = applyFunction(literal.conclusion.fn, embedding);
      const z = this.auxiliary(denials.length);
      const timesZ = { coefficient: 1n, monomial: monomialOf([this.unknowns.indexOf(z)]) };
      denials.push(premise(add(multiple(timesZ, polynomial), constant(-scale))));
      grounds.set(denials.at(-1)!, () => {
        const { ring } = this.normalizer;
        const inverted = equation(binary(ring.times, reading.difference, z), ring.literal(ONE));
        const { reciprocal } = ringLaws(this.theory);
        reciprocals.push([z, reciprocal(sides(embedding.rhs), equalityMp(denial, literal))]);
        return {
          equation: assume(inverted),
          difference: this.#subtract(...sides(inverted)),
          scale,
        };
      });
    }
    const absurdity = findAbsurdity(this.effort, equations, denials);
    if (!absurdity) return null;
    const absurd = replay(this.normalizer, this.unknowns, absurdity, (step) =>
      grounds.get(step)!(),
    );
    return reciprocals.reduce((known, [z, exists]) => choose(z, exists, known), absurd);
  }

  #subtract(first: Term, second: Term): Term {
    return binary(libraryTerm(this.theory, 'real_sub'), first, second);
  }
}
