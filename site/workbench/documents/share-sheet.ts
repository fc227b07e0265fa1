import { make } from '../../client/make.ts';
import { fragmentOf, type Shared } from './share.ts';

/** The link is shown too, as a page that is served without TLS has no clipboard. */
export async function showShareLink(sheet: HTMLElement, shared: Shared): Promise<void> {
  const note = make('p', '');
  note.role = 'status';
  sheet.replaceChildren(note);
  try {
    const value = location.origin + location.pathname + (await fragmentOf(shared));
    const field = Object.assign(make('input', ''), {
      value,
      readOnly: true,
      ariaLabel: 'Link to this text',
    });
    sheet.prepend(field);
    field.focus();
    field.select();
    const copied = await navigator.clipboard?.writeText(value).then(
      () => true,
      () => false,
    );
    note.textContent = `${copied ? 'Copied' : 'Copy this link'}. It holds the whole text as it is now.`;
  } catch (error) {
    note.textContent = (error as Error).message;
  }
}
