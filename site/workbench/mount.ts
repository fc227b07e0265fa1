import { mountDocuments } from './documents/index.ts';
import { mountEditor } from './editor/index.ts';
import type { Port } from './engine/connection.ts';
import { Prover } from './engine/prover.ts';
import { mountSearch } from './search/index.ts';

export function mountWorkbench(root: HTMLElement, base: string, startWorker: () => Port): void {
  const workbench = mountEditor(root, base, new Prover(base, startWorker));
  mountSearch(workbench, root.querySelector('.bench-search')!);
  mountDocuments(workbench, root.querySelector('.bench-documents')!);
}
