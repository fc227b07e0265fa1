import { SourceError, type Span } from '../../../logic/located.ts';
import { remedyFor, showCharacter } from '../../../logic/syntax/characters.ts';

export interface Token {
  /** A `symbol` is punctuation, an operator or a keyword. */
  readonly kind: 'name' | 'symbol' | 'integer' | 'float' | 'string' | 'quotation' | 'end';
  /** For a string or a quotation, its content. */
  readonly text: string;
  readonly span: Span;
}

const KEYWORDS =
  /^(?:let|rec|and|in|fun|function|if|then|else|match|try|with|when|as|begin|end|open|true|false|mod|_|o|upto|F_F|THEN|THENL|THENC|ORELSE|ORELSEC|THEN_TCL|ORELSE_TCL)$/;
const PATTERNS = [
  ['name', /(?:[A-Z][\w']*\.(?=[A-Za-z_]))*[A-Za-z_][\w']*|'[a-z]\w*/y],
  ['float', /\d+(?:\.\d*(?:[eE][+-]?\d+)?|[eE][+-]?\d+)/y],
  ['integer', /\d+/y],
  ['symbol', /;;|::|->|<>|<=|>=|&&|\|\||[(){}[\];,:=<>|@^+*/-]/y],
  ['string', /"(?:[^"\\]|\\[^])*"/y],
  ['quotation', /`[^`]*`/y],
] as const;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', '\\': '\\', '"': '"', "'": "'" };

/** The text with each `\"` as `"`, and the offset in the script of each of its characters. */
function unquoted(source: string, offset: number): [string, number[]] {
  const offsets: number[] = [];
  for (let i = 0; i <= source.length; i += source.startsWith('\\"', i) ? 2 : 1)
    offsets.push(offset + i);
  return [source.replaceAll('\\"', '"'), offsets];
}

/** The index just after the comment that starts at `start`, or -1. Comments nest. */
function endOfComment(text: string, start: number): number {
  const delimiter = /\(\*|\*\)/g;
  delimiter.lastIndex = start;
  for (let depth = 0, found; (found = delimiter.exec(text));) {
    depth += found[0] === '(*' ? 1 : -1;
    if (depth === 0) return delimiter.lastIndex;
  }
  return -1;
}

function scan(text: string, at: number): [Token['kind'], string] | null {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0];
    if (found) return [kind === 'name' && KEYWORDS.test(found) ? 'symbol' : kind, found];
  }
  return null;
}

function contentOf(kind: Token['kind'], written: string): string {
  if (kind === 'quotation') return written.slice(1, -1);
  if (kind !== 'string') return written;
  return written.slice(1, -1).replace(/\\([^])/g, (whole, letter) => ESCAPES[letter] ?? whole);
}

function complaint(character: string): string {
  if (character === '"') return 'this string is never closed';
  if (character === '`') return 'this back quote is never closed';
  const shown = /[!-~]/.test(character) ? character : showCharacter(character);
  return `the character ${shown} has no meaning in a quoted command${remedyFor(character)}`;
}

export function tokenize(source: string, offset: number): Token[] {
  const [text, offsets] = unquoted(source, offset);
  const spanOf = (start: number, end: number): Span => ({
    start: offsets[start],
    end: offsets[end],
  });
  const tokens: Token[] = [];
  for (let at = 0; at < text.length;) {
    if (/\s/.test(text[at])) at++;
    else if (text.startsWith('(*', at)) {
      const end = endOfComment(text, at);
      if (end < 0) throw new SourceError(spanOf(at, at + 2), 'this comment is never closed');
      at = end;
    } else {
      const found = scan(text, at);
      if (!found) {
        const [character] = text.slice(at, at + 2);
        throw new SourceError(spanOf(at, at + character.length), complaint(character));
      }
      const [kind, written] = found;
      tokens.push({ kind, text: contentOf(kind, written), span: spanOf(at, at + written.length) });
      at += written.length;
    }
  }
  tokens.push({ kind: 'end', text: '', span: spanOf(text.length, text.length) });
  return tokens;
}
