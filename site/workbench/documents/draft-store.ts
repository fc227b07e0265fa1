// Drafts in the browser's storage, each under its own key. The tabs of a site share them.
import { isReplaceable, newId, type Draft } from './draft.ts';

/** An entry of another version is neither read nor removed. */
const VERSION = 1;
const MOST_REPLACEABLE = 10;

function serialized(draft: Draft): string {
  const original = draft.original === draft.text ? undefined : draft.original;
  return JSON.stringify({ version: VERSION, ...draft, original });
}

function parsed(entry: string | null): Draft | null {
  try {
    const { version, ...fields } = JSON.parse(entry ?? '');
    const draft: Draft = { original: fields.text, ...fields };
    const { id, name, text, original, style } = draft;
    const isWhole = [id, name, text, original, style.lineEnding].every(
      (field) => typeof field === 'string',
    );
    return version === VERSION && isWhole ? draft : null;
  } catch {
    return null;
  }
}

export class DraftStore {
  /** Null where the browser forbids it. */
  readonly #storage: Storage | null;
  readonly #prefix: string;
  /** What the storage had no room for. It lasts as long as the tab. */
  readonly #unstored = new Map<string, Draft>();
  /** The stored text of each draft, as this tab last saw it. */
  readonly #seen = new Map<string, string>();

  /** Books on one host share a storage, and `base` keeps them apart. */
  constructor(storage: Storage | null, base: string) {
    this.#storage = storage;
    this.#prefix = `holbook.draft:${base}:`;
  }

  /** The latest first. */
  all(): Draft[] {
    const stored = this.#stored().filter(({ id }) => !this.#unstored.has(id));
    return [...this.#unstored.values(), ...stored].sort((a, b) => b.usedAt - a.usedAt);
  }

  /** A draft, for this tab to edit. */
  take(id: string): Draft | null {
    const unstored = this.#unstored.get(id);
    if (unstored) return unstored;
    const draft = this.#read(id);
    if (draft) this.#seen.set(id, draft.text);
    return draft;
  }

  /** Gives the draft as it was kept: under a new id, if another tab has changed it meanwhile. */
  keep(given: Draft): Draft {
    const stored = this.#read(given.id);
    const isRival =
      stored && stored.text !== this.#seen.get(given.id) && stored.text !== given.text;
    const draft = isRival ? { ...given, id: newId() } : given;
    this.#unstored.delete(given.id);
    if (this.#write(draft) || (this.tidy(0) && this.#write(draft)))
      this.#seen.set(draft.id, draft.text);
    else this.#unstored.set(draft.id, draft);
    return draft;
  }

  remove(id: string): void {
    this.#unstored.delete(id);
    this.#storage?.removeItem(this.#prefix + id);
  }

  /** Forgets all but the latest few of the drafts that hold no one's work, and says if there were any. */
  tidy(spared: number = MOST_REPLACEABLE): boolean {
    const replaceable = this.#stored().filter(isReplaceable);
    const old = replaceable.sort((a, b) => b.usedAt - a.usedAt).slice(spared);
    for (const { id } of old) this.#storage?.removeItem(this.#prefix + id);
    return old.length > 0;
  }

  /** The work that closing this tab would lose. */
  atRisk(): Draft[] {
    return [...this.#unstored.values()].filter((draft) => !isReplaceable(draft));
  }

  unreadableCount(): number {
    return this.#ids().length - this.#stored().length;
  }

  #ids(): string[] {
    const keys = Object.keys(this.#storage ?? {}).filter((key) => key.startsWith(this.#prefix));
    return keys.map((key) => key.slice(this.#prefix.length));
  }

  #stored(): Draft[] {
    return this.#ids().flatMap((id) => this.#read(id) ?? []);
  }

  #read(id: string): Draft | null {
    return parsed(this.#storage?.getItem(this.#prefix + id) ?? null);
  }

  #write(draft: Draft): boolean {
    try {
      this.#storage?.setItem(this.#prefix + draft.id, serialized(draft));
      return this.#storage !== null;
    } catch {
      return false;
    }
  }
}

export function browserStorage(): Storage | null {
  try {
    return localStorage;
  } catch {
    return null;
  }
}
