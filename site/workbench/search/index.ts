import type { SearchHost } from './host.ts';
import { SearchPanel } from './panel.ts';

export function mountSearch(workbench: SearchHost, element: HTMLElement): void {
  element.replaceChildren(new SearchPanel(workbench).element);
}
