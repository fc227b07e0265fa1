// Breaks a printed term into lines for paper, where no browser will do it.

export interface Line {
  readonly indent: number;
  readonly text: string;
}

/** What fits the narrowest common page, that of the `article` class. */
const columns = 68;
/** A line breaks before the weakest operator that lies in no bracket. */
const operators = ['<=>', '==>', '\\/', '/\\', '='];
const deepest = 12;

/** The first line starts at column `start`, and the others at `hang` or further in. */
export function formulaLines(text: string, start: number, hang: number, depth = 0): Line[] {
  const whole = [{ indent: start, text }];
  if (start + text.length <= columns || depth > deepest) return whole;
  // A binder's body, an operator's operand and a bracket's content may break in their turn.
  const prefix = /^(?:(?:<=>|==>|\\\/|\/\\|=) )?(?:\(?(?:\?!|[!?\\@])[^.()]*\. )?/.exec(text)![0];
  const opened = prefix.includes('(') ? 1 : 0;
  const pieces = split(text.slice(prefix.length), opened === 0);
  if (pieces.length === 1) return whole;
  const inner = hang + Math.min(prefix.length, 8);
  return pieces.flatMap((piece, i) => {
    if (i > 0) return formulaLines(piece, inner, inner, depth + 1);
    const [first, ...rest] = formulaLines(piece, start + prefix.length, inner + 2, depth + 1);
    return [{ indent: start, text: prefix + first.text }, ...rest];
  });
}

function split(text: string, mayEnter: boolean): string[] {
  const spaces: { at: number; level: number }[] = [];
  let level = 0;
  for (let at = 0; at < text.length; at++) {
    if ('([{'.includes(text[at])) level++;
    else if (')]}'.includes(text[at])) level--;
    else if (text[at] === ' ') spaces.push({ at, level });
  }
  for (const within of mayEnter ? [0, 1] : [0]) {
    for (const operator of operators) {
      const cuts = spaces
        .filter(({ at, level }) => level === within && text.startsWith(`${operator} `, at + 1))
        .map(({ at }) => at);
      if (cuts.length > 0) return [-1, ...cuts].map((cut, i) => text.slice(cut + 1, cuts[i]));
    }
  }
  return [text];
}
