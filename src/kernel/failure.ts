/**
 * A rule or tactic that does not apply. Failure is control flow in a prover, so this captures no
 * stack trace and formats nothing: the terms and types in its text are printed only if it is shown.
 */
export class Failure {
  readonly text: readonly string[];
  readonly values: readonly unknown[];

  constructor(text: readonly string[], values: readonly unknown[]) {
    this.text = text;
    this.values = values;
  }

  /** The message, with `show` writing each value that stands in it. */
  render(show: (value: unknown) => string): string {
    return this.text.reduce((message, part, i) => message + show(this.values[i - 1]) + part);
  }

  get message(): string {
    return this.render(String);
  }
}

/** Use as a tag: ``throw failure`${term} is not an equation` ``. */
export function failure(text: TemplateStringsArray, ...values: unknown[]): Failure {
  return new Failure(text, values);
}
