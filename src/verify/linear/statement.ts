// A program's variables, constraints and objective as terms.
import { apply, conjunction, equation, variable } from '../../kernel/index.ts';
import type { Term, Variable } from '../../kernel/index.ts';
import { ZERO, type Rational } from '../../logic/arithmetic/rational.ts';
import { binary, libraryTerm } from '../../logic/arithmetic/schemas.ts';
import { tick } from '../../logic/budget.ts';
import { numeral } from '../../logic/terms/numerals.ts';
import { joinAll, T } from '../../logic/terms/shapes.ts';
import { libraryType } from '../../logic/theory/library.ts';
import type { Theory } from '../../logic/theory/theory.ts';
import type { Column, Entry, Program, Row } from './program.ts';
import { variableNames } from './variable-names.ts';

/** The most parts that a sum or a conjunction has between brackets, so that no term is deep. */
export const GROUP = 32;

/** Where the sides of a row or of a range stand among the constraints. An equation is both. */
export interface Places {
  readonly lower: number | null;
  readonly upper: number | null;
}

function inGroups<Part>(parts: readonly Part[], join: (group: readonly Part[]) => Part): Part {
  while (parts.length > GROUP) {
    const groups: Part[] = [];
    for (let i = 0; i < parts.length; i += GROUP) groups.push(join(parts.slice(i, i + GROUP)));
    parts = groups;
  }
  return join(parts);
}

/** The least power of ten that is a multiple of the number, if there is one. */
export function decimalScale(denominator: bigint): bigint | null {
  let scale = 1n;
  while (denominator > 1n) {
    const factor = [10n, 5n, 2n].find((divisor) => denominator % divisor === 0n);
    if (!factor) return null;
    denominator /= factor;
    scale *= 10n;
  }
  return scale;
}

export class Statement {
  readonly variables: readonly Variable[];
  /** The rows in order, and then the ranges of the variables. */
  readonly constraints: Term[] = [];
  readonly rows: readonly Places[];
  readonly columns: readonly Places[];
  /** The conjunction of the constraints, in groups. */
  readonly antecedent: Term;
  readonly objective: Term;
  readonly #theory: Theory;
  readonly #plus: Term;
  readonly #minus: Term;
  readonly #times: Term;
  readonly #negate: Term;
  readonly #atMost: Term;
  /** By denominator and numerator. The kernel compares shared literals at once. */
  readonly #literals = new Map<bigint, Map<bigint, Term>>();

  constructor(theory: Theory, { columns, rows, objective }: Program) {
    const operators = ['real_add', 'real_sub', 'real_mul', 'real_neg', 'real_le'];
    [this.#plus, this.#minus, this.#times, this.#negate, this.#atMost] = operators.map((name) =>
      libraryTerm(theory, name),
    );
    this.#theory = theory;
    const real = libraryType(theory, 'real');
    const names = columns.map(({ name }) => name);
    this.variables = variableNames(theory, names).map((name) => variable(name, real));
    this.rows = rows.map((row) => this.#constrain(this.#sum(row.entries), row));
    this.columns = columns.map((column, i) => this.#constrain(this.variables[i], column));
    this.antecedent =
      this.constraints.length === 0
        ? T
        : inGroups(this.constraints, (group) => joinAll(conjunction, group));
    this.objective = this.#withConstant(objective.entries, objective.constant);
  }

  /** `&3`, `#1.25` or `&1 / &3`, or the negation of one. */
  literal({ numerator, denominator }: Rational): Term {
    return this.#literal(numerator, denominator);
  }

  #literal(numerator: bigint, denominator: bigint): Term {
    let known = this.#literals.get(denominator);
    if (!known) this.#literals.set(denominator, (known = new Map()));
    let term = known.get(numerator);
    if (!term) known.set(numerator, (term = this.#write(numerator, denominator)));
    return term;
  }

  #write(numerator: bigint, denominator: bigint): Term {
    const theory = this.#theory;
    if (numerator < 0n) return apply(this.#negate, this.#literal(-numerator, denominator));
    if (denominator === 1n)
      return apply(libraryTerm(theory, 'real_of_num'), numeral(theory, numerator));
    const scale = decimalScale(denominator);
    if (scale === null) {
      const [above, below] = [this.#literal(numerator, 1n), this.#literal(denominator, 1n)];
      return binary(libraryTerm(theory, 'real_div'), above, below);
    }
    const digits = numeral(theory, numerator * (scale / denominator));
    return binary(libraryTerm(theory, 'DECIMAL'), digits, numeral(theory, scale));
  }

  #constrain(term: Term, { lower, upper }: Row | Column): Places {
    tick();
    const place = (constraint: Term): number => this.constraints.push(constraint) - 1;
    if (lower && upper && lower.compare(upper) === 0) {
      const both = place(equation(term, this.literal(upper)));
      return { lower: both, upper: both };
    }
    return {
      lower: lower && place(binary(this.#atMost, this.literal(lower), term)),
      upper: upper && place(binary(this.#atMost, term, this.literal(upper))),
    };
  }

  #withConstant(entries: readonly Entry[], constant: Rational): Term {
    if (entries.length === 0) return this.literal(constant);
    const sum = this.#sum(entries);
    if (constant.sign === 0) return sum;
    return binary(constant.sign > 0 ? this.#plus : this.#minus, sum, this.literal(constant.abs()));
  }

  #sum(entries: readonly Entry[]): Term {
    if (entries.length === 0) return this.literal(ZERO);
    if (entries.length <= GROUP) return this.#shortSum(entries);
    const groups: Term[] = [];
    for (let i = 0; i < entries.length; i += GROUP)
      groups.push(this.#shortSum(entries.slice(i, i + GROUP)));
    return inGroups(groups, (group) => this.#added(group));
  }

  /** Nested as the parser nests `a - b + c`, so that it is printed with no brackets. */
  #shortSum(entries: readonly Entry[]): Term {
    const runs: Term[] = [];
    for (const { column, coefficient } of entries) {
      const { numerator, denominator } = coefficient;
      const subtracted = numerator < 0n && runs.length > 0;
      const term = this.#product(subtracted ? -numerator : numerator, denominator, column);
      runs.push(subtracted ? binary(this.#minus, runs.pop()!, term) : term);
    }
    return this.#added(runs);
  }

  #product(numerator: bigint, denominator: bigint, column: number): Term {
    const x = this.variables[column];
    if (denominator === 1n && numerator === 1n) return x;
    if (denominator === 1n && numerator === -1n) return apply(this.#negate, x);
    return binary(this.#times, this.#literal(numerator, denominator), x);
  }

  #added(terms: readonly Term[]): Term {
    return terms.reduceRight((rest, term) => binary(this.#plus, term, rest));
  }
}
