import { Failure } from '../kernel/index.ts';

/** A range of offsets in a script's text. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * A fault in what the author wrote, with its place. It is not a `Failure`: a misspelt name or an
 * ill-typed term is reported even under `try`.
 */
export class SourceError {
  readonly span: Span;
  readonly cause: Failure;

  constructor(span: Span, cause: Failure | string) {
    this.span = span;
    this.cause = typeof cause === 'string' ? new Failure([cause], []) : cause;
  }

  get message(): string {
    return this.cause.message;
  }
}
