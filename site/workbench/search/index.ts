import type { Workbench } from '../workbench.ts';
import { SearchPanel } from './panel.ts';

export function mountSearch(workbench: Workbench, element: HTMLElement): void {
  element.replaceChildren(new SearchPanel(workbench).element);
}
