// Shortens clauses with the unit clauses at hand, and recognises those that say nothing new.
import type { Tree, TreeLiteral } from '../../problem.ts';
import {
  flipped,
  instance,
  mapVariables,
  merged,
  resolvent,
  reversed,
  rewritten,
  withoutTrivial,
  type Derived,
} from './derivations.ts';
import { greater, occurrences, sameTree } from './ordering.ts';

/** A clause that the search has taken up. */
export interface Active extends Derived {
  /** One more than the highest number of a variable. */
  readonly width: number;
  /** A bit for each symbol in it. Symbols share bits. */
  readonly symbols: number;
  readonly fromGoal: boolean;
  retired: boolean;
}

interface Rule {
  readonly clause: Active;
  readonly side: number;
  readonly from: Tree;
  readonly to: Tree;
  /** Whether every instance goes downwards. */
  readonly oriented: boolean;
}

/** How many literals one test of subsumption may try. The problem is NP-complete. */
const SUBSUMPTION_EFFORT = 300;

export function symbolBits(tree: Tree): number {
  let bits = tree.symbol ? 1 << (tree.symbol.index % 30) : 0;
  for (let i = 0; i < tree.args.length; i++) bits |= symbolBits(tree.args[i]);
  return bits;
}

const isEquation = (atom: Tree): boolean => atom.symbol!.isEquality;
const areMirrored = (first: Tree, second: Tree): boolean =>
  first.symbol === second.symbol &&
  isEquation(first) &&
  sameTree(first.args[0], second.args[1]) &&
  sameTree(first.args[1], second.args[0]);

export class Simplifier {
  /** The work done, in the steps that the search counts. */
  steps = 0;
  /** By the symbol at the top of the left side. */
  private readonly rules: Rule[][] = [];
  /** By predicate. */
  private readonly units: Active[][] = [];
  private readonly longer: Active[] = [];
  private readonly values: (Tree | undefined)[] = [];
  private readonly trail: number[] = [];
  private attempts = 0;

  add(clause: Active): void {
    if (clause.literals.length > 1) {
      this.longer.push(clause);
      return;
    }
    const [{ atom, positive }] = clause.literals;
    (this.units[atom.symbol!.index] ??= []).push(clause);
    if (!positive || !isEquation(atom)) return;
    atom.args.forEach((from, side) => {
      const to = atom.args[1 - side];
      if (from.symbol === null || greater(to, from)) return;
      (this.rules[from.symbol.index] ??= []).push({
        clause,
        side,
        from,
        to,
        oriented: greater(from, to),
      });
    });
  }

  /** Null if the clause is trivial, or an instance of a unit. */
  simplify(clause: Derived): Derived | null {
    for (let at = 0; at < clause.literals.length; at++) {
      for (let next; (next = this.rewriteWithin(clause, at, clause.literals[at].atom, []));)
        clause = next;
    }
    for (let at = clause.literals.length - 1; at >= 0; at--) {
      const { atom, positive } = clause.literals[at];
      if (isEquation(atom) && sameTree(atom.args[0], atom.args[1])) {
        if (positive) return null;
        clause = withoutTrivial(clause, at);
        continue;
      }
      const solved = positive ? null : this.solveVariable(clause, atom);
      if (solved) return this.simplify(solved);
      const twin = clause.literals.find(
        (other, i) => i < at && (sameTree(other.atom, atom) || areMirrored(other.atom, atom)),
      );
      if (twin && twin.positive !== positive) return null;
      const next: Derived | null = twin
        ? merged(sameTree(twin.atom, atom) ? clause : flipped(clause, at), at)
        : this.applyUnits(clause, at);
      if (!next) return null;
      clause = next;
    }
    return clause;
  }

  isSubsumed(clause: Active): boolean {
    this.steps += this.longer.length >> 2;
    return this.longer.some((other) => !other.retired && this.subsumes(other, clause));
  }

  subsumes(general: Active, special: Active): boolean {
    if (general.literals.length > special.literals.length) return false;
    if ((general.symbols & ~special.symbols) !== 0) return false;
    this.forget(0);
    this.attempts = SUBSUMPTION_EFFORT;
    return this.embed(general.literals, 0, special.literals, 0);
  }

