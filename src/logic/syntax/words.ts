// What counts as one word of a term. The parser and the printer must agree on it.

const ALPHANUMERIC = "[A-Za-z0-9_']";
// `?` before a digit begins an invented type variable, so that `x:?0` can be read back.
const SYMBOLIC = String.raw`(?:[\\!@#$%^&*\-+|<=>/~.:]|\?(?!\d))`;
const RUN = `(?:${ALPHANUMERIC}+|${SYMBOLIC}+)`;

/** The stem of the bound variables that comprehensions and patterns hide. */
export const GENERATED_PREFIX = 'GEN%PVAR%';

/** A run of letters or of symbols. After symbols, an underscore joins a further run: `<=_c`. */
export const NAME_PATTERN = String.raw`${GENERATED_PREFIX}\d+'*|\?\d+|(?:_+${RUN}?|${RUN})(?:_+${RUN}?)*`;

export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  '( ) [ ] { } : ; . | -> // let in and if then else match with function when'.split(' '),
);

const WHOLE_NAME = new RegExp(`^(?:${NAME_PATTERN})`);

export const isAlphanumeric = (word: string): boolean => /^[\w']/.test(word);

/** The value of a decimal, `0x` or `0b` numeral. */
export function numeralOf(word: string): bigint | null {
  return /^(?:\d+|0x[\da-fA-F]+|0b[01]+)$/.test(word) ? BigInt(word) : null;
}

/** Whether the parser would read this as the name of a variable or constant. */
export function isName(word: string): boolean {
  if (RESERVED_WORDS.has(word) || word === '#') return false;
  return WHOLE_NAME.exec(word)?.[0] === word && numeralOf(word) === null;
}

/** Whether two words, written with no space between them, would be read differently. */
export function wouldFuse(first: string, second: string): boolean {
  const read = WHOLE_NAME.exec(first + second);
  return read !== null && read[0].length > first.length;
}

/** The escapes of string literals, by the letter after the backslash. */
export const STRING_ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\',
  '"': '"',
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
};
