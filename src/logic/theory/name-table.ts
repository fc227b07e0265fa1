// A map from names that never changes, for the thousands that imports bring. Most tables are made
// by adding to the newest one, so these share one ledger, and each sees the entries that it had when
// it was made. What is added to an older table goes to a persistent map, which is slower to fill.
import { Map as PersistentMap } from 'immutable';

interface Entry<T> {
  readonly value: T;
  /** How many entries the ledger had before it. */
  readonly place: number;
  readonly shadowed: Entry<T> | undefined;
}

interface Ledger<T> {
  readonly latest: Map<string, Entry<T>>;
  length: number;
}

export class NameTable<T extends object> {
  readonly #ledger: Ledger<T>;
  readonly #length: number;
  readonly #overlay: PersistentMap<string, T> | null;

  private constructor(ledger: Ledger<T>, length: number, overlay: PersistentMap<string, T> | null) {
    this.#ledger = ledger;
    this.#length = length;
    this.#overlay = overlay;
  }

  static empty<T extends object>(): NameTable<T> {
    return new NameTable<T>({ latest: new Map(), length: 0 }, 0, null);
  }

  get(name: string): T | undefined {
    const added = this.#overlay?.get(name);
    if (added) return added;
    let entry = this.#ledger.latest.get(name);
    while (entry && entry.place >= this.#length) entry = entry.shadowed;
    return entry?.value;
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  set(name: string, value: T): NameTable<T> {
    const place = this.#length;
    // An empty table lives for ever, and must not keep alive what is added to it.
    const ledger: Ledger<T> = place === 0 ? { latest: new Map(), length: 0 } : this.#ledger;
    if (place < ledger.length)
      return new NameTable(ledger, place, (this.#overlay ?? PersistentMap()).set(name, value));
    ledger.latest.set(name, { value, place, shadowed: ledger.latest.get(name) });
    return new NameTable(ledger, ++ledger.length, null);
  }

  /** For listing. Its order does not depend on what else was made from the same ledger. */
  toMap(): PersistentMap<string, T> {
    const names = [...this.#ledger.latest.keys(), ...(this.#overlay?.keys() ?? [])];
    const present = names.filter((name) => this.has(name)).sort();
    return PersistentMap(present.map((name) => [name, this.get(name)!]));
  }
}
