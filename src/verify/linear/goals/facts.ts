// What is known, as data. The search reads the numbers, and only the replay reads the theorems.
import type { Theorem } from '../../../kernel/index.ts';
import type { Rational } from '../../../logic/arithmetic/rational.ts';
import type { Entry } from '../program.ts';
import { approximate as nearestNumber } from '../solver/standard-form.ts';

/** The sum of the entries and the constant. A column is the number of an unknown. */
export interface Form {
  readonly entries: readonly Entry[];
  readonly constant: Rational;
}

/** `s <= t`, `s < t` or `s = t`, with the form of `s - t`. */
export interface Constraint extends Form {
  readonly relation: '<=' | '<' | '=';
  readonly theorem: Theorem;
}

/** A proposition that `lp` does not look into, or its negation. */
export interface Literal {
  readonly proposition: number;
  readonly holds: boolean;
  readonly theorem: Theorem;
}

/** A disjunction, and what follows from assuming each side. */
export interface Choice {
  readonly theorem: Theorem;
  readonly cases: readonly [Facts, Facts];
}

export interface Facts {
  readonly constraints: Constraint[];
  readonly literals: Literal[];
  readonly choices: Choice[];
  /** Theorems of `F`. */
  readonly absurdities: Theorem[];
}

export const noFacts = (): Facts => ({
  constraints: [],
  literals: [],
  choices: [],
  absurdities: [],
});

/** The facts, and those in each case of their choices. */
export function withAllCases(known: readonly Facts[]): Facts[] {
  const all = [...known];
  for (const facts of all) for (const { cases } of facts.choices) all.push(...cases);
  return all;
}

export function approximate(value: Rational | number): number {
  return typeof value === 'number' ? value : nearestNumber(value);
}

export function valueAt({ entries, constant }: Form, point: readonly number[]): number {
  return entries.reduce(
    (sum, { column, coefficient }) => sum + approximate(coefficient) * point[column],
    approximate(constant),
  );
}
