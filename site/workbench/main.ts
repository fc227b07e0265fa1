// Kept small, so that the worker can load the library while the page loads the editor.
import { headStart } from './engine/head-start.ts';

const root = document.querySelector<HTMLElement>('.workbench')!;
const base = root.dataset.base!;
const startWorker = headStart(new URL('worker.js', import.meta.url), base);
const { mountWorkbench } = await import('./mount.ts');
mountWorkbench(root, base, startWorker);
