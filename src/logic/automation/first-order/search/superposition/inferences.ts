// The inferences of the superposition calculus, between a new clause and those that came before.
import type { Type } from '../../../../../kernel/index.ts';
import { Tree, type FunctionSymbol } from '../../problem.ts';
import { Bindings } from '../bindings.ts';
import {
  instance,
  mapVariables,
  resolvent,
  rewritten,
  rewrittenIf,
  withoutTrivial,
  type Derived,
  type Path,
} from './derivations.ts';
import { eligibleLiterals, greater, occurrences, sameTree, type Strategy } from './ordering.ts';
import type { Active } from './simplifier.ts';

/** An atom, a side of an equation, or any subterm. */
interface Place {
  readonly clause: Active;
  readonly at: number;
  readonly path: Path;
  readonly tree: Tree;
}

class PlaceIndex {
  private readonly bySymbol = new Map<FunctionSymbol | Type, Place[]>();
  private readonly byType = new Map<Type, Place[]>();

  add(place: Place): void {
    const { symbol, type } = place.tree;
    const file = <Key>(table: Map<Key, Place[]>, key: Key): unknown =>
      table.get(key)?.push(place) ?? table.set(key, [place]);
    file(this.bySymbol, symbol ?? type);
    file(this.byType, type);
  }

  /** The places that might unify with `tree`. */
  near({ symbol, type }: Tree): Place[] {
    const found = symbol
      ? [...(this.bySymbol.get(symbol) ?? []), ...(this.bySymbol.get(type) ?? [])]
      : (this.byType.get(type) ?? []);
    return found.filter(({ clause }) => !clause.retired);
  }
}

function subterms({ clause, at, path, tree }: Place, found: Place[]): void {
  if (tree.symbol === null) return;
  if (path.length > 0) found.push({ clause, at, path, tree });
  tree.args.forEach((arg, i) => subterms({ clause, at, path: [...path, i], tree: arg }, found));
}

/** Where the clause has `x = y`, if another literal has an argument that is made from both; or -1. */
function extensionalConclusion({ literals }: Active): number {
  return literals.findIndex(({ atom: { symbol, args }, positive }) => {
    if (!positive || !symbol!.isEquality || args.some((side) => side.symbol)) return false;
    const hasBoth = (tree: Tree): boolean =>
      args.every(({ index }) => occurrences(index, tree) > 0);
    return literals.some(({ atom }) => atom.args.some(hasBoth));
  });
}

export class Inferences {
  /** The work done, in the steps that the search counts. */
  steps = 0;
  /** Whether an inference that a proof might need has been passed over. */
  incomplete = false;
  private readonly strategy: Strategy;
  private readonly extensional = new PlaceIndex();
  private readonly disequations = new PlaceIndex();
  private readonly atoms = { positive: new PlaceIndex(), negative: new PlaceIndex() };
  /** The sides of equations that can be replaced by the other. */
  private readonly sources = new PlaceIndex();
  private readonly targets = new PlaceIndex();
  private readonly bindings = new Bindings();
  private readonly conclude: (clause: Derived, fromGoal: boolean) => void;
  /** The variables of the conclusion at hand, by their place in the bindings. */
  private renamed = new Map<number, Tree>();

  constructor(strategy: Strategy, conclude: (clause: Derived, fromGoal: boolean) => void) {
    this.strategy = strategy;
    this.conclude = conclude;
  }

  add(clause: Active): void {
    if (this.strategy === 'unfolding' && this.applyExtensionality(clause)) return;
    const sources: Place[] = [];
    const targets: Place[] = [];
    for (const eligible of eligibleLiterals(clause.literals, this.strategy)) {
      const { atom, positive } = eligible;
      const whole = { clause, at: clause.literals.indexOf(eligible), path: [], tree: atom };
      if (!atom.symbol!.isEquality) {
        this.resolve(whole, positive);
        subterms(whole, targets);
        continue;
      }
      if (!positive && this.unify(clause, atom.args[0], clause, atom.args[1], 0))
        this.conclude(withoutTrivial(this.instance(clause, 0), whole.at), clause.fromGoal);
      atom.args.forEach((tree, side) => {
        if (greater(atom.args[1 - side], tree)) return;
        const place = { ...whole, path: [side], tree };
        subterms(place, targets);
        if (positive) sources.push(place);
      });
    }
    for (const target of targets) {
      for (const source of this.sources.near(target.tree)) this.superpose(source, target);
      this.targets.add(target);
    }
    for (const source of sources) {
      for (const target of this.targets.near(source.tree)) this.superpose(source, target);
      this.sources.add(source);
      this.factorEquation(source);
    }
  }

