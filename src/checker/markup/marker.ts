// Prints a script's statements and goals with their markup, and collects the constants in them.
import type { Instance, Term, Theorem } from '../../kernel/index.ts';
import { memoized } from '../../logic/budget.ts';
import { printType, writeTerm } from '../../logic/syntax/index.ts';
import type { Goal } from '../../logic/tactics/goals.ts';
import type { Theory } from '../../logic/theory/theory.ts';
import { goalRecord } from '../diagnostics.ts';
import type { GoalRecord, MarkedTheorem, Markup } from '../record.ts';
import type { State } from '../state.ts';
import { statedHypotheses } from '../unproved.ts';
import { TIE, withoutSigns } from './format.ts';
import { MarkupWriter } from './writer.ts';

export interface Printed<T> {
  readonly plain: T;
  readonly marked: T;
}

interface Printer {
  term(term: Term): Printed<string>;
  goal(goal: Goal): Printed<GoalRecord>;
}

export class Marker {
  readonly #constants = new Map<Instance, number>();
  readonly #numbered: Instance[] = [];
  readonly #theorems: MarkedTheorem[] = [];

  /** Most of a goal is the same from one step to the next, so each term is printed once. */
  readonly printer: (theory: Theory) => Printer = memoized((theory) => {
    const term = memoized((printed: Term): Printed<string> => {
      const writer = new MarkupWriter(this.indexOf);
      writeTerm(theory, printed, writer);
      return writer;
    });
    const goal = memoized((printed: Goal) => {
      const plain = goalRecord(theory, printed, (part) => term(part).plain);
      const assumptions = printed.assumptions.map(
        ({ label, theorem }) => [label, term(theorem.conclusion).marked] as const,
      );
      return { plain, marked: { ...plain, assumptions, goal: term(printed.conclusion).marked } };
    });
    return { term, goal };
  });

  readonly indexOf = (constant: Instance): number => {
    let index = this.#constants.get(constant);
    if (index === undefined)
      this.#constants.set(constant, (index = this.#numbered.push(constant) - 1));
    return index;
  };

  constantAt(index: number): Instance {
    return this.#numbered[index];
  }

  /** Marks the theorems that were stated between these states, or whose section ended. */
  follow(before: State, after: State): void {
    const { theory } = after.world;
    for (let index = this.#theorems.length; index < after.entries.size; index++) {
      const { record, theorem } = after.entries.get(index)!;
      // A proof that `End` cut short has been closed over its section already.
      const isAsStated =
        theorem && this.printer(theory).term(theorem.conclusion).plain === record.statement;
      this.#theorems.push(
        isAsStated
          ? this.#theorem(theory, theorem)
          : {
              hypotheses: record.hypotheses.map(withoutSigns),
              statement: withoutSigns(record.statement),
              closed: withoutSigns(record.closed),
            },
      );
    }
    const ended = before.sections[after.sections.length];
    for (let index = ended?.firstEntry ?? Infinity; index < after.entries.size; index++) {
      const { theorem } = after.entries.get(index)!;
      if (!theorem || theorem === before.entries.get(index)?.theorem) continue;
      const { closed } = this.#theorem(theory, theorem);
      this.#theorems[index] = { ...this.#theorems[index], closed };
    }
  }

  #theorem(theory: Theory, theorem: Theorem): MarkedTheorem {
    const mark = (term: Term): string => this.printer(theory).term(term).marked;
    const hypotheses = statedHypotheses(theorem).map(mark);
    const statement = mark(theorem.conclusion);
    const closed =
      hypotheses.length > 0 ? `${hypotheses.join(', ')} |-${TIE}${statement}` : statement;
    return { hypotheses, statement, closed };
  }

  finish({ world: { theory, origins } }: Pick<State, 'world'>, states: Markup['states']): Markup {
    const constants = this.#numbered.map(({ constant, type }) => ({
      name: constant.name,
      type: printType(theory, type),
      inLibrary: theory.libraryConstants.get(constant.name) === constant,
      definition: origins.get(constant) ?? null,
    }));
    return { constants, theorems: this.#theorems, states };
  }
}
