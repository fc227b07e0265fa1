/** Strings among the children become text, never markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** `description` replaces a text that says too little by itself. */
export function button(text: string, onClick: () => void, description?: string): HTMLButtonElement {
  const element = make('button', { type: 'button' }, text);
  if (description) element.ariaLabel = element.title = description;
  element.addEventListener('click', onClick);
  return element;
}
