// Chooses the nodes whose range on a box is narrowed by the mean value theorem.
//
// Interval arithmetic overstates the range of a polynomial in which a variable recurs. Under a root or
// a quotient, that excess is multiplied into every second derivative. Narrowing the polynomial costs a
// few products a box, and can save nineteen boxes in twenty.
import type { Derivatives, Slopes } from './derivatives.ts';
import { effortOf, isRingOperation, reachable, type Node } from './node.ts';

/** The least efforts at which a polynomial is narrowed, and its derivatives too. */
const LEAST_EFFORT = 2;
const LEAST_EFFORT_FOR_DERIVATIVES = 15;

function repeatsAVariable(root: Node): boolean {
  return [...reachable([root])].some(
    ({ operands: [first, second] }) =>
      second && first.axes.some((axis) => second.axes.includes(axis)),
  );
}

function factorsOf(node: Node): Node[] {
  const isProduct = ['mul', 'real_neg', 'to_power'].includes(node.operator);
  return isProduct ? node.operands.flatMap(factorsOf) : [node];
}

const isPolynomial = (node: Node): boolean => [...reachable([node])].every(isRingOperation);

export class Refinements {
  readonly #derivatives: Derivatives;
  readonly #slopes = new Map<Node, Slopes>();
  readonly #needs = new Map<Node, Node[]>();
  readonly #dimension: number;

  constructor(derivatives: Derivatives, roots: readonly Node[], dimension: number) {
    this.#dimension = dimension;
    this.#derivatives = derivatives;
    const operands = [...reachable(roots)].flatMap((node) =>
      isRingOperation(node) ? [] : node.operands,
    );
    for (const node of new Set([...operands.flatMap(factorsOf), ...operands])) this.#consider(node);
  }

  /** The node's derivatives, if it is narrowed. */
  slopesOf(node: Node): Slopes | undefined {
    return this.#slopes.get(node);
  }

  #consider(node: Node): void {
    const derivatives = this.#derivatives;
    this.#narrow(node, (axis) => derivatives.first(node, axis));
    if (
      node.operator === 'mul' ||
      !isPolynomial(node) ||
      effortOf([node]) < LEAST_EFFORT_FOR_DERIVATIVES
    )
      return;
    for (const inner of node.axes) {
      const slope = derivatives.first(node, inner).node;
      for (const factor of factorsOf(slope)) {
        this.#narrow(factor, (axis) =>
          factor === slope
            ? derivatives.second(node, inner, axis)
            : derivatives.first(factor, axis),
        );
      }
    }
  }

  #narrow(node: Node, slopes: Slopes): void {
    if (this.#slopes.has(node) || effortOf([node]) < LEAST_EFFORT || !repeatsAVariable(node))
      return;
    const needs = [...Array(this.#dimension).keys()]
      .map(slopes)
      .flatMap((slope) => [slope.node, ...slope.guards.map((guard) => guard.node)]);
    const next = (other: Node): Node[] => [...other.operands, ...(this.#needs.get(other) ?? [])];
    // A range cannot rest on itself.
    if (reachable(needs, next).has(node)) return;
    this.#slopes.set(node, slopes);
    this.#needs.set(node, needs);
  }
}
