import type { Variables } from './columns.ts';
import type { Token, Tokens } from './lp-tokens.ts';
import { fault, quoted, type Word, wordAt } from './words.ts';

/** In the order in which they are tried. One that is not supported is named as its refusal names it. */
const SPELLINGS = {
  'general constraints': 'general +constraints?|gencons|genconstrs?',
  maximize: 'maximi[sz]e|maximum|max',
  minimize: 'minimi[sz]e|minimum|min',
  constraints: 'subject +to *:?|such +that *:?|s\\.t\\.?|st\\.?',
  bounds: 'bounds?',
  integer: 'generals?|gen|integers?|int',
  binary: 'binary|binaries|bin',
  end: 'end',
  lazy: 'lazy +constraints|user +cuts',
  'semi-continuous variables': 'semi-continuous|semi-integer|semis?',
  'SOS constraints': 'sos[12]?',
  'piecewise-linear terms': 'pwlobj|pwl',
};

export type Section = keyof typeof SPELLINGS;

export interface Heading extends Word {
  readonly section: Section;
}

/** Tells headings from variables, since no word of the format is reserved. */
export class Headings {
  private readonly tokens: Tokens;
  private readonly variables: Variables;
  private readonly sections = Object.keys(SPELLINGS) as Section[];
  private readonly pattern: RegExp;
  /** The indent of the first heading. */
  private readonly margin: number;
  private current: Section | null = null;

  constructor(tokens: Tokens, variables: Variables) {
    this.tokens = tokens;
    this.variables = variables;
    this.margin = tokens.peek().indent ?? 0;
    const choices = Object.values(SPELLINGS).map((words) => `(${words.replaceAll(' ', '\\s')})`);
    this.pattern = new RegExp(`(?:${choices.join('|')})(?=[\\s\\\\:]|$)`, 'iy');
  }

  /** The heading that stands so many tokens ahead, if one does. */
  peek(distance = 0): Heading | null {
    const token = this.tokens.peek(distance);
    if (token.kind !== 'name' && token.kind !== 'label') return null;
    this.pattern.lastIndex = token.start;
    const match = this.pattern.exec(this.tokens.text);
    if (!match) return null;
    const section = this.sections[match.indexOf(match[0], 1) - 1];
    const heading = { ...wordAt(match[0], token.start), section };
    if (token.kind === 'label') {
      if (token.indent === this.margin && this.tokens.peek(distance + 1).indent !== null)
        throw fault(token, `the heading ${quoted(token)} takes no colon`);
      return null;
    }
    if (this.current === null || heading.end > token.end) return heading;
    return this.isHeading(section, token, this.tokens.peek(distance + 1)) ? heading : null;
  }

  take(): Heading | null {
    const heading = this.peek();
    if (heading) {
      this.current = heading.section;
      this.tokens.skipTo(heading.end);
    }
    return heading;
  }

  /** Whether the section goes on. */
  more(): boolean {
    return this.tokens.peek().kind !== 'end of file' && !this.peek();
  }

  private isHeading(section: Section, word: Token, next: Token): boolean {
    if (section === 'end' && next.kind === 'end of file') return true;
    if (word.indent === null || section === 'maximize' || section === 'minimize') return false;
    const inObjective = this.current === 'maximize' || this.current === 'minimize';
    if (section === 'constraints' && !inObjective) return false;
    const continued = next.kind === 'relation' || next.kind === 'sign' || /^free$/i.test(next.text);
    if (continued && next.indent === null && section !== 'constraints') return false;
    if (!this.variables.find(word.text)) return true;
    if (word.indent > this.margin) return false;
    if (this.current === 'integer' || this.current === 'binary') {
      throw fault(
        word,
        `${quoted(word)} may be a heading or a variable: indent it if it is the variable, and otherwise rename the variable`,
      );
    }
    return true;
  }
}
