import { isTerm, isTheorem, isType, type Failure, type Type } from '../../kernel/index.ts';
import type { Theory } from '../theory/theory.ts';
import { writeTerm, writeTheorem } from './print/terms.ts';
import { writeType } from './print/types.ts';
import { abridged } from './print/writer.ts';

const LONGEST_QUOTATION = 400;

/** The failure's message, with its terms, types and theorems as an author would write them. */
export function describe(theory: Theory, failure: Failure): string {
  return failure.render((value) => show(theory, value));
}

export function quoteType(theory: Theory, type: Type): string {
  return `\`:${abridged(LONGEST_QUOTATION, (writer) => writeType(theory, type, writer))}\``;
}

function show(theory: Theory, value: unknown): string {
  if (isType(value)) return quoteType(theory, value);
  if (isTerm(value))
    return `\`${abridged(LONGEST_QUOTATION, (writer) => writeTerm(theory, value, writer))}\``;
  if (isTheorem(value))
    return `\`${abridged(LONGEST_QUOTATION, (writer) => writeTheorem(theory, value, writer))}\``;
  return Array.isArray(value) ? value.map((item) => show(theory, item)).join(', ') : String(value);
}
