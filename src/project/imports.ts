// From the words of an import to a file.
import { dirname, join, posix } from 'node:path';
import type { Page } from './page.ts';
import { canonicalPath, displayPath, findPages, formatOf, isInside, kindOfPath } from './paths.ts';

const HOL_LIGHT_SUFFIX = /(-compiled)?\.hl$/;

/** The paths, from any one folder, at which a specifier's file may lie. */
function candidatesFor(specifier: string): string[] {
  if (formatOf(specifier)) return [specifier];
  const stem = specifier.replace(HOL_LIGHT_SUFFIX, '');
  // The folders in a HOL Light path are those of someone else's installation.
  const stems = new Set(stem === specifier ? [stem] : [stem, posix.basename(stem)]);
  return [...stems].flatMap((name) => [`${name}.vhl`, `${name}.md`]);
}

export class ImportResolver {
  readonly #includeDirs: readonly string[];
  readonly #libraryDir: string;
  readonly #readPage: (path: string) => Promise<Page>;
  #chapters: Promise<string[]> | undefined;

  constructor(
    includeDirs: readonly string[],
    libraryDir: string,
    readPage: (path: string) => Promise<Page>,
  ) {
    this.#includeDirs = includeDirs;
    this.#libraryDir = libraryDir;
    this.#readPage = readPage;
  }

  /** A user's folders cannot change what the library means. */
  #foldersFor(importer: string): string[] {
    const included = isInside(this.#libraryDir, importer) ? [] : this.#includeDirs;
    return [...new Set([dirname(importer), ...included])];
  }

  async *#matches(specifier: string, importer: string): AsyncGenerator<string> {
    const candidates = candidatesFor(specifier);
    const filesIn = (folder: string): string[] =>
      candidates.map((path) => join(folder, path)).filter((path) => kindOfPath(path) === 'file');

    for (const folder of this.#foldersFor(importer)) yield* filesIn(folder);
    const chapters = (): Promise<string[]> => (this.#chapters ??= findPages(this.#libraryDir));
    if (/\.[mh]l$/.test(specifier)) {
      for (const chapter of await chapters()) {
        const { standsInFor } = await this.#readPage(canonicalPath(chapter));
        if (standsInFor.some((path) => `/${specifier}`.endsWith(`/${path}`))) yield chapter;
      }
    }
    yield* filesIn(this.#libraryDir);
    for (const folder of new Set((await chapters()).map(dirname))) yield* filesIn(folder);
  }

  /** The importer itself is the last choice: a page may be named after the chapter it imports. */
  async resolve(specifier: string, importer: string): Promise<string | null> {
    let found: string | null = null;
    for await (const match of this.#matches(specifier.replaceAll('\\', '/'), importer)) {
      found = canonicalPath(match);
      if (found !== importer) break;
    }
    return found;
  }

  whyNotFound(specifier: string, importer: string): string {
    if (specifier.endsWith('.ml'))
      return `cannot find "${specifier}": no chapter of the library stands in for this file of HOL Light`;
    const either = new Intl.ListFormat('en', { type: 'disjunction' });
    const included = this.#foldersFor(importer).slice(1).map(displayPath);
    const places = ['beside this file', ...included.map((folder) => `in ${folder}`)];
    return `cannot find "${specifier}": there is no ${either.format(candidatesFor(specifier))} ${either.format([...places, 'in the library'])}`;
  }

  /** Call when a file may have been added or removed. */
  refresh(): void {
    this.#chapters = undefined;
  }
}
