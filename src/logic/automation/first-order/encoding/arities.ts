import { boolType, EQUALS, type Term, type Type } from '../../../../kernel/index.ts';
import { stripApplication } from '../../../terms/shapes.ts';
import { isUniversal } from '../clauses/variables.ts';
import { templateOf } from './templates.ts';

export const isEquality = (head: Term): boolean =>
  head.kind === 'const' && head.constant === EQUALS && head.type.args[0] !== boolType;

/**
 * How many arguments each head takes as a symbol: the fewest that it is ever given. Any more go
 * through a symbol for application.
 */
export class Arities {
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
