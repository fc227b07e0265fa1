import { alphaEqual, type Term } from '../../kernel/index.ts';

/** A table whose keys are terms, up to the names of bound variables. */
export class TermMap<Value> {
  private readonly buckets = new Map<number, [Term, Value][]>();

  get(term: Term): Value | undefined {
    return this.buckets.get(term.hash)?.find(([key]) => alphaEqual(key, term))?.[1];
  }

  /** The value for `term`, which `build` makes if there is none yet. */
  obtain(term: Term, build: () => Value): Value {
    const known = this.get(term);
    if (known !== undefined) return known;
    const value = build();
    const bucket = this.buckets.get(term.hash);
    if (bucket) bucket.push([term, value]);
    else this.buckets.set(term.hash, [[term, value]]);
    return value;
  }
}
