// The interval operation that belongs to each kind of node.
import type { Enclosure, Interval } from '../../arithmetic/index.ts';
import type { Intervals } from '../../intervals/index.ts';
import type { Node } from '../graph/node.ts';

/** `⊢ maps_into h x J`, or `⊢ maps_into2 h x y J`. Null outside the operation's domain. */
export function operate(
  intervals: Intervals,
  node: Node,
  x: Interval,
  y: Interval,
  digits: number,
): Enclosure | null {
  const { arithmetic } = intervals;
  switch (node.operator) {
    case 'add':
      return arithmetic.add(x, y, digits);
    case 'sub':
      return arithmetic.subtract(x, y, digits);
    case 'mul':
      return arithmetic.multiply(x, y, digits);
    case 'real_neg':
      return arithmetic.negate(x);
    case 'to_power':
      return arithmetic.power(x, node.index, digits);
    case 'real_inv':
      return arithmetic.invert(x, digits);
    case 'real_abs':
      return arithmetic.abs(x);
    case 'real_sgn':
      return arithmetic.sign(x);
    case 'sqrt':
      return arithmetic.sqrt(x, digits);
    case 'constant':
    case 'coordinate':
      return null;
    default:
      return intervals.elementary(node.operator, x, digits);
  }
}
