import { fault, fieldAt, type Word, wordAt } from './words.ts';

/** No record has so many, so the rest of a longer line need not be split. */
const MAX_WORDS = 8;
/** The offsets at which the six fields of fixed MPS start and end. */
const FIELDS = [
  [1, 3],
  [4, 12],
  [14, 22],
  [24, 36],
  [39, 47],
  [49, 61],
];
/** Punched cards were numbered from here on. */
const CARD_WIDTH = 72;

/** The lines that are neither blank nor comments. */
export function* records(text: string): Generator<Word> {
  let inOpening = true;
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    const written = line.trimEnd();
    // Past the opening comments, an indented `*` starts a name.
    if (written === '' || (inOpening ? written.trimStart() : written).startsWith('*')) continue;
    inOpening = false;
    yield wordAt(written, index);
  }
}

export function freeFields(line: Word): Word[] {
  const words: Word[] = [];
  const pattern = /\S+/g;
  for (let match; words.length < MAX_WORDS && (match = pattern.exec(line.text));)
    words.push(fieldAt(match[0], line.start + match.index));
  return words;
}

/** All six fields. Those that are blank have no text. */
export function fixedFields(line: Word, opensComment: (field: string) => boolean): Word[] {
  let { text } = line;
  if (text.slice(FIELDS[5][1], CARD_WIDTH).trim() === '') text = text.slice(0, CARD_WIDTH);
  const comment = [FIELDS[2], FIELDS[4]].find((field) => opensComment(text.slice(...field).trim()));
  text = text.slice(0, comment?.[0]).trimEnd();
  let position = 0;
  return FIELDS.map(([start, limit], index) => {
    // A line's last number may run over its field: writers do not cut digits off.
    const overruns = (index === 3 || index === 5) && /^\S+$/.test(text.slice(limit - 1));
    const end = overruns || index === 5 ? text.length : limit;
    const field = text.slice(Math.max(start, position), end);
    if (text.slice(position, start).trim() !== '' || field.includes('\t'))
      throw fault(line, 'this line does not keep to the columns of fixed MPS');
    position = Math.max(position, end);
    const trimmed = field.trimStart();
    const offset = Math.min(start + field.length - trimmed.length, text.length);
    return fieldAt(trimmed.trimEnd(), line.start + offset);
  });
}
