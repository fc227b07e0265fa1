// First-order clauses, as the searches see them. Every symbol has one type, so that whatever
// unification finds is well typed.
import {
  instantiate,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../../kernel/index.ts';

export interface FunctionSymbol {
  /** Its place in the order of first occurrence. */
  readonly index: number;
  readonly argumentTypes: readonly Type[];
  readonly type: Type;
  readonly isEquality: boolean;
  /** The term of the logic that the symbol stands for at these arguments. */
  readonly build: (args: readonly Term[]) => Term;
}

const NO_ARGUMENTS: readonly Tree[] = [];

/** A first-order term or atom. */
export class Tree {
  /** Null for a variable. */
  readonly symbol: FunctionSymbol | null;
  /** The number of a variable in its clause. */
  readonly index: number;
  readonly args: readonly Tree[];
  readonly type: Type;
  readonly size: number;
  readonly ground: boolean;

  private constructor(
    symbol: FunctionSymbol | null,
    index: number,
    args: readonly Tree[],
    type: Type,
  ) {
    this.symbol = symbol;
    this.index = index;
    this.args = args;
    this.type = type;
    let size = 1;
    let ground = symbol !== null;
    for (let i = 0; i < args.length; i++) {
      size += args[i].size;
      ground &&= args[i].ground;
    }
    this.size = size;
    this.ground = ground;
  }

  static variable(index: number, type: Type): Tree {
    return new Tree(null, index, NO_ARGUMENTS, type);
  }

  static node(symbol: FunctionSymbol, args: readonly Tree[]): Tree {
    return new Tree(symbol, -1, args, symbol.type);
  }
}

export interface TreeLiteral {
  /** Never a variable. */
  readonly atom: Tree;
  readonly positive: boolean;
}

export interface InputClause {
  readonly literals: readonly TreeLiteral[];
  /** What each numbered variable is called in the proof. */
  readonly variables: readonly Variable[];
  readonly prove: () => Theorem;
  readonly fromGoal: boolean;
}

export interface Problem {
  readonly clauses: readonly InputClause[];
  readonly symbols: readonly FunctionSymbol[];
}

export function decode(tree: Tree, valueOf: (variable: Tree) => Term): Term {
  return tree.symbol
    ? tree.symbol.build(tree.args.map((arg) => decode(arg, valueOf)))
    : valueOf(tree);
}

export function proveInstance(clause: InputClause, valueOf: (variable: Tree) => Term): Theorem {
  return instantiate(
    clause.variables.map((name, i) => [name, valueOf(Tree.variable(i, name.type))]),
    clause.prove(),
  );
}

/** A proof, or that there is none, or that none has been found yet. */
export type Outcome = Theorem | 'impossible' | 'unfinished';

/** A search that can be run in instalments. */
export interface Search {
  advance(steps: number): Outcome;
}
