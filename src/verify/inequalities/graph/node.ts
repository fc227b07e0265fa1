// A function of a point, as a node of a graph in which equal parts are shared.
import type { Term } from '../../../kernel/index.ts';

export const ELEMENTARY = ['atn', 'asn', 'acs', 'exp', 'log', 'sin', 'cos'] as const;
export const UNARY = [
  'real_neg',
  'real_inv',
  'real_abs',
  'real_sgn',
  'sqrt',
  ...ELEMENTARY,
] as const;

export type Unary = (typeof UNARY)[number] | 'to_power';
export type Binary = 'add' | 'sub' | 'mul';

export interface Node {
  /** Nodes are numbered from 0, operands first. */
  readonly id: number;
  /** Closed, of type `(num->real)->real`. Written out it may be vast, so nothing may traverse it. */
  readonly term: Term;
  readonly operator: 'constant' | 'coordinate' | Unary | Binary;
  readonly operands: readonly Node[];
  /** The axis of a coordinate, or the exponent of a power. */
  readonly index: number;
  /** The axes on which it depends, in order. */
  readonly axes: readonly number[];
}

/** The nodes that `roots` rest on, themselves included. */
export function reachable(
  roots: readonly Node[],
  next: (node: Node) => readonly Node[] = ({ operands }) => operands,
): Set<Node> {
  const found = new Set(roots);
  for (const node of found) for (const other of next(node)) found.add(other);
  return found;
}

const RING_OPERATORS = new Set([
  'constant',
  'coordinate',
  'add',
  'sub',
  'mul',
  'real_neg',
  'to_power',
]);

export const isRingOperation = ({ operator }: Node): boolean => RING_OPERATORS.has(operator);

const EFFORT: Partial<Record<Node['operator'], number>> = {
  constant: 0,
  coordinate: 0.1,
  real_neg: 0.15,
  real_abs: 0.15,
  real_sgn: 0.15,
  add: 0.5,
  sub: 0.5,
  mul: 1,
  to_power: 1,
  real_inv: 2,
  sqrt: 3,
};
const ELEMENTARY_EFFORT = 20;

/** About what it costs the kernel to bound the nodes, in products of two intervals. */
export function effortOf(roots: readonly Node[]): number {
  let effort = 0;
  for (const { operator } of reachable(roots)) effort += EFFORT[operator] ?? ELEMENTARY_EFFORT;
  return effort;
}
