// The tabs of one book, kept in the browser and shared by its windows.
import { BadTabFile, readTabs, writeTabs } from './tab-file.ts';
import type { Tab } from './tabs.ts';

export class TabStore {
  readonly #key: string;
  readonly #onChange: () => void;
  readonly #warn: (message: string) => void;
  #tabs: readonly Tab[] = [];

  constructor(base: string, onChange: () => void, warn: (message: string) => void) {
    this.#key = `holbook:search-tabs:${base}`;
    this.#onChange = onChange;
    this.#warn = warn;
    this.#restore();
    window.addEventListener('storage', ({ key }) => {
      if (key !== this.#key) return;
      this.#restore();
      onChange();
    });
  }

  get tabs(): readonly Tab[] {
    return this.#tabs;
  }

  set(tabs: readonly Tab[]): void {
    this.#tabs = tabs;
    try {
      localStorage.setItem(this.#key, writeTabs(tabs));
    } catch {
      this.#warn('The browser cannot keep the search tabs: save them to a file.');
    }
    this.#onChange();
  }

  #restore(): void {
    let text: string | null = null;
    try {
      text = localStorage.getItem(this.#key);
      if (text !== null) this.#tabs = readTabs(text);
    } catch (error) {
      // A browser that refuses its storage is reported when there is something to keep.
      if (error instanceof BadTabFile) this.#setAside(text!, error.message);
    }
  }

  /** The next change would write over what could not be read. */
  #setAside(text: string, reason: string): void {
    const key = `${this.#key}:unread`;
    const fault = `The search tabs in the browser's storage were not loaded: ${reason}.`;
    try {
      localStorage.setItem(key, text);
      this.#warn(`${fault} A copy is under the key ${key}.`);
    } catch {
      this.#warn(fault);
    }
  }
}
