import type { Term, Theorem } from '../../../kernel/index.ts';
import type { Theory } from '../../theory/theory.ts';
import { withReadableBinders } from './annotations.ts';
import { Layout } from './layout.ts';
import { TOP } from './places.ts';
import { LineWriter, separating, type Writer } from './writer.ts';

export interface PrintOptions {
  /** Adds the annotations with which the text parses back to the same term. */
  readonly types?: boolean;
}

export function writeTerm(
  theory: Theory,
  term: Term,
  writer: Writer,
  options?: PrintOptions,
): void {
  if (options?.types)
    new Layout(theory, separating(writer), true).term(withReadableBinders(theory, term), TOP);
  else new Layout(theory, writer, false).term(term, TOP);
}

export function writeTheorem(
  theory: Theory,
  { hypotheses, conclusion }: Theorem,
  writer: Writer,
  options?: PrintOptions,
): void {
  hypotheses.forEach((hypothesis, i) => {
    writeTerm(theory, hypothesis, writer, options);
    if (i < hypotheses.length - 1) writer.token(',', 'punctuation');
    writer.gap(' ');
  });
  writer.token('|-', 'punctuation');
  writer.space();
  writeTerm(theory, conclusion, writer, options);
}

export function printTerm(theory: Theory, term: Term, options?: PrintOptions): string {
  const writer = new LineWriter();
  writeTerm(theory, term, writer, options);
  return writer.text;
}

/** `p, q |- r` */
export function printTheorem(theory: Theory, theorem: Theorem, options?: PrintOptions): string {
  const writer = new LineWriter();
  writeTheorem(theory, theorem, writer, options);
  return writer.text;
}
