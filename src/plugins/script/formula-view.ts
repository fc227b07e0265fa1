// A printed term as nested boxes. A box moves to the next line whole before it breaks within, so a
// long formula breaks at its weakest operator, at any width and with no script.

export type MakeElement<E> = (tag: string, className: string, children: (E | string)[]) => E;

/** A line may break before these, and the earlier the rather. */
const operators = [
  ['then', 'else'],
  ['<=>'],
  ['==>'],
  ['\\/'],
  ['/\\'],
  ['=', '<', '<=', '>', '>='],
  ['+', '-'],
];
const fitsAnywhere = 24;
const deepest = 24;

export function formulaView<E>(make: MakeElement<E>, text: string): E {
  const boxes = (part: string, depth: number): (E | string)[] => {
    const pieces = part.length > fitsAnywhere && depth < deepest ? split(part) : [part];
    if (pieces.length === 1) return pieces;
    return pieces.flatMap((piece, i) => [
      ...(i > 0 ? [' '] : []),
      piece.includes(' ') ? make('span', '', boxes(piece, depth + 1)) : piece,
    ]);
  };
  return make('span', 'formula', boxes(text, 0));
}

/** The pieces, joined by spaces, are `text`. */
function split(text: string): string[] {
  let words = wordsAt(text, 0);
  if (words.length === 1) words = wordsAt(text, 1);
  const breaks = operators.find((level) => words.some((word, i) => i > 0 && level.includes(word)));
  if (!breaks) return words;
  const pieces: string[] = [];
  for (const word of words) {
    if (pieces.length === 0 || breaks.includes(word)) pieces.push(word);
    else pieces[pieces.length - 1] += ` ${word}`;
  }
  return pieces;
}

/** Splits at the spaces that lie within at most `level` brackets. */
function wordsAt(text: string, level: number): string[] {
  const words: string[] = [];
  let [depth, start] = [0, 0];
  for (let i = 0; i < text.length; i++) {
    if ('([{'.includes(text[i])) depth++;
    else if (')]}'.includes(text[i])) depth--;
    else if (text[i] === ' ' && depth <= level) {
      words.push(text.slice(start, i));
      start = i + 1;
    }
  }
  return [...words, text.slice(start)];
}
