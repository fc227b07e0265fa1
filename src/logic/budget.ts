// What a proof may spend, and what it is charged.
import { Failure, inferenceCount } from '../kernel/index.ts';

/** Not a `Failure`, so that no `try` or `ORELSE` can swallow it. */
export class TimeLimitExceeded extends Error {}

const TICKS_PER_CLOCK_READING = 512;
let deadline = Infinity;
let ticks = 0;

/** Every loop or search that might not end calls this on each round. */
export function tick(): void {
  if (++ticks < TICKS_PER_CLOCK_READING) return;
  ticks = 0;
  if (performance.now() > deadline) throw new TimeLimitExceeded();
}

/** For work that cannot call `tick`, and keeps its own clock. Infinity where there is no limit. */
export const millisecondsLeft = (): number => deadline - performance.now();

export function withTimeLimit<T>(milliseconds: number, work: () => T): T {
  const outer = deadline;
  deadline = Math.min(outer, performance.now() + milliseconds);
  try {
    return work();
  } finally {
    deadline = outer;
  }
}

/** The result of `work`, or null if it fails. Throwing is slow: hot paths return null instead. */
export function attempt<T>(work: () => T): T | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof Failure) return null;
    throw error;
  }
}

let sharedInferences = 0;

/** Runs work whose result is kept for later proofs, and charges its inferences to none of them. */
export function shared<T>(work: () => T): T {
  const charged = chargedInferences();
  try {
    return work();
  } finally {
    sharedInferences = inferenceCount() - charged;
  }
}

/** The inference count less shared work, so that a proof's count does not depend on what ran before. */
export function chargedInferences(): number {
  return inferenceCount() - sharedInferences;
}

/** Work that waits until it is first needed, and is then shared. */
export function lazily<T extends object>(build: () => T): () => T {
  let result: T | undefined;
  return () => (result ??= shared(build));
}

/** Remembers `build`'s result for its latest argument. For short-lived keys, it costs less than `memoized`. */
export function rememberingLast<Key extends object, T>(build: (key: Key) => T): (key: Key) => T {
  let last: { key: Key; result: T } | undefined;
  return (key) => {
    if (last?.key !== key) last = { key, result: shared(() => build(key)) };
    return last.result;
  };
}

/** Remembers `build`'s result for as long as its argument lives. It counts as shared work. */
export function memoized<Key extends object, T>(build: (key: Key) => T): (key: Key) => T {
  const results = new WeakMap<Key, T>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) results.set(key, (result = shared(() => build(key))));
    return result;
  };
}
