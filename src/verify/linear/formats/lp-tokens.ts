import type { SourceError } from '../../../logic/located.ts';
import {
  composed,
  cutShort,
  fault,
  lookalikeHint,
  quoted,
  unsupported,
  type Word,
} from './words.ts';

export type Relation = '<=' | '>=' | '=';

export interface Token extends Word {
  /** A label's text is the name before its colon. */
  readonly kind: 'name' | 'label' | 'number' | 'sign' | 'relation' | 'other' | 'end of file';
  /** The width of the space before it, if it is the first on its line. */
  readonly indent: number | null;
}

const MAX_NAME = 1000;
const SPACE = /\s*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;
const RELATION = /[<>]=?|=[<>=]?/y;
// Gurobi writes indices in square brackets, and anything may stand between them.
const NAME = /(?![[.])(?:[\w!"#$%&()/,.;?@`'{}|~\p{L}\p{M}\p{Nd}]|\[[^\s\]\\]{0,255}\]){1,1001}/uy;
const COLON = /[\t\p{Zs}]*:/uy;
// At the start of a line the colon is enough to tell a label, so `1:` and `a-b:` are labels.
const FIRST_LABEL = /[^\s:\\<>=]{1,1000}(?=[\t\p{Zs}]{0,80}:)/uy;
const ANYTHING = /<?->|./suy;
const GLPK_CONSTANT = /^\\\* constant term = (\S+) \*\\/;

export function relationOf({ text }: Token): Relation {
  return text.includes('<') ? '<=' : text.includes('>') ? '>=' : '=';
}

/** Parentheses are letters of names, so `2 (x + y)` would read as a sum of `(x` and `y)`. */
function checkName(name: Word): void {
  if (name.text.length > MAX_NAME)
    throw fault(name, `a name may have at most ${MAX_NAME} characters`);
  let depth = 0;
  for (const character of name.text) depth += character === '(' ? 1 : character === ')' ? -1 : 0;
  if (depth !== 0) {
    throw fault(
      name,
      `${quoted(name)} has an unmatched parenthesis: parentheses are part of a name, and do not group terms`,
    );
  }
}

/** The tokens of a CPLEX LP file, read as they are asked for. */
export class Tokens {
  readonly text: string;
  private offset = 0;
  private ahead: Token[] = [];

  constructor(text: string) {
    this.text = text;
  }

  peek(distance = 0): Token {
    while (this.ahead.length <= distance) this.ahead.push(this.scan());
    return this.ahead[distance];
  }

  take(): Token {
    return this.ahead.shift() ?? this.scan();
  }

  skipTo(offset: number): void {
    this.offset = offset;
    this.ahead = [];
  }

  /** The error for finding the next token where `wanted` should be. */
  expected(wanted: string): SourceError {
    const token = this.peek();
    if (token.kind === 'end of file') return cutShort(this.text, 'End');
    if (token.text === '[' || token.text === '^') return unsupported(token, 'quadratic terms');
    if (token.text.endsWith('->')) return unsupported(token, 'indicator constraints');
    if (token.text === '*')
      return fault(token, 'a term is a number and then a variable, with no `*`, as in `3 x`');
    const found = token.kind === 'label' ? { text: `${token.text}:` } : token;
    return fault(
      token,
      `expected ${wanted}, but found ${quoted(found)}${lookalikeHint(found.text)}`,
    );
  }

  private match(pattern: RegExp): string | null {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return null;
    const matched = this.text.slice(this.offset, pattern.lastIndex);
    this.offset = pattern.lastIndex;
    return matched;
  }

  /** Passes spaces and comments, and gives the indent of what follows them. */
  private skipBlanks(): number | null {
    for (;;) {
      const atStart = this.offset === 0;
      const space = this.match(SPACE)!;
      if (this.text[this.offset] !== '\\') {
        const lineBreak = Math.max(space.lastIndexOf('\n'), space.lastIndexOf('\r'));
        return lineBreak < 0 && !atStart ? null : space.length - lineBreak - 1;
      }
      const start = this.offset;
      const constant = GLPK_CONSTANT.exec(this.match(REST_OF_LINE)!);
      if (constant) {
        throw fault(
          { start, end: this.offset },
          `GLPK has put the objective's constant in a comment, which solvers ignore: ` +
            `add ${quoted({ text: constant[1] })} to the objective if you mean it, and delete the comment`,
        );
      }
    }
  }

  private scan(): Token {
    const indent = this.skipBlanks();
    const start = this.offset;
    const [kind, text] = this.classify(indent !== null);
    const token = { kind, text: composed(text), start, end: start + text.length, indent };
    if (kind === 'name') checkName(token);
    if (kind === 'number' && /[.,/]/.test(this.text.charAt(token.end))) {
      throw fault(
        { start, end: token.end + 1 },
        `${quoted({ text: this.text[token.end] })} cannot follow a number: write a decimal such as 1234.5`,
      );
    }
    return token;
  }

  private classify(startsLine: boolean): [Token['kind'], string] {
    const first = this.text.charAt(this.offset);
    if (first === '') return ['end of file', ''];
    if ((first === '+' || first === '-') && this.text[this.offset + 1] !== '>') {
      this.offset++;
      return ['sign', first];
    }
    let text = startsLine ? this.match(FIRST_LABEL) : null;
    if (text === null) {
      if ((text = this.match(NUMBER))) return ['number', text];
      if ((text = this.match(RELATION))) return ['relation', text];
      if (!(text = this.match(NAME))) return ['other', this.match(ANYTHING)!];
    }
    return [this.match(COLON) === null ? 'name' : 'label', text];
  }
}
