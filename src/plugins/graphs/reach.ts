export type Edge<T> = readonly [from: T, to: T];

/** What each node of an acyclic graph leads to, as a set of bits: a book has thousands of nodes. */
export class Reach<T> {
  readonly #next: (node: T) => readonly T[];
  readonly #known = new Map<T, { readonly bit: bigint; readonly below: bigint }>();

  constructor(next: (node: T) => readonly T[]) {
    this.#next = next;
  }

  leadsTo(from: T, to: T): boolean {
    return (this.#visit(from).below & this.#visit(to).bit) !== 0n;
  }

  /** How many other nodes it leads to. */
  count(node: T): number {
    let count = 0;
    for (const digit of this.#visit(node).below.toString(2)) if (digit === '1') count++;
    return count;
  }

  /** The fewest edges between `nodes` that say which leads to which: the transitive reduction. */
  reduce(nodes: readonly T[]): Edge<T>[] {
    return nodes.flatMap((from) => {
      const below = nodes.filter((to) => this.leadsTo(from, to));
      const implied = below.reduce((bits, node) => bits | this.#visit(node).below, 0n);
      return below
        .filter((to) => (implied & this.#visit(to).bit) === 0n)
        .map((to) => [from, to] as const);
    });
  }

  /** With a stack of its own, as a chain of lemmas may be longer than the call stack is deep. */
  #visit(start: T): { readonly bit: bigint; readonly below: bigint } {
    const known = this.#known;
    for (const stack = [start]; !known.has(start);) {
      const node = stack.pop()!;
      if (known.has(node)) continue;
      const next = this.#next(node);
      const waiting = next.filter((other) => !known.has(other));
      if (waiting.length > 0) {
        stack.push(node, ...waiting);
        continue;
      }
      let below = 0n;
      for (const other of next) below |= known.get(other)!.bit | known.get(other)!.below;
      known.set(node, { bit: 1n << BigInt(known.size), below });
    }
    return known.get(start)!;
  }
}
