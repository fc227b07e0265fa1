// Matches the equations of `graph_simplifications` against a node that is about to be made.
import { alphaEqual } from '../../../kernel/index.ts';
import type { Application, Term, Theorem, Variable } from '../../../kernel/index.ts';
import { conjuncts } from '../../../logic/rules/index.ts';
import { fromLibrary, libraryLemma } from '../../../logic/theory/library.ts';
import type { Theory } from '../../../logic/theory/theory.ts';
import type { Node } from './node.ts';

interface Context {
  readonly theory: Theory;
  readonly chainFactors: ReadonlySet<Node>;
}

type Draft = Pick<Node, 'term' | 'operands'>;

const equationsOf = fromLibrary('graph_simplifications', (theory) =>
  conjuncts(libraryLemma(theory, 'graph_simplifications')),
);

/** A variable's name says which nodes it stands for. */
function admits({ chainFactors }: Context, { name }: Variable, node: Node): boolean {
  if (name === 'k') return node.axes.length > 0;
  if (name === 'd') return chainFactors.has(node);
  return name !== 'e' || !chainFactors.has(node);
}

function matches(
  context: Context,
  pattern: Term,
  draft: Draft,
  nodes: Map<Variable, Node>,
): boolean {
  const operandMatches = (part: Term, node: Node): boolean => {
    if (part.kind !== 'var') return matches(context, part, node, nodes);
    if (!nodes.has(part) && admits(context, part, node)) nodes.set(part, node);
    return nodes.get(part) === node;
  };
  const [{ fn, arg }, { operands }] = [pattern as Application, draft];
  const actual = (draft.term as Application).fn;
  if (operands.length === 0) return alphaEqual(pattern, draft.term);
  if (operands.length === 1) return alphaEqual(fn, actual) && operandMatches(arg, operands[0]);
  return (
    fn.kind === 'app' &&
    fn.fn === (actual as Application).fn &&
    operandMatches(fn.arg, operands[0]) &&
    operandMatches(arg, operands[1])
  );
}

/** The first equation whose left side is `draft`, and the nodes for its variables. */
export function findSimplification(
  context: Context,
  draft: Draft,
): { equation: Theorem; nodes: Map<Variable, Node> } | null {
  const nodes = new Map<Variable, Node>();
  for (const equation of equationsOf(context.theory)) {
    if (matches(context, equation.lhs, draft, nodes)) return { equation, nodes };
    if (nodes.size > 0) nodes.clear();
  }
  return null;
}
