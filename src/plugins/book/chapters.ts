import { basename, dirname } from 'node:path';
import { toHtml } from 'hast-util-to-html';
import { VFile } from 'vfile';
import type { CheckedFile, Problem } from '../../project/index.ts';
import type { Includer } from '../directives/index.ts';
import { problemsOf } from '../markdown/report.ts';
import { compactHtml, renderMarkdown } from '../pipeline.ts';
import type { Catalog } from './catalog.ts';
import type { LinkTargets } from './link-targets.ts';
import type { ChapterPage } from './model.ts';
import { plainTitle, textField, type Page } from './pages.ts';
import { quotedHtml } from './rehype-introductions.ts';
import { pageUrl } from './routes.ts';

export async function renderChapter(
  page: Page,
  catalog: Catalog,
  targets: LinkTargets,
  include?: Includer,
): Promise<{ chapter: ChapterPage; problems: readonly Problem[] }> {
  const { file, route } = page;
  const output = new VFile({ path: file.path, value: file.source.text });
  output.data.title = textField(file, 'title');
  const isScript = /\.vhl$/i.test(page.name);
  if (isScript) {
    output.value = toHtml(catalog.listing(file).block(0, false), compactHtml);
  } else {
    await renderMarkdown(output, {
      check: () => file,
      resolve: (path) => targets.resolve(page, path),
      listing: () => catalog.listing(file),
      url: (theorem) => catalog.cite(theorem),
      include: include && admitting(catalog, include),
      excerpt: (shown, span) => catalog.excerpt(shown, span),
      alsoInScope: () => libraryChapters(catalog),
    });
  }
  const html = String(output);
  const chapter: ChapterPage = {
    route,
    url: pageUrl(catalog.base, route),
    title: output.data.title ?? defaultTitle(page),
    description: textField(file, 'description') ?? null,
    part: partTitle(page.folder),
    headings: output.data.headings ?? [],
    theoremCount: file.record.theorems.length,
    introductions: (output.data.introductions ?? []).map((passage) =>
      quotedHtml(passage, pageUrl(catalog.base, route)),
    ),
    hasMath: html.includes('class=katex'),
    html,
  };
  return { chapter, problems: isScript ? file.problems : problemsOf(output) };
}

function admitting(catalog: Catalog, include: Includer): Includer {
  return async (path, page) => {
    const found = await include(path, page);
    if (!('problem' in found)) catalog.admit([found]);
    return found;
  };
}

/** In the book that holds the library, prose may cite a chapter that comes later. */
function libraryChapters({ entries }: Catalog): CheckedFile[] {
  return entries.filter(({ inBook, file }) => inBook && file.library).map(({ file }) => file);
}

/** An index is called after its folder, and the home page after the folder that holds the book. */
function defaultTitle({ file, key, route }: Page): string {
  if (key === route) return plainTitle(file);
  return basename(route === '' ? dirname(dirname(file.path)) : dirname(file.path));
}

function partTitle(folder: string): string | null {
  const words = folder.replace(/[-_]/g, ' ').replaceAll('/', ' / ');
  return words ? words[0].toUpperCase() + words.slice(1) : null;
}
