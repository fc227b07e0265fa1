// From terms of the logic to first-order trees.
import { apply, boolType, type Term, type Type, type Variable } from '../../../../kernel/index.ts';
import { substitute } from '../../../terms/operations.ts';
import { applyAll, stripApplication } from '../../../terms/shapes.ts';
import type { Clause } from '../../propositional/clauses.ts';
import { TermMap } from '../../term-map.ts';
import { isUniversal, universalsIn } from '../clauses/variables.ts';
import { Tree, type FunctionSymbol, type InputClause } from '../problem.ts';
import { isEquality, type Arities } from './arities.ts';
import { templateOf, type Template } from './templates.ts';

export class Encoder {
  readonly symbols: FunctionSymbol[] = [];
  private readonly simple = new Map<Term | Type, FunctionSymbol>();
  private readonly equalities = new Map<Term, FunctionSymbol>();
  private readonly templates = new TermMap<FunctionSymbol>();
  private readonly names = new TermMap<FunctionSymbol>();
  private readonly arities: Arities;
  private variables: Variable[] = [];

  constructor(arities: Arities) {
    this.arities = arities;
  }

  clause({ literals, prove }: Clause, fromGoal: boolean): InputClause {
    this.variables = [];
    const encoded = literals.map(({ atom, positive, opaque }) => ({
      atom: opaque ? this.name(atom) : this.atom(atom),
      positive,
    }));
    return { literals: encoded, variables: this.variables, prove, fromGoal };
  }

  private newSymbol(
    args: readonly Tree[],
    type: Type,
    build: FunctionSymbol['build'],
    isEquality = false,
  ): FunctionSymbol {
    const argumentTypes = args.map((arg) => arg.type);
    const symbol = { index: this.symbols.length, argumentTypes, type, isEquality, build };
    this.symbols.push(symbol);
    return symbol;
  }

  private atom(atom: Term): Tree {
    const [head, given] = stripApplication(atom);
    // A boolean variable, which the law of an abstraction can bring in, is wrapped in a predicate.
    if (isUniversal(atom)) return this.node(boolType, [this.term(atom)], boolType, ([arg]) => arg);
    if (!isEquality(head)) return this.term(atom);
    const args = given.map((arg) => this.term(arg));
    let symbol = this.equalities.get(head);
    if (!symbol) {
      symbol = this.newSymbol(args, boolType, (sides) => applyAll(head, sides), true);
      this.equalities.set(head, symbol);
    }
    return Tree.node(symbol, args);
  }

  private node(key: Term | Type, args: Tree[], type: Type, build: FunctionSymbol['build']): Tree {
    let symbol = this.simple.get(key);
    if (!symbol) this.simple.set(key, (symbol = this.newSymbol(args, type, build)));
    return Tree.node(symbol, args);
  }

  private name(formula: Term): Tree {
    const holes = universalsIn(formula);
    return this.filled(this.names, { holes, body: formula, parts: holes });
  }

  private filled(table: TermMap<FunctionSymbol>, { holes, body, parts }: Template): Tree {
    const args = parts.map((part) => this.term(part));
    const fill = (values: readonly Term[]): Term =>
      substitute(
        holes.map((hole, i) => [hole, values[i]]),
        body,
      );
    return Tree.node(
      table.obtain(body, () => this.newSymbol(args, body.type, fill)),
      args,
    );
  }

  private term(term: Term): Tree {
    const [head, given] = stripApplication(term);
    let tree: Tree;
    let used = 0;
    if (head.kind === 'abs') tree = this.filled(this.templates, templateOf(head));
    else if (isUniversal(head)) {
      if (!this.variables.includes(head as Variable)) this.variables.push(head as Variable);
      tree = Tree.variable(this.variables.indexOf(head as Variable), head.type);
    } else {
      used = this.arities.of(head);
      const args = given.slice(0, used).map((arg) => this.term(arg));
      const type = args.reduce((rest) => rest.args[1], head.type);
      tree = this.node(head, args, type, (values) => applyAll(head, values));
    }
    for (const arg of given.slice(used)) {
      const { type } = tree;
      tree = this.node(type, [tree, this.term(arg)], type.args[1], ([fn, value]) =>
        apply(fn, value),
      );
    }
    return tree;
  }
}
