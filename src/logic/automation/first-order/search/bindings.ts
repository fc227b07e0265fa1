// Unification without copying. A tree comes with an offset, which is added to its variables' numbers.
import type { Tree } from '../problem.ts';

export class Bindings {
  readonly values: (Tree | null)[] = [];
  readonly offsets: number[] = [];
  /** The variables in the order in which they were bound. */
  readonly trail: number[] = [];
  bound = 0;

  /** Makes room for the variables below `count`. */
  reserve(count: number): void {
    while (this.values.length < count) {
      this.values.push(null);
      this.offsets.push(0);
      this.trail.push(0);
    }
  }

  /** Goes back to when `bound` was `mark`. */
  undo(mark: number): void {
    while (this.bound > mark) this.values[this.trail[--this.bound]] = null;
  }

  bind(slot: number, value: Tree, offset: number): void {
    this.values[slot] = value;
    this.offsets[slot] = offset;
    this.trail[this.bound++] = slot;
  }

  private occurs(slot: number, tree: Tree, offset: number): boolean {
    if (tree.ground) return false;
    if (tree.symbol === null) {
      const own = tree.index + offset;
      const value = this.values[own];
      return value === null ? own === slot : this.occurs(slot, value, this.offsets[own]);
    }
    const { args } = tree;
    for (let i = 0; i < args.length; i++) if (this.occurs(slot, args[i], offset)) return true;
    return false;
  }

  /** For trees of one type. On failure, the caller undoes what was bound. */
  unify(first: Tree, firstOffset: number, second: Tree, secondOffset: number): boolean {
    return this.agree(first, firstOffset, second, secondOffset, true);
  }

  equal(first: Tree, firstOffset: number, second: Tree, secondOffset: number): boolean {
    return this.agree(first, firstOffset, second, secondOffset, false);
  }

  private agree(a: Tree, aOffset: number, b: Tree, bOffset: number, mayBind: boolean): boolean {
    const { values, offsets } = this;
    for (let value; a.symbol === null && (value = values[a.index + aOffset]) !== null; a = value)
      aOffset = offsets[a.index + aOffset];
    for (let value; b.symbol === null && (value = values[b.index + bOffset]) !== null; b = value)
      bOffset = offsets[b.index + bOffset];

    if (a.symbol !== null && b.symbol !== null) {
      if (a.symbol !== b.symbol) return false;
      if (a === b && (a.ground || aOffset === bOffset)) return true;
      for (let i = 0; i < a.args.length; i++)
        if (!this.agree(a.args[i], aOffset, b.args[i], bOffset, mayBind)) return false;
      return true;
    }
    const aSlot = a.symbol === null ? a.index + aOffset : -1;
    const bSlot = b.symbol === null ? b.index + bOffset : -1;
    if (aSlot === bSlot) return true;
    if (!mayBind) return false;
    // Of two variables, the later is bound, so that the earlier goals stay as general as they were.
    if (aSlot > bSlot) {
      if (this.occurs(aSlot, b, bOffset)) return false;
      this.bind(aSlot, b, bOffset);
    } else {
      if (this.occurs(bSlot, a, aOffset)) return false;
      this.bind(bSlot, a, aOffset);
    }
    return true;
  }
}
