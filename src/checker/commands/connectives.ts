// A statement must mean what it seems to say, so the logic's own symbols keep their meanings.
import { SourceError, type Span } from '../../logic/located.ts';
import type { Theory } from '../../logic/theory/theory.ts';

const CONNECTIVES = ['T', 'F', '=', '<=>', '==>', '/\\', '\\/', '~', '!', '?', '?!', '@'];

export function checkConnectives(before: Theory, after: Theory, sentence: Span): void {
  if (after === before) return;
  const changed = CONNECTIVES.find(
    (symbol) =>
      (before.constants.has(symbol) &&
        after.constants.get(symbol) !== before.constants.get(symbol)) ||
      after.notation.meanings.some(
        (meaning) => meaning.symbol === symbol && !before.notation.meanings.includes(meaning),
      ),
  );
  if (changed)
    throw new SourceError(
      sentence,
      `${changed} belongs to the logic, and cannot get a new meaning`,
    );
}
