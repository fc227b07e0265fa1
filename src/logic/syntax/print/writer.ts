// Where the printer sends its output. A line of text is one use: a writer may also break lines,
// replace symbols, or link constants.
import type { Term } from '../../../kernel/index.ts';
import { wouldFuse } from '../words.ts';

export type TokenRole = 'constant' | 'variable' | 'literal' | 'keyword' | 'punctuation' | 'type';

export interface Writer {
  /** `term` is the constant, variable or literal that the token stands for. */
  token(text: string, role: TokenRole, term?: Term): void;
  /** A space at which the line should not break. */
  space(): void;
  /** A place at which the line may break. If it does not, `text` (a space or nothing) stands there. */
  gap(text: ' ' | ''): void;
  /** Begins a group, whose lines after the first are indented by `indent`. */
  open(indent: number): void;
  close(): void;
}

/** Writes on one line. */
export class LineWriter implements Writer {
  text = '';

  token(text: string): void {
    this.text += text;
  }
  space(): void {
    this.text += ' ';
  }
  gap(text: string): void {
    this.text += text;
  }
  open(): void {}
  close(): void {}
}

/** Puts a space between tokens that would be read as one, as HOL Light's `--#1.5` is. */
export function separating(writer: Writer): Writer {
  let previous = '';
  return {
    token(text, role, term) {
      if (previous && wouldFuse(previous, text)) writer.space();
      writer.token(text, role, term);
      previous = text;
    },
    space() {
      writer.space();
      previous = '';
    },
    gap(text) {
      writer.gap(text);
      if (text) previous = '';
    },
    open: (indent) => writer.open(indent),
    close: () => writer.close(),
  };
}

/** What `write` writes, cut after `limit` characters. The rest is not even visited. */
export function abridged(limit: number, write: (writer: Writer) => void): string {
  const writer = new LineWriter();
  writer.token = (text) => {
    writer.text += text;
    if (writer.text.length > limit) throw writer;
  };
  try {
    write(writer);
    return writer.text;
  } catch (thrown) {
    if (thrown !== writer && !(thrown instanceof RangeError)) throw thrown;
    return `${writer.text.slice(0, limit)}…`;
  }
}
