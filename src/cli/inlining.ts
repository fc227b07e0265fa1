import { setFlagsFromString } from 'node:v8';

/**
 * Tactics are many small functions that call one another. Left alone, V8 spends as long inlining
 * them as the check itself takes, and gains nothing by it.
 *
 * This holds for the whole process, so only the command may call it. Call it after the bytecode has
 * loaded: V8 refuses bytecode that was made under other flags.
 */
export function limitInlining(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
}
