import type { TheoremSummary } from '../src/plugins/book/model.ts';

const numbers = new Intl.NumberFormat('en');

export const kindNames: Record<TheoremSummary['kind'], string> = {
  lemma: 'Theorem',
  let: 'Local lemma',
  definition: 'Definition',
  derived: 'Derived theorem',
};

export const numeral = (count: number): string => numbers.format(count);

export const counted = (count: number, noun: string): string =>
  `${numeral(count)} ${noun}${count === 1 ? '' : 's'}`;

export function duration(ms: number): string {
  if (ms < 0.1) return 'under 0.1 ms';
  if (ms < 1000) return `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;
  return `${(ms / 1000).toFixed(1)} s`;
}
