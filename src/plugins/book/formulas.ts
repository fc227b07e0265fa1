// The marked terms of a book, with their constants linked to the pages that the catalog publishes.
import type { MarkedTheorem, TheoremRef } from '../../checker/record.ts';
import { constantLink, ConstantTable } from '../script/constant-table.ts';
import { abridged } from '../script/folding/abridge.ts';
import type { ConstantLink } from '../script/formula-view.ts';
import { packStates, type GoalFile } from '../script/goal-file.ts';
import { statementFileName, type StatementFile } from '../script/statement-file.ts';
import type { Catalog } from './catalog.ts';
import type { Asset } from './model.ts';
import { theoremRoute } from './routes.ts';

/** Ask once the citing is done: a definition that has no page by then gets no link. */
export class Formulas {
  readonly #catalog: Catalog;
  readonly #table = new ConstantTable();
  readonly #links = new Map<string, ConstantLink[]>();
  readonly #statements = new Map<MarkedTheorem, MarkedTheorem>();

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  /** What the indices in the statements given so far stand for. */
  get constants(): readonly ConstantLink[] {
    return this.#table.constants;
  }

  statement(theorem: TheoremRef): MarkedTheorem {
    const own = this.#marked(theorem);
    if (!this.#statements.has(own)) {
      const adopt = (text: string): string => this.#table.adopt(text, this.#linksOf(theorem.unit));
      this.#statements.set(own, {
        hypotheses: own.hypotheses.map(adopt),
        statement: adopt(own.statement),
        closed: adopt(own.closed),
      });
    }
    return this.#statements.get(own)!;
  }

  goalFile({ unit, index }: TheoremRef): GoalFile {
    const { markup, states } = this.#catalog.entry(unit).file.record;
    return packStates((markup?.states ?? states!)[index], this.#linksOf(unit));
  }

  /** For each published theorem, by path from the site's root. */
  statementFiles(): [string, Asset][] {
    return this.#catalog.entries.flatMap((entry) =>
      entry.published().map((index): [string, Asset] => {
        const { id: unit, record } = entry.file;
        const { name, status } = record.theorems[index];
        const table = new ConstantTable();
        const claim = table.adopt(
          abridged(this.#marked({ unit, index, name }).closed),
          this.#linksOf(unit),
        );
        const file: StatementFile = { name, status, claim, constants: table.constants };
        const path = `${theoremRoute(entry.path(index))}/${statementFileName}`;
        return [path, { text: JSON.stringify(file) }];
      }),
    );
  }

  #marked({ unit, index }: TheoremRef): MarkedTheorem {
    const { markup, theorems } = this.#catalog.entry(unit).file.record;
    return (markup?.theorems ?? theorems)[index];
  }

  #linksOf(unit: string): ConstantLink[] {
    if (!this.#links.has(unit)) {
      const constants = this.#catalog.entry(unit).file.record.markup?.constants ?? [];
      const url = (definition: TheoremRef): string | null => this.#catalog.url(definition);
      this.#links.set(
        unit,
        constants.map((constant) => constantLink(constant, url)),
      );
    }
    return this.#links.get(unit)!;
  }
}
