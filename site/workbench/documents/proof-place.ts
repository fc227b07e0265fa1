/** A proof as a link names it. The line tells namesakes apart, and may be out of date. */
export interface ProofPlace {
  readonly name: string;
  readonly line: number;
}

/** Where a proof's first goal stands: after its statement and `Proof.`. Null if the text lacks it. */
export function firstGoalOffset(text: string, { name, line }: ProofPlace): number | null {
  const distance = (offset: number): number =>
    Math.abs(text.slice(0, offset).split('\n').length - line);
  const [start] = [...text.matchAll(/\b(?:Lemma|Theorem|Let)\s+(?:\(\*.*?\*\)\s*)?([\w']+)/g)]
    .filter((match) => match[1] === name)
    .map(({ index }) => index)
    .sort((a, b) => distance(a) - distance(b));
  if (start === undefined) return null;
  // A period in a term, a string or a comment ends nothing.
  const tokens = /`[^`]*`|"(?:[^"\\]|\\.)*"|\(\*.*?\*\)|\.(?:\s*Proof\s*\.)?/gs;
  tokens.lastIndex = start;
  for (let token; (token = tokens.exec(text));)
    if (token[0].startsWith('.')) return tokens.lastIndex;
  return null;
}
