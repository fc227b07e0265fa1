// Asks the workbench's prover, which is fetched with the first query that has a term in it.
import type { Prover } from '../../workbench/engine/prover.ts';
import type { Found } from './find.ts';

let prover: Promise<Prover> | undefined;
/** Kept for "More results", which asks the same again. */
let last: { query: string; answer: Awaited<ReturnType<Prover['searchSite']>> } | undefined;

export const hasPattern = (query: string): boolean => query.includes('`');

async function load(program: string, base: string): Promise<Prover> {
  const module: { Prover: typeof Prover } = await import(/* @vite-ignore */ program);
  return new module.Prover(base);
}

export async function findByPattern(
  { program, base }: { program: string; base: string },
  query: string,
  limit: number,
): Promise<Found | { error: string }> {
  prover ??= load(program, base);
  prover.catch(() => (prover = undefined));
  const answer = last?.query === query ? last.answer : await (await prover).searchSite(query);
  if ('error' in answer) return answer;
  last = { query, answer };
  const hits = answer.results.slice(0, limit).map(({ name, statement, url }) => ({
    url,
    title: name,
    place: url === null ? 'library' : '',
    claim: statement,
  }));
  return { hits, total: answer.results.length };
}
