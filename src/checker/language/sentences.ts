import { SourceError, type Span } from '../../logic/located.ts';
import { tokenize, type Token } from './tokens.ts';

export interface Sentence extends Span {
  /** Without the final period. */
  readonly tokens: readonly Token[];
  /** What is wrong with it before it is even parsed. */
  readonly fault: SourceError | null;
}

/** These only ever begin a sentence, so one that lacks its period costs a single error. */
const OPENERS = new Set(['Qed', 'Admitted', 'Lemma', 'Theorem', 'Proof']);

function sentence(tokens: readonly Token[], period: Token | null): Sentence {
  const last = period ?? tokens[tokens.length - 1];
  const bad = tokens.find(({ kind }) => kind === 'bad');
  let fault = null;
  if (bad) fault = new SourceError({ start: bad.start, end: bad.start + 1 }, bad.text);
  else if (!period) fault = new SourceError(last, 'this sentence does not end with a period');
  else if (tokens.length === 0) fault = new SourceError(period, 'this period ends no sentence');
  return { tokens, fault, start: (tokens[0] ?? last).start, end: last.end };
}

/** `offset` is the place of `text` in its script. Sentences that begin after `until` in `text` may be left out. */
export function splitSentences(text: string, offset = 0, until = Infinity): Sentence[] {
  const sentences: Sentence[] = [];
  let pending: Token[] = [];
  const finish = (period: Token | null): void => {
    if (period || pending.length > 0) sentences.push(sentence(pending, period));
    pending = [];
  };
  for (const token of tokenize(text, offset, until)) {
    if (token.kind === 'name' && OPENERS.has(token.text)) finish(null);
    if (token.kind === 'symbol' && token.text === '.') finish(token);
    else pending.push(token);
  }
  finish(null);
  return sentences;
}
