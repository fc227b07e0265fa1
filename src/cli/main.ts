import { CHECK_THREAD, startEarly } from './threads/early-thread.ts';

export async function main(args: readonly string[]): Promise<void> {
  if (args[0] === 'check') startEarly(CHECK_THREAD);
  const { runProgram } = await import('./program.ts');
  await runProgram(args);
}
