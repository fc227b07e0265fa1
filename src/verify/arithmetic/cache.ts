// A bounded cache of the results of operations on intervals.
import { alphaEqual } from '../../kernel/index.ts';
import type { Float } from './floats/float.ts';
import type { Enclosure, Interval } from './interval.ts';

const SLOTS = 1 << 14;

interface Entry {
  readonly operation: number;
  readonly digits: number;
  readonly a: Interval;
  readonly b: Interval;
  readonly result: Enclosure;
}

function mixFloat(hash: number, { scale, magnitude }: Float): number {
  hash = Math.imul(hash, 31) + 2 * scale.exponent + (scale.negative ? 1 : 0);
  for (; magnitude.length > 0; magnitude = magnitude.high)
    hash = Math.imul(hash + magnitude.digit, 0x2c1b3c6d);
  return hash ^ (hash >>> 15);
}

/**
 * A new entry takes the place of the old one in its slot. Most operations are never repeated, and
 * keeping their results would cost more in garbage collection than the rest save. So the first
 * sight of an operation leaves only its hash, and the second leaves its result.
 */
export class ResultCache {
  readonly #seen = new Int32Array(SLOTS);
  readonly #entries = new Array<Entry | undefined>(SLOTS);

  /** `operation` tells apart the operations, of which `compute` is the one meant. */
  result<Context>(
    operation: number,
    compute: (context: Context, a: Interval, b: Interval, digits: number) => Enclosure,
    context: Context,
    a: Interval,
    b: Interval,
    digits: number,
  ): Enclosure {
    // Not the terms' own hashes: they differ between runs, and so would the counts of inferences.
    let hash = mixFloat(mixFloat(Math.imul(operation, 1009) + digits, a.lo), a.hi);
    hash = mixFloat(mixFloat(hash, b.lo), b.hi);
    const slot = hash & (SLOTS - 1);
    const entry = this.#entries[slot];
    if (
      entry?.operation === operation &&
      entry.digits === digits &&
      alphaEqual(entry.a.term, a.term) &&
      alphaEqual(entry.b.term, b.term)
    )
      return entry.result;
    const result = compute(context, a, b, digits);
    if (this.#seen[slot] === hash) this.#entries[slot] = { operation, digits, a, b, result };
    else this.#seen[slot] = hash;
    return result;
  }
}
