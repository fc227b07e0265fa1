import type { ProofDocument, ProverView } from '../engine/view.ts';

export type { ProofDocument, ProverView };

/** What the editor needs of the prover. */
export interface Prover {
  setDocument(document: ProofDocument): void;
  forward(): Promise<void>;
  back(): Promise<void>;
  goTo(offset: number): Promise<void>;
  stop(): void;
  subscribe(listener: (view: ProverView) => void): void;
  names(): Promise<readonly string[]>;
  statementOf(name: string): Promise<string | null>;
}
