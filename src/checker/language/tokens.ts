// The words of a script. Back-quoted terms and quoted commands are single tokens.
import type { Span } from '../../logic/located.ts';
import { CURLY_QUOTE, remedyFor, showCharacter } from '../../logic/syntax/characters.ts';

export interface Token extends Span {
  /** The text of a `bad` token says what is wrong with it. */
  readonly kind: 'name' | 'number' | 'symbol' | 'term' | 'quoted' | 'bad';
  /** Without the quotes. */
  readonly text: string;
}

const BLANK = /\s+|--[^\n]*|\(\*[^]*?\*\)/y;
// A period between two names joins them, unless the first is a word that is a sentence by itself.
const NAME = /(?:Proof|Qed|Admitted|Abort)(?![\w'])|[A-Za-z_][\w']*(?:\.[A-Za-z_][\w']*)*/y;
const NUMBER = /\d+/y;
const SYMBOL = /\/\/=|\/\/|\/=|:=|=>|->|<-|[.:;,|/()[\]{}!?*@-]/y;
const RELATION = /[<>]=/y;
const BOUND = /[-+\w./]*\w/y;
// A quotation that runs over one of these lacks its closing mark.
const NEXT_SENTENCE =
  /\s(?:Proof|Qed|Admitted)\.(?:\s|$)|\n[^\S\n]*(?:Lemma|Theorem)[^\S\n][\w' \t\p{Zs}]+:/u;
// All of it is one fault, though it may hold periods.
const CURLY_QUOTATION = /[‘’‚“”„][^\n]{0,2000}?[‘’“”](?=\.?(?:[\s;)\]]|$))/y;

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : undefined;
}

function skipBlanks(text: string, at: number): number {
  for (BLANK.lastIndex = at; BLANK.test(text);) at = BLANK.lastIndex;
  return at;
}

interface Lexeme {
  readonly kind: Token['kind'];
  readonly text: string;
  /** How much of the script it takes. */
  readonly length: number;
}

const made = (kind: Token['kind'], text: string, length = text.length): Lexeme => ({
  kind,
  text,
  length,
});

/** The place of the mark that closes the one at `open`, or -1. Within a command, a term needs no escapes. */
function closingMark(text: string, open: number): number {
  if (text[open] === '`') return text.indexOf('`', open + 1);
  for (let at = open + 1; at < text.length; at++) {
    if (text[at] === '"' && text[at - 1] !== '\\') return at;
    if (text[at] === '`' && (at = closingMark(text, at)) < 0) break;
  }
  return -1;
}

function quotation(text: string, at: number): Lexeme {
  const isTerm = text[at] === '`';
  const close = closingMark(text, at);
  const content = text.slice(at, close < 0 ? undefined : close);
  const overrun = content.search(NEXT_SENTENCE);
  if (close >= 0 && overrun < 0)
    return made(isTerm ? 'term' : 'quoted', content.slice(1), content.length + 1);
  const [curly] =
    CURLY_QUOTE.exec(overrun < 0 ? content.split('\n', 1)[0] : content.slice(0, overrun)) ?? [];
  const cause = curly ? `: the curly quote ${curly} does not close it` : '';
  const message = isTerm
    ? 'this term has no closing back quote'
    : 'this quoted command, or a term in it, has no closing quote';
  return made('bad', message + cause, overrun < 0 ? text.length - at : overrun);
}

/** A relation has a meaning only after a file's name, and a signed or decimal number only after that. */
function boundLexeme(text: string, at: number, previous: Token | undefined): Lexeme | null {
  const relation = previous?.kind === 'quoted' && matchAt(RELATION, text, at);
  if (relation) return made('symbol', relation);
  const follows = previous?.kind === 'symbol' && (previous.text === '<=' || previous.text === '>=');
  const bound = follows && matchAt(BOUND, text, at);
  return bound ? made('number', bound) : null;
}

function lexeme(text: string, at: number): Lexeme {
  if (text[at] === '`' || text[at] === '"') return quotation(text, at);
  const name = matchAt(NAME, text, at);
  if (name) return made('name', name);
  if (text.startsWith('(*', at))
    return made('bad', 'this comment has no closing *)', text.length - at);
  const symbol = matchAt(SYMBOL, text, at);
  if (symbol) return made('symbol', symbol);
  const number = matchAt(NUMBER, text, at);
  if (number) return made('number', number);
  const character = String.fromCodePoint(text.codePointAt(at) ?? 0);
  const hint =
    character === "'" || character === '´'
      ? ': write a term between back quotes (`), and a command between straight quotes (")'
      : (!/[ελ→⟶⟹↔⟺≠∉]/.test(character) && remedyFor(character)) || ' outside a term';
  const shown = /[!-~]/.test(character) ? character : showCharacter(character);
  const { length } = matchAt(CURLY_QUOTATION, text, at) ?? character;
  return made('bad', `the character ${shown} has no meaning${hint}`, length);
}

/** `offset` is the place of `text` in its script. It stops after the first period beyond `until`. */
export function tokenize(text: string, offset: number, until = Infinity): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; ;) {
    at = skipBlanks(text, at);
    if (at >= text.length) return tokens;
    const {
      kind,
      text: content,
      length,
    } = boundLexeme(text, at, tokens.at(-1)) ?? lexeme(text, at);
    const start = offset + at;
    const end = start + length;
    at += length;
    // Older scripts put a term in double quotes too.
    if (kind === 'quoted' && /^`[^`]*`$/.test(content))
      tokens.push({ kind: 'term', text: content.slice(1, -1), start: start + 1, end: end - 1 });
    else tokens.push({ kind, text: content, start, end });
    if (at > until && kind === 'symbol' && content === '.') return tokens;
  }
}
