import { make } from '../../client/make.ts';

export function button(className: string, label: string, onClick: () => void): HTMLButtonElement {
  return Object.assign(make('button', className, label), { type: 'button', onclick: onClick });
}

/** A line of a menu, with a remark below it. */
export function choice(label: string, remark: string, onClick: () => void): HTMLButtonElement {
  const element = button('document-choice', label, onClick);
  element.append(make('small', '', remark));
  return element;
}

/** A sheet that is filled anew each time it opens. A choice, Escape or a click elsewhere closes it. */
export function menu(label: string, fill: (sheet: HTMLElement) => void): HTMLElement {
  const summary = make('summary', 'control', label);
  const sheet = make('div', 'document-sheet');
  const details = make('details', 'document-menu', summary, sheet);
  summary.addEventListener('click', () => details.open || fill(sheet));
  details.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    details.open = false;
    summary.focus();
  });
  document.addEventListener('click', (event) => {
    const isChoice = (event.target as Element).closest('.document-choice');
    if (isChoice || !event.composedPath().includes(details)) details.open = false;
  });
  return details;
}
