/** Words for an exception that nothing expected. `HOLBOOK_DEBUG` adds its stack trace. */
export function describeDefect(error: unknown): string {
  const { message, stack } = Object(error) as Partial<Error>;
  const detail = (process.env.HOLBOOK_DEBUG && stack) || message || String(error);
  return `internal error: ${detail}`;
}
