// Asks Pagefind, which is fetched with the first query.
import { nameKey } from '../../../src/plugins/search/keys.ts';

interface Fragment {
  readonly url: string;
  readonly excerpt: string;
  readonly meta: { title: string; claim?: string; chapter?: string };
  readonly sub_results: { title: string; url: string; excerpt: string; locations: number[] }[];
}

interface Result {
  readonly id: string;
  data(): Promise<Fragment>;
}

interface Pagefind {
  options(options: object): Promise<void>;
  search(query: string | null, options?: object): Promise<{ results: Result[] }>;
}

export type Hit = { readonly url: string; readonly title: string; readonly place: string } & (
  { readonly claim: string } | { readonly excerpt: string }
);

let engine: Promise<Pagefind> | undefined;

async function load(folder: string): Promise<Pagefind> {
  const pagefind: Pagefind = await import(/* @vite-ignore */ `${folder}pagefind.js`);
  // The addresses in the index already begin with the site's base.
  await pagefind.options({ basePath: folder, baseUrl: '/', excerptLength: 22 });
  return pagefind;
}

function hitOf({ url, excerpt, meta, sub_results: sections }: Fragment): Hit {
  const { title, claim, chapter = '' } = meta;
  if (claim !== undefined) return { url, title, place: chapter, claim };
  const [best] = sections.toSorted((a, b) => b.locations.length - a.locations.length);
  if (!best || best.title === title) return { url, title, place: '', excerpt };
  return { url: best.url, title: best.title, place: title, excerpt: best.excerpt };
}

/** The best `limit` hits. Theorems called `query` come first, and of those the ones spelt so. */
export async function find(
  folder: string,
  query: string,
  limit: number,
): Promise<{ hits: Hit[]; total: number }> {
  const pagefind = await (engine ??= load(folder));
  const named = (await pagefind.search(null, { filters: { name: nameKey(query) } })).results;
  const namedIds = new Set(named.map(({ id }) => id));
  const others = (await pagefind.search(query)).results.filter(({ id }) => !namedIds.has(id));
  const results = [...named, ...others];
  const fragments = await Promise.all(results.slice(0, limit).map((result) => result.data()));
  const isExact = ({ meta }: Fragment): number => Number(meta.title === query);
  const hits = fragments.toSorted((a, b) => isExact(b) - isExact(a)).map(hitOf);
  return { hits, total: results.length };
}
