import type { Instance, Term } from '../../kernel/index.ts';
import type { TokenRole, Writer } from '../../logic/syntax/index.ts';
import { CLOSE, open, SEAM, TIE, withoutSigns, word } from './format.ts';

/** Writes a term both plain and marked up, so that it is laid out only once. */
export class MarkupWriter implements Writer {
  plain = '';
  marked = '';
  readonly #indexOf: (constant: Instance) => number;
  #afterBrace = false;

  constructor(indexOf: (constant: Instance) => number) {
    this.#indexOf = indexOf;
  }

  token(text: string, role: TokenRole, term?: Term): void {
    this.plain += text;
    if (role === 'punctuation') {
      if (text === '}' && this.#afterBrace) this.marked = this.marked.slice(0, -1) + word('{}', '');
      else this.marked += text;
    } else if (role === 'constant' && term?.kind === 'const') {
      this.marked += word(withoutSigns(text), this.#indexOf(term));
    } else {
      this.marked += role === 'keyword' && text === '\\' ? word(text, '') : withoutSigns(text);
    }
    this.#afterBrace = role === 'punctuation' && text === '{';
  }

  space(): void {
    this.plain += ' ';
    this.marked += TIE;
  }

  gap(text: ' ' | ''): void {
    this.plain += text;
    this.marked += text || SEAM;
  }

  open(indent: number): void {
    this.marked += open(indent);
  }

  close(): void {
    this.marked += CLOSE;
  }
}
