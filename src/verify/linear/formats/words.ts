import { SourceError, type Span } from '../../../logic/located.ts';

/** A piece of the file, with its place. */
export interface Word extends Span {
  readonly text: string;
}

export const wordAt = (text: string, start: number): Word => ({
  text,
  start,
  end: start + text.length,
});

/** A word as a message shows it. */
export function quoted({ text }: { readonly text: string }): string {
  const shown = (text.length > 40 ? `${text.slice(0, 40)}…` : text).replace(
    /\p{C}/gu,
    (character) => `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`,
  );
  return `\`${shown}\``;
}

export const fault = ({ start, end }: Span, message: string): SourceError =>
  new SourceError({ start, end }, message);

export const unsupported = (place: Span, feature: string): SourceError =>
  fault(place, `${feature} are not supported: the program must be linear`);

/** Points past the last thing written, where an editor can show it. */
export function cutShort(text: string, closingWord: string): SourceError {
  const end = text.trimEnd().length;
  return fault({ start: end, end }, `the file ends without \`${closingWord}\`: is it cut short?`);
}