  /** Whether the unit equation, which has been added, rewrites some part of the clause. */
  rewrites(unit: Active, clause: Active): boolean {
    const [{ atom, positive }] = unit.literals;
    if (!positive || !isEquation(atom)) return false;
    const rules = atom.args.flatMap(({ symbol }) =>
      symbol ? (this.rules[symbol.index] ?? []).filter((rule) => rule.clause === unit) : [],
    );
    const within = (tree: Tree): boolean =>
      rules.some((rule) => this.applies(rule, tree)) || tree.args.some(within);
    return clause.literals.some(({ atom }) => atom.args.some(within));
  }

  private embed(
    general: readonly TreeLiteral[],
    at: number,
    special: readonly TreeLiteral[],
    taken: number,
  ): boolean {
    if (at === general.length) return true;
    const { atom, positive } = general[at];
    const mark = this.trail.length;
    for (let i = 0; i < special.length; i++) {
      const target = special[i].atom;
      if (taken & (1 << i) || special[i].positive !== positive || target.symbol !== atom.symbol)
        continue;
      if (this.attempts-- <= 0) return false;
      for (let turn = 0; turn < (isEquation(atom) ? 2 : 1); turn++) {
        const matches = this.match(atom, turn === 0 ? target : reversed(target));
        if (matches && this.embed(general, at + 1, special, taken | (1 << i))) return true;
        this.forget(mark);
      }
    }
    return false;
  }

  /** In a clause with `~(x = t)`, puts `t` for `x`. */
  private solveVariable(clause: Derived, atom: Tree): Derived | null {
    if (!isEquation(atom)) return null;
    const side = atom.args.findIndex(
      (arg, i) => arg.symbol === null && occurrences(arg.index, atom.args[1 - i]) === 0,
    );
    if (side < 0) return null;
    const { index } = atom.args[side];
    return instance(clause, (name) => (name.index === index ? atom.args[1 - side] : name));
  }

  private applyUnits(clause: Derived, at: number): Derived | null {
    const { atom, positive } = clause.literals[at];
    const units = this.units[atom.symbol!.index];
    if (!units) return clause;
    for (const target of isEquation(atom) ? [atom, reversed(atom)] : [atom]) {
      for (const unit of units) {
        if (unit.retired) continue;
        this.forget(0);
        if (!this.match(unit.literals[0].atom, target)) continue;
        if (unit.literals[0].positive === positive) return null;
        const aligned = target === atom ? clause : flipped(clause, at);
        return resolvent(aligned, at, instance(unit, this.matched), 0);
      }
    }
    return clause;
  }

  /** One step, at the first innermost place below `tree`, to which `path` leads. */
  private rewriteWithin(clause: Derived, at: number, tree: Tree, path: number[]): Derived | null {
    for (let i = 0; i < tree.args.length; i++) {
      const arg = tree.args[i];
      if (arg.symbol === null) continue;
      path.push(i);
      const inner = this.rewriteWithin(clause, at, arg, path);
      if (inner) return inner;
      const rules = this.rules[arg.symbol.index];
      for (let j = 0; rules && j < rules.length; j++) {
        const rule = rules[j];
        if (rule.clause.retired || !this.applies(rule, arg)) continue;
        this.steps += 2 * clause.literals[at].atom.size + 20;
        return rewritten(clause, at, path, instance(rule.clause, this.matched), 0, rule.side);
      }
      path.pop();
    }
    return null;
  }

  private applies({ from, to, oriented }: Rule, tree: Tree): boolean {
    this.forget(0);
    if (!this.match(from, tree)) return false;
    if (oriented) return true;
    this.steps += tree.size;
    return this.isDetermined(to) && greater(tree, mapVariables(to, this.matched));
  }

  private isDetermined(tree: Tree): boolean {
    if (tree.symbol === null) return this.values[tree.index] !== undefined;
    return tree.args.every((arg) => this.isDetermined(arg));
  }

  private readonly matched = ({ index }: Tree): Tree => this.values[index]!;

  private forget(mark: number): void {
    while (this.trail.length > mark) this.values[this.trail.pop()!] = undefined;
  }

  private match(pattern: Tree, tree: Tree): boolean {
    this.steps++;
    if (pattern.symbol === null) {
      const value = this.values[pattern.index];
      if (value !== undefined) return sameTree(value, tree);
      this.values[pattern.index] = tree;
      this.trail.push(pattern.index);
      return true;
    }
    if (pattern.symbol !== tree.symbol || pattern.size > tree.size) return false;
    for (let i = 0; i < pattern.args.length; i++)
      if (!this.match(pattern.args[i], tree.args[i])) return false;
    return true;
  }
}
