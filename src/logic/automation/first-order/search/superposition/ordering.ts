// The Knuth-Bendix order with all weights 1, which says in which direction an equation is used.
import type { FunctionSymbol, Tree, TreeLiteral } from '../../problem.ts';

export function sameTree(first: Tree, second: Tree): boolean {
  if (first === second) return true;
  if (first.symbol !== second.symbol || first.size !== second.size) return false;
  if (first.symbol === null) return first.index === second.index;
  for (let i = 0; i < first.args.length; i++)
    if (!sameTree(first.args[i], second.args[i])) return false;
  return true;
}

export function occurrences(index: number, tree: Tree): number {
  if (tree.ground) return 0;
  if (tree.symbol === null) return tree.index === index ? 1 : 0;
  let count = 0;
  for (let i = 0; i < tree.args.length; i++) count += occurrences(index, tree.args[i]);
  return count;
}

/** Whether each variable of `part` occurs in `larger` at least as often as in `smaller`. */
function covers(larger: Tree, smaller: Tree, part: Tree): boolean {
  if (part.ground) return true;
  if (part.symbol === null)
    return occurrences(part.index, larger) >= occurrences(part.index, smaller);
  for (let i = 0; i < part.args.length; i++)
    if (!covers(larger, smaller, part.args[i])) return false;
  return true;
}

/** Unary symbols come highest, so that an inverse or a negation is pushed inwards. */
const rank = ({ argumentTypes: { length } }: FunctionSymbol): number =>
  length === 1 ? 1000 : length;

export function greater(first: Tree, second: Tree): boolean {
  if (first.symbol === null || first.size < second.size) return false;
  if (!covers(first, second, second)) return false;
  if (first.size > second.size) return true;
  if (second.symbol === null) return false;
  if (first.symbol !== second.symbol)
    return (
      (rank(first.symbol) - rank(second.symbol) || first.symbol.index - second.symbol.index) > 0
    );
  const at = first.args.findIndex((arg, i) => !sameTree(arg, second.args[i]));
  return at >= 0 && greater(first.args[at], second.args[at]);
}

/** Equations come below all other atoms. */
function dominates(first: Tree, second: Tree): boolean {
  if (!first.symbol!.isEquality) return second.symbol!.isEquality || greater(first, second);
  if (!second.symbol!.isEquality) return false;
  return second.args.every((side) => first.args.some((other) => greater(other, side)));
}

/** A literal that fixes many variables, and has few ways to be resolved, is a good one to start on. */
function promise({ atom }: TreeLiteral): number {
  if (atom.ground) return 1000 + atom.size;
  const flat = atom.args.every((arg) => arg.symbol === null);
  return (flat ? 0 : 100) + atom.size - (atom.symbol!.isEquality ? 0.5 : 0);
}

/**
 * `forward` meets a clause's conditions before it uses its conclusion. `unfolding` works on the
 * largest literal whatever its sign, which takes definitions apart and never builds them up.
 */
export type Strategy = 'forward' | 'unfolding';

/** The literals on which inferences are drawn: one that is negative, or else all the maximal ones. */
export function eligibleLiterals(
  literals: readonly TreeLiteral[],
  strategy: Strategy,
): TreeLiteral[] {
  const maximal = literals.filter(
    ({ atom }) => !literals.some((other) => dominates(other.atom, atom)),
  );
  const negative = (strategy === 'forward' ? literals : maximal).filter(
    ({ positive }) => !positive,
  );
  if (negative.length === 0) return maximal;
  return [negative.reduce((best, other) => (promise(other) > promise(best) ? other : best))];
}
