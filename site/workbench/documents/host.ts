/** What the document bar needs of the workbench. */
export interface DocumentHost {
  readonly base: string;
  readonly prover: { compile(): Promise<{ name: string; text: string } | { error: string }> };
  document(): { readonly text: string };
  open(
    document: { path: string; format: 'markdown' | 'vhl'; text: string },
    checkUpTo?: number,
  ): void;
  onEdit(listener: () => void): void;
  say(message: string, severity?: 'error' | 'note'): void;
}
