// The steps by which one first-order clause comes from others, each with its replay in the kernel.
import {
  assume,
  instantiate,
  reflexivity,
  type Term,
  type Theorem,
} from '../../../../../kernel/index.ts';
import { tick } from '../../../../budget.ts';
import { symmetryConversion } from '../../../../rewriting/conversions.ts';
import { cut, symmetry } from '../../../../rules/index.ts';
import { literal, once, resolve, transfer } from '../../../propositional/clauses.ts';
import { universal } from '../../clauses/variables.ts';
import { decode, proveInstance, Tree, type InputClause, type TreeLiteral } from '../../problem.ts';
import { inContext } from '../equality.ts';

export interface Derived {
  readonly literals: readonly TreeLiteral[];
  readonly prove: () => Theorem;
}

/** The argument places that lead from an atom down to one of its subterms. */
export type Path = readonly number[];

const nameOf = ({ index, type }: Tree): ReturnType<typeof universal> => universal(index, type);
const termOf = (tree: Tree): Term => decode(tree, nameOf);

export function fromInput(clause: InputClause): Derived {
  return { literals: clause.literals, prove: once(() => proveInstance(clause, nameOf)) };
}

export function variablesOf(literals: readonly TreeLiteral[]): Tree[] {
  const found: Tree[] = [];
  function visit(tree: Tree): void {
    if (tree.ground) return;
    if (tree.symbol !== null) for (const arg of tree.args) visit(arg);
    else if (!found.some(({ index }) => index === tree.index)) found.push(tree);
  }
  for (const { atom } of literals) visit(atom);
  return found;
}

export function mapVariables(tree: Tree, valueOf: (variable: Tree) => Tree): Tree {
  if (tree.ground) return tree;
  if (tree.symbol === null) return valueOf(tree);
  const args: Tree[] = [];
  for (let i = 0; i < tree.args.length; i++) args.push(mapVariables(tree.args[i], valueOf));
  return Tree.node(tree.symbol, args);
}

/** The literals keep their places. */
export function instance(clause: Derived, valueOf: (variable: Tree) => Tree): Derived {
  const values: Tree[] = [];
  const remembered = (variable: Tree): Tree => (values[variable.index] ??= valueOf(variable));
  return {
    literals: clause.literals.map(({ atom, positive }) => ({
      atom: mapVariables(atom, remembered),
      positive,
    })),
    prove() {
      tick();
      return instantiate(
        variablesOf(clause.literals).map((name) => [nameOf(name), termOf(values[name.index])]),
        clause.prove(),
      );
    },
  };
}

/** Drops a literal of `first`, and its opposite in `second`. The others of `first` keep their order. */
export function resolvent(first: Derived, at: number, second: Derived, against: number): Derived {
  const { atom, positive } = first.literals[at];
  return {
    literals: [...first.literals.toSpliced(at, 1), ...second.literals.toSpliced(against, 1)],
    prove: () => resolve(literal(termOf(atom), positive), first.prove(), second.prove()),
  };
}

/** Drops a literal that the clause has twice. */
export function merged(clause: Derived, at: number): Derived {
  return { literals: clause.literals.toSpliced(at, 1), prove: clause.prove };
}

/** Drops a literal `~(t = t)`. */
export function withoutTrivial(clause: Derived, at: number): Derived {
  const [side] = clause.literals[at].atom.args;
  return {
    literals: clause.literals.toSpliced(at, 1),
    prove: () => cut(reflexivity(termOf(side)), clause.prove()),
  };
}

function withAtom(clause: Derived, at: number, atom: Tree, equivalence: () => Theorem): Derived {
  const { positive } = clause.literals[at];
  return {
    literals: clause.literals.with(at, { atom, positive }),
    prove() {
      const change = equivalence();
      return resolve(literal(change.lhs, positive), clause.prove(), transfer(positive, change));
    },
  };
}

export const reversed = ({ symbol, args }: Tree): Tree => Tree.node(symbol!, [args[1], args[0]]);

/** Turns an equation round. */
export function flipped(clause: Derived, at: number): Derived {
  const { atom } = clause.literals[at];
  return withAtom(clause, at, reversed(atom), () => symmetryConversion(termOf(atom))!);
}

function replaceAt(tree: Tree, path: Path, depth: number, value: Tree): Tree {
  if (depth === path.length) return value;
  const inner = replaceAt(tree.args[path[depth]], path, depth + 1, value);
  return Tree.node(tree.symbol!, tree.args.with(path[depth], inner));
}

function termWithHole(tree: Tree, path: Path, hole: Term): Term {
  if (path.length === 0) return hole;
  return tree.symbol!.build(
    tree.args.map((arg, i) =>
      i === path[0] ? termWithHole(arg, path.slice(1), hole) : termOf(arg),
    ),
  );
}

/** Replaces one side of `equal` by the other at a place, and adds the denial of `equal` at the end. */
export function rewrittenIf(
  clause: Derived,
  at: number,
  path: Path,
  equal: Tree,
  side: number,
): Derived {
  const { atom } = clause.literals[at];
  const changed = withAtom(clause, at, replaceAt(atom, path, 0, equal.args[1 - side]), () => {
    const assumed = assume(termOf(equal));
    const context = (hole: Term): Term => termWithHole(atom, path, hole);
    return inContext(context, side === 0 ? assumed : symmetry(assumed));
  });
  return {
    literals: [...changed.literals, { atom: equal, positive: false }],
    prove: changed.prove,
  };
}

/** Rewrites at a place with an equation of `source`, whose other literals are added. */
export function rewritten(
  clause: Derived,
  at: number,
  path: Path,
  source: Derived,
  equationAt: number,
  side: number,
): Derived {
  const conditional = rewrittenIf(clause, at, path, source.literals[equationAt].atom, side);
  return resolvent(conditional, clause.literals.length, source, equationAt);
}
