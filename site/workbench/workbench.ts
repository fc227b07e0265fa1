import type { Prover } from './engine/prover.ts';
import type { ProofDocument } from './engine/view.ts';

/** What the editor offers to the other parts of the page. */
export interface Workbench {
  /** The site's URL path, with a slash at each end. */
  readonly base: string;
  readonly prover: Prover;
  document(): ProofDocument;
  /** Replaces the document and its undo history. This is not an edit. */
  open(document: ProofDocument, checkUpTo?: number): void;
  onEdit(listener: () => void): void;
  /** Writes at the cursor, and gives the editor the focus. */
  insert(text: string): void;
  say(message: string, severity?: 'error' | 'note'): void;
}
