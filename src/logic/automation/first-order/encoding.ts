// From clauses of the logic to first-order clauses.
import {
  abstract,
  apply,
  boolType,
  EQUALS,
  occursFree,
  variable,
  type Abstraction,
  type Term,
  type Type,
  type Variable,
} from '../../../kernel/index.ts';
import { substitute } from '../../terms/operations.ts';
import { applyAll, stripApplication } from '../../terms/shapes.ts';
import { PRIMITIVE_CONSTANTS } from '../../theory/theory.ts';
import { memoized } from '../../budget.ts';
import type { Clause } from '../propositional/clauses.ts';
import { TermMap } from '../term-map.ts';
import type { ClauseSet, Support } from './clauses/clausifier.ts';
import { isUniversal, universalsIn } from './clauses/variables.ts';
import { Tree, type FunctionSymbol, type InputClause, type Problem } from './problem.ts';

/** A term as a function of some of its parts: `body` with `parts` put for `holes`. */
interface Template {
  readonly holes: readonly Variable[];
  readonly body: Term;
  readonly parts: readonly Term[];
}

/** Cuts out the largest parts that mention no bound variable, so that like abstractions unify. */
const templateOf = memoized((whole: Abstraction): Template => {
  const holes: Variable[] = [];
  const parts: Term[] = [];
  function visit(term: Term, bound: readonly Variable[], isFunction: boolean): Term {
    if (bound.length > 0 && !bound.some((name) => occursFree(name, term))) {
      const [head] = stripApplication(term);
      const isLogical = head.kind === 'const' && PRIMITIVE_CONSTANTS.includes(head.constant);
      if (!isFunction || !isLogical) {
        parts.push(term);
        holes.push(variable(`hole ${holes.length}`, term.type));
        return holes[holes.length - 1];
      }
    }
    if (term.kind === 'app')
      return apply(visit(term.fn, bound, true), visit(term.arg, bound, false));
    if (term.kind !== 'abs') return term;
    return abstract(term.bound, visit(term.body, [...bound, term.bound], false));
  }
  return { body: visit(whole, [], false), holes, parts };
});

const isEquality = (head: Term): boolean =>
  head.kind === 'const' && head.constant === EQUALS && head.type.args[0] !== boolType;

/**
 * How many arguments each head takes as a symbol: the fewest that it is ever given. Any more go
 * through a symbol for application.
 */
class Arities {
  private readonly fewest = new Map<Term, number>();
  private readonly most = new Map<Term, number>();
  /** The types of the functions that variables stand for when they are applied. */
  readonly variableTypes = new Set<Type>();
  private readonly curried: boolean;

  constructor(curried: boolean) {
    this.curried = curried;
  }

  note(term: Term): void {
    const [head, args] = stripApplication(term);
    for (const arg of args) this.note(arg);
    if (head.kind === 'abs') for (const part of templateOf(head).parts) this.note(part);
    if (head.kind === 'abs' || isUniversal(head)) {
      for (let i = 0, { type } = head; i < args.length; i++, type = type.args[1])
        this.variableTypes.add(type);
      return;
    }
    this.fewest.set(head, Math.min(args.length, this.fewest.get(head) ?? Infinity));
    this.most.set(head, Math.max(args.length, this.most.get(head) ?? 0));
  }

  /** The first place at which an applied variable could stand for the head and its arguments. */
  private curriedArity(head: Term): number {
    const fewest = this.fewest.get(head)!;
    if (isEquality(head)) return fewest;
    for (let i = 0, { type } = head; i < fewest; i++, type = type.args[1])
      if (this.variableTypes.has(type)) return i;
    return fewest;
  }

  of(head: Term): number {
    return this.curried ? this.curriedArity(head) : this.fewest.get(head)!;
  }

  get curryingMatters(): boolean {
    return [...this.fewest].some(([head, fewest]) => this.curriedArity(head) < fewest);
  }

  /** The types of the functions that go through a symbol for application. */
  appliedTypes(): Set<Type> {
    const types = new Set(this.variableTypes);
    for (const [head, most] of this.most) {
      const arity = this.of(head);
      for (let i = 0, { type } = head; i < most; i++, type = type.args[1])
        if (i >= arity) types.add(type);
    }
    return types;
  }
}

class Encoder {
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

/** Drops the clauses that have a literal whose predicate never has the other sign. */
function withoutPure(clauses: readonly InputClause[]): readonly InputClause[] {
  for (;;) {
    const signs = new Map<FunctionSymbol, number>();
    for (const { literals } of clauses) {
      for (const { atom, positive } of literals)
        signs.set(atom.symbol!, (signs.get(atom.symbol!) ?? 0) | (positive ? 1 : 2));
    }
    const kept = clauses.filter(({ literals }) =>
      literals.every(({ atom }) => atom.symbol!.isEquality || signs.get(atom.symbol!) === 3),
    );
    if (kept.length === clauses.length) return kept;
    clauses = kept;
  }
}

export interface Premise {
  readonly set: ClauseSet;
  readonly fromGoal: boolean;
}

/**
 * With `curried`, a variable that is applied can also stand for any constant or partial application
 * of its type, which proves more and searches more.
 */
export function encode(
  premises: readonly Premise[],
  curried: boolean,
): Problem & { readonly curryingMatters: boolean } {
  const arities = new Arities(curried);
  const clauses = new Map<Clause, boolean>();
  const seen = new Set<Support>();
  const waiting = new Map<Support, boolean>();
  function add({ set, fromGoal }: Premise): void {
    for (const clause of set.clauses) {
      if (!clauses.has(clause)) clauses.set(clause, fromGoal);
      for (const { atom, opaque } of clause.literals) if (!opaque) arities.note(atom);
    }
    for (const support of set.supports) {
      if (!seen.has(support)) waiting.set(support, fromGoal);
      seen.add(support);
    }
  }
  premises.forEach(add);
  while (waiting.size > 0) {
    const applied = arities.appliedTypes();
    const due = [...waiting].filter(([{ ifApplied }]) => !ifApplied || applied.has(ifApplied));
    if (due.length === 0) break;
    for (const [support, fromGoal] of due) {
      waiting.delete(support);
      add({ set: support.load(), fromGoal });
    }
  }
  const encoder = new Encoder(arities);
  const encoded = [...clauses].map(([clause, fromGoal]) => encoder.clause(clause, fromGoal));
  const { curryingMatters } = arities;
  return { clauses: withoutPure(encoded), symbols: encoder.symbols, curryingMatters };
}
