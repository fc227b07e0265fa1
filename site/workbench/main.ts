import { mountDocuments } from './documents/index.ts';
import { mountEditor } from './editor/index.ts';
import { Prover } from './engine/prover.ts';
import { mountSearch } from './search/index.ts';

const root = document.querySelector<HTMLElement>('.workbench')!;
const base = root.dataset.base!;
const workbench = mountEditor(root, base, new Prover(base));

mountSearch(workbench, root.querySelector('.bench-search')!);
mountDocuments(workbench, root.querySelector('.bench-documents')!);
