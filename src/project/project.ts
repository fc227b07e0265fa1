import { join } from 'node:path';
import { checkScript, loadProceduresFor, scanImports } from '../checker/index.ts';
import { Store } from './cache/store.ts';
import { checkPage, type Result, type Tools } from './check.ts';
import { checkedFile, type Dependency } from './checked-file.ts';
import { pathsOf, readDataFile, type Reach } from './data-files.ts';
import { ImportResolver } from './imports.ts';
import { pageFromSource, readPage, UnreadableFile, type Page } from './page.ts';
import { canonicalPath, defaultCacheDir, defaultLibraryDir, displayPath } from './paths.ts';
import { isInside, kindOfPath, portablePath } from './paths.ts';
import type { Source } from './source/source.ts';
import type { CheckedFile, Checker, ProjectOptions } from './types.ts';

/** The chapter that every file outside the library imports unasked. */
const PRELUDE = 'core.md';

interface Loaded {
  readonly file: CheckedFile;
  readonly result: Result;
}

/** Checks files after their imports, each once. Paths inside it are canonical. */
export class Project {
  readonly #tools: Tools;
  readonly #reach: Reach;
  readonly #libraryDir: string;
  readonly #resolver: ImportResolver;
  readonly #pages = new Map<string, Page>();
  /** Each comes after its imports. */
  readonly #loaded = new Map<string, Loaded>();
  readonly #byId = new Map<string, CheckedFile>();
  #lastRequest: Promise<unknown> = Promise.resolve();

  constructor(options: ProjectOptions = {}, checker: Checker = { checkScript, scanImports }) {
    const fresh = options.fresh ?? false;
    const store = new Store(options.cacheDir ?? defaultCacheDir(), { fresh });
    this.#tools = { checker, store, options };
    this.#libraryDir = canonicalPath(options.libraryDir ?? defaultLibraryDir());
    const includeDirs = (options.includeDirs ?? []).map(canonicalPath);
    this.#reach = { root: canonicalPath(options.root ?? '.'), includeDirs };
    this.#resolver = new ImportResolver(includeDirs, this.#libraryDir, (path) => this.#page(path));
  }

  /** Rejects with `UnreadableFile` if there is no such file. Any other fault is among its problems. */
  checkFile(path: string): Promise<CheckedFile> {
    return this.#inTurn(async () => (await this.#load(canonicalPath(path), [])).file);
  }

  /** Checks `source` in the place of the file at its path, which need not exist. */
  checkSource(source: Source): Promise<CheckedFile> {
    return this.#inTurn(async () => {
      const path = canonicalPath(source.path);
      if (this.#pages.get(path)?.source.text !== source.text) {
        this.#forget(path);
        this.#pages.set(path, pageFromSource(path, source, this.#tools.checker));
      }
      return (await this.#load(path, [])).file;
    });
  }

  /** The file that a reference to a theorem names, if it has been checked or imported. */
  fileOfUnit(id: string): CheckedFile | undefined {
    return this.#byId.get(id);
  }

  /** Call when a file has changed: it, and the files that import or read it, are then read anew. */
  invalidate(path: string): Promise<void> {
    return this.#inTurn(async () => {
      this.#forget(canonicalPath(path));
      // An import that failed may now be found.
      for (const { file } of this.#loaded.values()) if (!file.ok) this.#unload(file);
      this.#resolver.refresh();
    });
  }

  /** Requests that overlapped would each check the imports that they share. */
  #inTurn<T>(request: () => Promise<T>): Promise<T> {
    const answer = this.#lastRequest.then(request);
    this.#lastRequest = answer.catch(() => undefined);
    return answer;
  }

  #unload(file: CheckedFile): void {
    this.#loaded.delete(file.path);
    this.#byId.delete(file.id);
  }

  #forget(path: string): void {
    this.#pages.delete(path);
    for (const { file } of this.#loaded.values()) {
      const isTouched = file.path === path || pathsOf(file.dataFiles).includes(path);
      if (isTouched || file.imports.some((imported) => !this.#loaded.has(imported.path)))
        this.#unload(file);
    }
  }

  async #page(path: string): Promise<Page> {
    const { store, checker } = this.#tools;
    const page = this.#pages.get(path) ?? (await readPage(path, store, checker));
    this.#pages.set(path, page);
    return page;
  }

  /** What a specifier imports, or why it cannot. `chain` leads to the importer, and ends with it. */
  async #import(specifier: string, chain: readonly string[]): Promise<Loaded | string> {
    const importer = chain[chain.length - 1];
    try {
      const path = await this.#resolver.resolve(specifier, importer);
      if (path === null) return this.#resolver.whyNotFound(specifier, importer);
      if (!chain.includes(path)) return await this.#load(path, chain);
      const cycle = [...chain.slice(chain.indexOf(path)), path];
      return `the imports form a cycle: ${cycle.map(displayPath).join(' -> ')}`;
    } catch (error) {
      if (error instanceof UnreadableFile) return error.message;
      throw error;
    }
  }

  async #prelude(chain: readonly string[]): Promise<Loaded | null> {
    const path = join(this.#libraryDir, PRELUDE);
    if (!this.#loaded.has(path) && (kindOfPath(path) !== 'file' || chain.includes(path)))
      return null;
    return this.#load(path, chain);
  }

  async #load(path: string, importers: readonly string[]): Promise<Loaded> {
    const known = this.#loaded.get(path);
    if (known) return known;
    const page = await this.#page(path);
    const chain = [...importers, path];
    const library = isInside(this.#libraryDir, path);

    const prelude = library ? null : await this.#prelude(chain);
    const dependencies: Dependency[] = prelude ? [{ specifier: null, file: prelude.file }] : [];
    const imports = new Map<string, Result | string>();
    for (const specifier of new Set(page.imports.map((written) => written.specifier))) {
      const found = await this.#import(specifier, chain);
      imports.set(specifier, typeof found === 'string' ? found : found.result);
      if (typeof found !== 'string') dependencies.push({ specifier, file: found.file });
    }

    const id = library
      ? `library:${portablePath(this.#libraryDir, path)}`
      : portablePath(this.#reach.root, path);
    await loadProceduresFor(id);
    // A user's import may be named later in the run, and must then be known to be cached or not.
    const wantsRecord = importers.length === 0 || (!library && this.#tools.options.goals === true);
    const reach = library ? { root: this.#libraryDir, includeDirs: [] } : this.#reach;
    const dataFiles = new Map(
      page.dataFiles.map((name) => [name, readDataFile(name, path, reach)]),
    );
    const task = {
      page,
      id,
      library,
      wantsRecord,
      prelude: prelude?.result ?? null,
      imports,
      dataFiles,
    };
    const started = performance.now();
    const result = checkPage(task, this.#tools);
    const file = checkedFile(task, result, dependencies, performance.now() - started);
    this.#loaded.set(path, { file, result });
    this.#byId.set(id, file);
    return { file, result };
  }
}
