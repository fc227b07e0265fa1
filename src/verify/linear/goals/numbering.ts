import type { Term } from '../../../kernel/index.ts';
import { TermMap } from '../../../logic/automation/term-map.ts';

/**
 * Numbers terms from 0, in the order in which they are first met. A term's own hash will not do:
 * it is the same for all variables of a type.
 */
export class Numbering {
  readonly terms: Term[] = [];
  readonly #numbers = new Map<number, number>();
  readonly #keys = new Map<Term | string, number>();
  readonly #abstractions = new TermMap<Term>();

  numberOf(term: Term): number {
    const key = this.#keyOf(term);
    let number = this.#numbers.get(key);
    if (number === undefined) this.#numbers.set(key, (number = this.terms.push(term) - 1));
    return number;
  }

  #keyOf(term: Term): number {
    let key = this.#keys.get(term);
    if (key !== undefined) return key;
    let shape: Term | string = term;
    if (term.kind === 'app') shape = `${this.#keyOf(term.fn)} ${this.#keyOf(term.arg)}`;
    if (term.kind === 'abs') shape = this.#abstractions.obtain(term, () => term);
    key = this.#keys.get(shape) ?? this.#keys.size;
    this.#keys.set(shape, key).set(term, key);
    return key;
  }
}
