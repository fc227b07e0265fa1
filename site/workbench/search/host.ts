import type { Kept } from './tabs.ts';

/** What the search panel needs of the workbench. */
export interface SearchHost {
  readonly base: string;
  readonly prover: {
    search(query: string): Promise<{ results: readonly Kept[] } | { error: string }>;
  };
  insert(text: string): void;
  say(message: string, severity?: 'error' | 'note'): void;
}
