// The ranges of nodes on one box, worked out as `replay/cell.ts` will prove them.
import { centreOf, openAxes, pointBox, type Box } from '../box.ts';
import type { Derivative, Slopes } from '../graph/derivatives.ts';
import type { Node } from '../graph/node.ts';
import type { Model } from '../model.ts';
import {
  liesIn,
  magnitude,
  operate,
  roundOutward,
  roundUp,
  UNDEFINED,
  type Range,
} from './ranges.ts';

export class Estimate {
  readonly model: Model;
  readonly box: Box;
  /** For the nodes that are still to be worked out. */
  digits: number;
  readonly #ranges: Range[] = [];
  readonly #isPoint: boolean;
  #centre: Estimate | undefined;
  #radii: number[] | undefined;

  constructor(model: Model, box: Box, digits: number) {
    this.model = model;
    this.box = box;
    this.digits = digits;
    this.#isPoint = box.lo.every((end, axis) => end === box.hi[axis]);
  }

  get centre(): Estimate {
    return (this.#centre ??= new Estimate(this.model, pointBox(centreOf(this.box)), this.digits));
  }

  /** How far the box reaches from its centre, along each axis. */
  get radii(): readonly number[] {
    const { lo, hi } = this.box;
    return (this.#radii ??= this.centre.box.lo.map((at, i) => Math.max(at - lo[i], hi[i] - at)));
  }

  range(node: Node): Range {
    const ranges = this.#ranges;
    if (node.id < ranges.length && ranges[node.id] !== null) return ranges[node.id];
    // Filled in order, the array stays a plain one.
    while (ranges.length <= node.id) ranges.push(null as never);
    return (ranges[node.id] = this.#narrowed(
      node,
      roundOutward(node, this.#plain(node), this.digits),
    ));
  }

  /** Whether the derivative is sure to exist on the whole box. */
  passes({ guards }: Derivative): boolean {
    for (const { domain, node } of guards) if (!liesIn(domain, this.range(node))) return false;
    return true;
  }

  slope(derivative: Derivative): Range {
    return this.passes(derivative) ? this.range(derivative.node) : UNDEFINED;
  }

  /** How far a function moves within `radii` of a point, along the axes before `end`. */
  variation(
    slopeAlong: Slopes,
    radii: readonly number[],
    digits: number,
    end = radii.length,
  ): number {
    let sum = 0;
    for (let axis = 0; axis < end; axis++) {
      if (radii[axis] === 0) continue;
      sum = roundUp(
        sum + roundUp(radii[axis] * magnitude(this.slope(slopeAlong(axis))), digits),
        digits,
      );
    }
    return sum;
  }

  #plain(node: Node): Range {
    if (node.operator === 'coordinate')
      return { lo: this.box.lo[node.index], hi: this.box.hi[node.index] };
    if (node.operator === 'constant') {
      const [lo, hi] = this.model.approximation(node);
      return { lo, hi };
    }
    const { operands } = node;
    return operate(
      node,
      this.range(operands[0]),
      operands.length > 1 ? this.range(operands[1]) : UNDEFINED,
    );
  }

  #narrowed(node: Node, plain: Range): Range {
    const slopeAlong = this.#isPoint ? undefined : this.model.refinements.slopesOf(node);
    if (!slopeAlong || openAxes(this.box, node.axes).length === 0) return plain;
    const { lo, hi } = this.centre.range(node);
    const reach = this.variation(slopeAlong, this.radii, this.digits);
    if (Number.isNaN(reach + lo + hi)) return plain;
    const narrowed = roundOutward(node, { lo: lo - reach, hi: hi + reach }, this.digits);
    return { lo: Math.max(plain.lo, narrowed.lo), hi: Math.min(plain.hi, narrowed.hi) };
  }
}
