import { make } from '../../client/make.ts';

/** `description` replaces a text that says too little by itself. */
export function button(text: string, onClick: () => void, description?: string): HTMLButtonElement {
  const element = make('button', { type: 'button' }, text);
  if (description) element.ariaLabel = element.title = description;
  element.addEventListener('click', onClick);
  return element;
}