  private unify(first: Active, a: Tree, second: Active, b: Tree, offset: number): boolean {
    this.steps += 3;
    this.bindings.undo(0);
    this.bindings.reserve(first.width + second.width);
    if (!this.bindings.unify(a, 0, b, offset)) return false;
    this.renamed = new Map();
    return true;
  }

  private valuesAt(offset: number): (variable: Tree) => Tree {
    return ({ index, type }) => {
      const slot = index + offset;
      const value = this.bindings.values[slot];
      if (value) return mapVariables(value, this.valuesAt(this.bindings.offsets[slot]));
      let name = this.renamed.get(slot);
      if (!name) this.renamed.set(slot, (name = Tree.variable(this.renamed.size, type)));
      return name;
    };
  }

  private instance(clause: Active, offset: number): Derived {
    const result = instance(clause, this.valuesAt(offset));
    for (const { atom } of result.literals) this.steps += 10 + 2 * atom.size;
    return result;
  }

  /**
   * A law of extensionality is kept for proving the equations that other clauses deny, which the
   * order would never choose to do. Says whether the clause is such a law.
   */
  private applyExtensionality(clause: Active): boolean {
    const placeAt = (at: number): Place => ({
      clause,
      at,
      path: [],
      tree: clause.literals[at].atom,
    });
    const conclusion = extensionalConclusion(clause);
    if (conclusion >= 0) {
      this.resolveWith(placeAt(conclusion), this.disequations);
      this.extensional.add(placeAt(conclusion));
      return (this.incomplete = true);
    }
    clause.literals.forEach(({ atom, positive }, at) => {
      if (positive || !atom.symbol!.isEquality || !atom.ground) return;
      this.resolveWith(placeAt(at), this.extensional);
      this.disequations.add(placeAt(at));
    });
    return false;
  }

  private resolveWith({ clause, at, tree }: Place, partners: PlaceIndex): void {
    for (const other of partners.near(tree)) {
      if (!this.unify(clause, tree, other.clause, other.tree, clause.width)) continue;
      this.conclude(
        resolvent(
          this.instance(clause, 0),
          at,
          this.instance(other.clause, clause.width),
          other.at,
        ),
        clause.fromGoal || other.clause.fromGoal,
      );
    }
  }

  private resolve(place: Place, positive: boolean): void {
    const { clause, at, tree } = place;
    this.resolveWith(place, this.atoms[positive ? 'negative' : 'positive']);
    this.atoms[positive ? 'positive' : 'negative'].add(place);
    if (!positive) return;
    clause.literals.forEach(({ atom }, i) => {
      if (i !== at && this.unify(clause, tree, clause, atom, 0))
        this.conclude(this.instance(clause, 0), clause.fromGoal);
    });
  }

  private superpose(source: Place, target: Place): void {
    const offset = source.clause.width;
    if (!this.unify(source.clause, source.tree, target.clause, target.tree, offset)) return;
    const [side] = source.path;
    const from = this.instance(source.clause, 0);
    const { args } = from.literals[source.at].atom;
    if (greater(args[1 - side], args[side]) || sameTree(args[0], args[1])) return;
    const into = this.instance(target.clause, offset);
    const { atom } = into.literals[target.at];
    const [targetSide] = target.path;
    if (atom.symbol!.isEquality && greater(atom.args[1 - targetSide], atom.args[targetSide]))
      return;
    this.conclude(
      rewritten(into, target.at, target.path, from, source.at, side),
      source.clause.fromGoal || target.clause.fromGoal,
    );
  }

  /** From `s = t \/ s = u`, derive `s = u \/ ~(t = u)`. */
  private factorEquation({ clause, at, path: [side], tree }: Place): void {
    const { symbol } = clause.literals[at].atom;
    clause.literals.forEach(({ atom }, i) => {
      if (i === at || atom.symbol !== symbol) return;
      for (const otherSide of [0, 1]) {
        if (!this.unify(clause, tree, clause, atom.args[otherSide], 0)) continue;
        const unified = this.instance(clause, 0);
        const [own, other] = [unified.literals[at].atom, unified.literals[i].atom];
        const equal = Tree.node(symbol!, [own.args[1 - side], other.args[1 - otherSide]]);
        this.conclude(rewrittenIf(unified, at, [1 - side], equal, 0), clause.fromGoal);
      }
    });
  }
}
