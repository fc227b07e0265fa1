// Sparse Gaussian elimination over the rationals.
import { type Rational, ZERO } from '../../../logic/arithmetic/rational.ts';
import { tick } from '../../../logic/budget.ts';
import { addTo, dot, subtract, type Vector } from './standard-form.ts';

interface Step {
  readonly equation: number;
  readonly unknown: number;
  readonly pivot: Rational;
  /** The equation's other terms, in unknowns that are eliminated later or never. */
  readonly rest: Vector;
  /** The multiple of this equation that was taken from each later one. */
  readonly multiples: Vector;
}

/** Left sides, by the index of their equation, brought to triangular form. They are used up. */
export class Elimination {
  readonly steps: Step[] = [];

  constructor(equations: Map<number, Vector>) {
    const occurrences = new Map<number, Set<number>>();
    // Equations by their length. An entry is stale once its equation has changed or gone.
    const byLength: number[][] = [];
    let shortest = 1;
    const enqueue = (equation: number, { size }: Vector): void => {
      if (size === 0) return;
      (byLength[size] ??= []).push(equation);
      shortest = Math.min(shortest, size);
    };
    for (const [equation, terms] of equations) {
      enqueue(equation, terms);
      for (const unknown of terms.keys())
        occurrences.set(unknown, (occurrences.get(unknown) ?? new Set<number>()).add(equation));
    }
    const lonely = [...occurrences.keys()].filter(
      (unknown) => occurrences.get(unknown)!.size === 1,
    );

    // An unknown of a single equation causes no fill. Failing that, a short equation causes little.
    const nextEquation = (): number | null => {
      while (lonely.length > 0)
        for (const equation of occurrences.get(lonely.pop()!)!) return equation;
      while (shortest < byLength.length) {
        const equation = byLength[shortest]?.pop();
        if (equation === undefined) shortest++;
        else if (equations.get(equation)?.size === shortest) return equation;
      }
      return null;
    };

    for (let equation = nextEquation(); equation !== null; equation = nextEquation()) {
      const rest = equations.get(equation)!;
      equations.delete(equation);
      let [unknown, least] = [-1, Infinity];
      for (const [candidate, coefficient] of rest) {
        const others = occurrences.get(candidate)!;
        others.delete(equation);
        const cost = others.size + (coefficient.abs().isOne ? 0 : 0.5);
        if (cost < least) [unknown, least] = [candidate, cost];
      }
      const pivot = rest.get(unknown)!;
      rest.delete(unknown);
      const multiples: Vector = new Map();
      for (const other of occurrences.get(unknown)!) {
        const terms = equations.get(other)!;
        const multiple = terms.get(unknown)!.over(pivot);
        multiples.set(other, multiple);
        terms.delete(unknown);
        for (const [index, coefficient] of rest) {
          tick();
          addTo(terms, index, multiple.times(coefficient).negated());
          if (terms.has(index)) occurrences.get(index)!.add(other);
          else occurrences.get(index)!.delete(other);
        }
        enqueue(other, terms);
      }
      occurrences.get(unknown)!.clear();
      for (const index of rest.keys()) if (occurrences.get(index)!.size === 1) lonely.push(index);
      this.steps.push({ equation, unknown, pivot, rest, multiples });
    }
  }

  /** Unknowns that give these right sides. Equations that depend on the others are left out. */
  solve(rightSides: Vector): Vector {
    const sides = new Map(rightSides);
    for (const { equation, multiples } of this.steps)
      subtract(sides, sides.get(equation), multiples);
    const solution: Vector = new Map();
    for (const { equation, unknown, pivot, rest } of this.steps.toReversed()) {
      tick();
      const value = (sides.get(equation) ?? ZERO).minus(dot(rest, (index) => solution.get(index)));
      if (value.sign !== 0) solution.set(unknown, value.over(pivot));
    }
    return solution;
  }

  /** Weights of the equations under which each eliminated unknown gets this coefficient. */
  combine(coefficients: Vector): Vector {
    const wanted = new Map(coefficients);
    const weights: Vector = new Map();
    for (const { equation, unknown, pivot, rest } of this.steps) {
      const weight = wanted.get(unknown)?.over(pivot);
      if (weight) weights.set(equation, weight);
      subtract(wanted, weight, rest);
    }
    for (const { equation, multiples } of this.steps.toReversed()) {
      tick();
      addTo(weights, equation, dot(multiples, (index) => weights.get(index)).negated());
    }
    return weights;
  }
}
