// Types with unknowns in them, and unification that can be undone.
import {
  applyTypeOperator,
  funOperator,
  functionType,
  type Type,
  type TypeOperator,
} from '../../../kernel/index.ts';
import { tick } from '../../budget.ts';

export interface Unknown {
  readonly kind: 'unknown';
  /** Later unknowns have greater serial numbers. */
  readonly serial: number;
  value: OpenType | null;
}
interface Compound {
  readonly kind: 'compound';
  readonly operator: TypeOperator;
  readonly args: readonly OpenType[];
}
/** A kernel type here is fixed: its type variables stand for themselves. */
export type OpenType = Type | Unknown | Compound;

/** Types can double in size with each word, and overloading can call for a search. */
export class InferenceTooCostly {}

export function openFunction(domain: OpenType, range: OpenType): OpenType {
  return { kind: 'compound', operator: funOperator, args: [domain, range] };
}

/** What `type` is known to be, at the top. */
export function resolved(type: OpenType): OpenType {
  while (type.kind === 'unknown' && type.value) type = type.value;
  return type;
}

export class Unifier {
  readonly #trail: Unknown[] = [];
  #serial = 0;
  #stepsLeft: number;

  constructor(mostSteps: number) {
    this.#stepsLeft = mostSteps;
  }

  fresh(): Unknown {
    return { kind: 'unknown', serial: this.#serial++, value: null };
  }

  /** `type` with new unknowns for its type variables. */
  instantiate(type: Type, images: [Type, Unknown][] = []): OpenType {
    if (!type.polymorphic) return type;
    this.#step();
    if (type.domain)
      return openFunction(
        this.instantiate(type.domain, images),
        this.instantiate(type.range!, images),
      );
    if (type.kind === 'app') {
      const args: OpenType[] = [];
      for (const arg of type.args) args.push(this.instantiate(arg, images));
      return { kind: 'compound', operator: type.operator, args };
    }
    for (const pair of images) if (pair[0] === type) return pair[1];
    const image = this.fresh();
    images.push([type, image]);
    return image;
  }

  /** Makes the two equal, or else changes nothing and gives false. */
  unify(first: OpenType, second: OpenType): boolean {
    const mark = this.mark();
    if (this.#unify(first, second)) return true;
    this.undo(mark);
    return false;
  }

  /** The domain and range of `type`, if it can be a function. */
  asFunction(type: OpenType): readonly OpenType[] | null {
    const known = resolved(type);
    if (known.kind !== 'unknown') return known.operator === funOperator ? known.args : null;
    const parts = [this.fresh(), this.fresh()];
    this.#bind(known, openFunction(parts[0], parts[1]));
    return parts;
  }

  mark(): number {
    return this.#trail.length;
  }

  undo(mark: number): void {
    while (this.#trail.length > mark) this.#trail.pop()!.value = null;
  }

  /** Gives up undoing what is known so far, and in return shortens each chain of unknowns. */
  commit(): void {
    for (let unknown; (unknown = this.#trail.pop());) unknown.value = resolved(unknown);
  }

  /** Makes `type` an instance of `scheme`, and says whether it was one already. */
  specialize(type: OpenType, scheme: Type): 'impossible' | 'narrowed' | 'unchanged' {
    const mark = this.mark();
    const firstNew = this.#serial;
    if (!this.unify(type, this.instantiate(scheme))) return 'impossible';
    for (let i = mark; i < this.#trail.length; i++) {
      if (this.#trail[i].serial < firstNew) return 'narrowed';
    }
    return 'unchanged';
  }

  unknownsIn(type: OpenType, found: Unknown[] = []): Unknown[] {
    const known = resolved(type);
    this.#step();
    if (known.kind === 'unknown') found.push(known);
    else if (known.kind === 'compound') for (const arg of known.args) this.unknownsIn(arg, found);
    return found;
  }

  /** The kernel's type, with what `invent` gives for each unknown. */
  close(type: OpenType, invent: (unknown: Unknown) => Type): Type {
    const known = resolved(type);
    this.#step();
    if (known.kind === 'unknown') return invent(known);
    if (known.kind !== 'compound') return known;
    const { operator, args } = known;
    return operator === funOperator
      ? functionType(this.close(args[0], invent), this.close(args[1], invent))
      : applyTypeOperator(
          operator,
          args.map((arg) => this.close(arg, invent)),
        );
  }

  #step(): void {
    tick();
    if (--this.#stepsLeft < 0) throw new InferenceTooCostly();
  }

  #unify(left: OpenType, right: OpenType): boolean {
    const first = resolved(left);
    const second = resolved(right);
    this.#step();
    if (first === second) return true;
    // Of two unknowns the later gives way: `specialize` relies on it.
    if (first.kind === 'unknown' && !(second.kind === 'unknown' && second.serial > first.serial))
      return this.#bind(first, second);
    if (second.kind === 'unknown') return this.#bind(second, first);
    if (first.kind === 'unknown' || first.operator !== second.operator) return false;
    // Kernel types are interned, so two that are not one object differ.
    if (first.kind !== 'compound' && second.kind !== 'compound') return false;
    for (let i = 0; i < first.args.length; i++) {
      if (!this.#unify(first.args[i], second.args[i])) return false;
    }
    return true;
  }

  #bind(unknown: Unknown, type: OpenType): boolean {
    if (type.kind === 'compound' && this.unknownsIn(type).includes(unknown)) return false;
    unknown.value = type;
    this.#trail.push(unknown);
    return true;
  }
}
