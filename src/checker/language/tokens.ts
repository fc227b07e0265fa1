// The words of a script. Back-quoted terms and quoted commands are single tokens.
import type { Span } from '../../logic/located.ts';

export interface Token extends Span {
  /** The text of a `bad` token says what is wrong with it. */
  readonly kind: 'name' | 'number' | 'symbol' | 'term' | 'quoted' | 'bad';
  /** Without the quotes. */
  readonly text: string;
}

const BLANK = /(?:\s+|--.*|\(\*[^]*?\*\))+/y;
// A period between two names joins them, unless the first is a word that is a sentence by itself.
const NAME = /(?:Proof|Qed|Admitted|Abort)(?![\w'])|[A-Za-z_][\w']*(?:\.[A-Za-z_][\w']*)*/y;
const NUMBER = /\d+/y;
const SYMBOL = /\/\/=|\/\/|\/=|:=|=>|->|<-|[.:;,|/()[\]{}!?*@-]/y;
const TERM = /`[^`]*`/y;
const QUOTED = /"(?:`[^`]*`|\\"|[^"])*?"(?<!\\")/y;
// A quotation that runs over one of these lacks its closing mark.
const NEXT_SENTENCE = /\s(?:Proof|Qed|Admitted)\.(?:\s|$)|\n\s*(?:Lemma|Theorem)\s+[\w' ]+:/;

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

type Lexeme = readonly [kind: Token['kind'], text: string, length: number];

function quotation(text: string, at: number): Lexeme {
  const isTerm = text[at] === '`';
  const found = matchAt(isTerm ? TERM : QUOTED, text, at);
  const overrun = (found ?? text.slice(at)).search(NEXT_SENTENCE);
  if (found && overrun < 0) return [isTerm ? 'term' : 'quoted', found.slice(1, -1), found.length];
  const message = isTerm
    ? 'this term has no closing back quote'
    : 'this quoted command has no closing quote';
  return ['bad', message, overrun < 0 ? text.length - at : overrun];
}

function lexeme(text: string, at: number): Lexeme {
  if (text[at] === '`' || text[at] === '"') return quotation(text, at);
  if (text.startsWith('(*', at)) return ['bad', 'this comment has no closing *)', text.length - at];
  for (const [kind, pattern] of [
    ['name', NAME],
    ['number', NUMBER],
    ['symbol', SYMBOL],
  ] as const) {
    const found = matchAt(pattern, text, at);
    if (found) return [kind, found, found.length];
  }
  const character = String.fromCodePoint(text.codePointAt(at) ?? 0);
  const hint = /['‘’“”´]/.test(character)
    ? ': write a term between back quotes (`), and a command between straight quotes (")'
    : ' outside a term';
  return ['bad', `the character ${character} has no meaning${hint}`, character.length];
}

/** `offset` is the place of `text` in its script. */
export function tokenize(text: string, offset: number): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; ;) {
    at += matchAt(BLANK, text, at)?.length ?? 0;
    if (at >= text.length) return tokens;
    const [kind, content, length] = lexeme(text, at);
    tokens.push({ kind, text: content, start: offset + at, end: offset + (at += length) });
  }
}
