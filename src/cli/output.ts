import pico from 'picocolors';

export const EXIT = { ok: 0, fault: 1, usage: 2 } as const;

/** A wrong call, as against a fault in the user's proofs or pages. */
export class UsageError extends Error {}

export function wantsColor(stream: NodeJS.WriteStream): boolean {
  return pico.isColorSupported && (stream.isTTY || Boolean(process.env.FORCE_COLOR));
}

/** A reader may stop early, as `head` does. The exit status still tells the verdict. */
export function tolerateClosedPipes(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    process.stderr.write(`error: cannot write the results: ${error.message}\n`);
    process.exitCode = EXIT.usage;
  });
}
