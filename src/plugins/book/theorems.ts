import { toHtml } from 'hast-util-to-html';
import type { TheoremRef } from '../../checker/record.ts';
import { dependencyGraph, type TheoremSource } from '../graphs/index.ts';
import { compactHtml } from '../pipeline.ts';
import { abridged } from '../script/folding/abridge.ts';
import type { ConstantLink } from '../script/formula-view.ts';
import { firstWhere } from '../script/sorted.ts';
import type { Catalog, Entry } from './catalog.ts';
import { Formulas } from './formulas.ts';
import type { Asset, ChapterPage, StatementsPage, TheoremPage, TheoremSummary } from './model.ts';
import { plainTitle } from './pages.ts';
import { goalsPath, pageUrl, statementsRoute, theoremAnchor, theoremRoute } from './routes.ts';
import { sourceOf } from './sources.ts';

export interface TheoremPages {
  readonly theorems: TheoremPage[];
  readonly statements: StatementsPage[];
  readonly constants: readonly ConstantLink[];
  /** And the files from which cards load statements. */
  readonly goalFiles: Map<string, Asset>;
}

/** `chapters` are by unit, and have been rendered, so the catalog knows what their prose cites. */
export function theoremPages(
  catalog: Catalog,
  chapters: ReadonlyMap<string, ChapterPage>,
): TheoremPages {
  for (const { file } of catalog.entries.filter(({ inBook }) => inBook)) {
    for (const { uses } of file.record.theorems) uses.forEach((used) => catalog.cite(used));
  }
  const entries = catalog.entries.filter((entry) => entry.published().length > 0);
  const users = usersByTheorem(entries);
  const formulas = new Formulas(catalog);
  const summaries = new Map<string, TheoremSummary>();
  const summary = (theorem: TheoremRef): TheoremSummary => {
    const known = summaries.get(identity(theorem));
    if (known) return known;
    const record = catalog.entry(theorem.unit).file.record.theorems[theorem.index];
    const { name, kind, status } = record;
    const [claim, markedClaim] = [record.closed, formulas.statement(theorem).closed].map(abridged);
    const made = { name, kind, status, claim, markedClaim, url: catalog.url(theorem) };
    summaries.set(identity(theorem), made);
    return made;
  };

  const pages: TheoremPages = {
    theorems: [],
    statements: [],
    constants: formulas.constants,
    goalFiles: new Map(formulas.statementFiles()),
  };
  for (const entry of entries) {
    const { file, key } = entry;
    const chapter = chapters.get(file.id);
    const list: StatementsPage = {
      path: key,
      url: pageUrl(catalog.base, statementsRoute(key)),
      title: chapter?.title ?? plainTitle(file),
      chapterUrl: chapter?.url ?? null,
      theorems: publishedIn(entry).map(summary),
    };
    pages.statements.push(list);
    const blocks = blocksOf(entry);
    for (const theorem of publishedIn(entry)) {
      const { index } = theorem;
      const record = file.record.theorems[index];
      const path = entry.path(index);
      const place = chapter ? `${chapter.url}#${theoremAnchor(entry.slug(index))}` : list.url;
      pages.theorems.push({
        ...record,
        claim: record.closed,
        closed:
          record.closed === record.statement || record.closed.endsWith(` |- ${record.statement}`)
            ? null
            : record.closed,
        marked: formulas.statement(theorem),
        path,
        origin: { text: list.title, url: place },
        chapterUrl: list.chapterUrl,
        html: toHtml(catalog.listing(file).theorem(index), compactHtml),
        block: blocks[index],
        source: sourceOf(entry, index, catalog.base),
        editUrl: catalog.editUrl(theorem),
        uses: record.uses.map(summary),
        usedBy: (users.get(identity(theorem)) ?? []).map(summary),
      });
      if (entry.hasGoals(index)) {
        const text = JSON.stringify(formulas.goalFile(theorem));
        pages.goalFiles.set(goalsPath(theoremRoute(path)), { text });
      }
    }
  }
  return pages;
}

/** Ask once the citing is done, as only a published theorem is linked. */
export async function theoremGraphs(catalog: Catalog): Promise<Record<string, string>> {
  const source: TheoremSource = {
    record: ({ unit, index }) => catalog.entry(unit).file.record.theorems[index],
    url: (theorem) => catalog.url(theorem),
  };
  const graphs: Record<string, string> = {};
  for (const entry of catalog.entries) {
    for (const theorem of publishedIn(entry)) {
      if (source.record(theorem).uses.length === 0) continue;
      graphs[entry.path(theorem.index)] = await dependencyGraph(theorem, source);
    }
  }
  return graphs;
}

const identity = ({ unit, index }: TheoremRef): string => `${index} ${unit}`;

function publishedIn(entry: Entry): TheoremRef[] {
  const { id, record } = entry.file;
  return entry.published().map((index) => ({ unit: id, index, name: record.theorems[index].name }));
}

function blocksOf({ file }: Entry): TheoremPage['block'][] {
  const { blocks } = file.source.script;
  const indices = file.record.theorems.map(
    ({ start }) => firstWhere(blocks, (block) => block.start > start) - 1,
  );
  const counts = blocks.map(() => 0);
  for (const index of indices) counts[index]++;
  return indices.map((index) => ({ index, others: counts[index] - 1 }));
}

function usersByTheorem(entries: readonly Entry[]): Map<string, TheoremRef[]> {
  const users = new Map<string, TheoremRef[]>();
  for (const entry of entries) {
    for (const user of publishedIn(entry)) {
      for (const used of entry.file.record.theorems[user.index].uses.map(identity)) {
        if (!users.has(used)) users.set(used, []);
        users.get(used)!.push(user);
      }
    }
  }
  return users;
}
