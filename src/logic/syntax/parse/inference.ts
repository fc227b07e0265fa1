// From a tree to a term: resolves names, infers types, and builds the result with the kernel.
import {
  apply,
  instance,
  variable,
  type Constant,
  type Term,
  type Type,
} from '../../../kernel/index.ts';
import { generalAbstraction } from '../../terms/structures.ts';
import type { Theory } from '../../theory/theory.ts';
import { symbolsOf } from '../symbols.ts';
import { resolveOverloads, type Occurrence } from './overloads.ts';
import { requiredConstant } from './special-forms.ts';
import type { Tree } from './tree.ts';
import { TypeErrors, type Demand } from './type-errors.ts';
import { openFunction, resolved, Unifier, type OpenType, type Unknown } from './unifier.ts';

/** A term whose types are not yet all known. */
type Draft = { readonly type: OpenType } & (
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'constant'; readonly constant: Constant }
  | { readonly kind: 'overloaded'; readonly occurrence: Occurrence }
  | { readonly kind: 'literal'; readonly term: Term }
  | { readonly kind: 'apply'; readonly fn: Draft; readonly args: readonly Draft[] }
  | { readonly kind: 'lambda'; readonly pattern: Draft; readonly body: Draft }
);

/** The variables in view, by name. A pattern has a scope of its own, and sees no context. */
interface Scope {
  readonly bound: Map<string, Draft | undefined>;
  readonly free: Map<string, Draft>;
  readonly context: ((name: string) => Type | undefined) | undefined;
}

const newScope = (context?: Scope['context']): Scope => ({
  bound: new Map(),
  free: new Map(),
  context,
});

// Far more than a real term takes, but soon spent by one whose cost is exponential.
const BASE_STEPS = 2_000_000;
const STEPS_PER_CHARACTER = 200;

export class Inference {
  readonly #theory: Theory;
  readonly #unifier: Unifier;
  readonly #occurrences: Occurrence[] = [];
  readonly #invent: (unknown: Unknown) => Type;
  readonly #errors: TypeErrors;

  /** `invent` gives the type variable for a type that the text leaves open. */
  constructor(theory: Theory, text: string, invent: (unknown: Unknown) => Type) {
    this.#theory = theory;
    this.#unifier = new Unifier(BASE_STEPS + STEPS_PER_CHARACTER * text.length);
    this.#invent = invent;
    this.#errors = new TypeErrors(theory, text, this.#unifier, invent);
  }

  term(
    tree: Tree,
    context: Scope['context'],
    expected: Type | undefined,
    openOverloads = false,
  ): Term {
    const draft = this.#check(tree, expected ?? this.#unifier.fresh(), 'caller', newScope(context));
    const stuck = !openOverloads && resolveOverloads(this.#unifier, this.#occurrences);
    if (stuck) throw this.#errors.noMeaning(stuck);
    return this.#build(draft);
  }

  #check(tree: Tree, wanted: OpenType, demand: Demand, scope: Scope): Draft {
    // Handing the type inwards puts the blame on the body of `!x. 1`, and not on an unseen `\x. 1`.
    const parts =
      tree.kind === 'lambda' && resolved(wanted).kind !== 'unknown'
        ? this.#unifier.asFunction(wanted)
        : null;
    const draft =
      parts && tree.kind === 'lambda'
        ? this.#lambda(tree, parts, demand, scope)
        : this.#infer(tree, scope);
    if (this.#unifier.unify(draft.type, wanted)) return draft;
    throw this.#errors.clash(tree, draft.type, wanted, demand);
  }

  #infer(tree: Tree, scope: Scope): Draft {
    switch (tree.kind) {
      case 'name':
        return scope.bound.get(tree.name) ?? scope.free.get(tree.name) ?? this.#name(tree, scope);
      case 'constant':
        return this.#constant(tree.constant, tree.constant.type);
      case 'literal':
        return { kind: 'literal', term: tree.term, type: tree.term.type };
      case 'typed':
        return this.#check(tree.tree, tree.type, 'annotation', scope);
      case 'lambda':
        return this.#lambda(tree, [this.#unifier.fresh(), this.#unifier.fresh()], tree, scope);
      case 'apply': {
        const fn = this.#infer(tree.fn, scope);
        const args: Draft[] = [];
        let { type } = fn;
        for (let i = 0; i < tree.args.length; i++) {
          const parts = this.#unifier.asFunction(type);
          if (!parts) throw this.#errors.extraArgument(tree.fn, i, type, tree.args[i]);
          args.push(this.#check(tree.args[i], parts[0], tree.fn, scope));
          type = parts[1];
        }
        return { kind: 'apply', fn, args, type };
      }
    }
  }

  /** A name that is not yet a variable of the scope. */
  #name({ name, span }: Tree & { kind: 'name' }, scope: Scope): Draft {
    const { constants, notation } = this.#theory;
    const given = scope.context?.(name);
    if (!given && !notation.hidden.has(name)) {
      const meanings = symbolsOf(notation).meanings(name);
      if (meanings.length === 1) return this.#constant(meanings[0].constant, meanings[0].type);
      if (meanings.length > 1) {
        const skeleton = notation.skeletons.get(name);
        const type = skeleton ? this.#unifier.instantiate(skeleton) : this.#unifier.fresh();
        const occurrence = { symbol: name, span, type, meanings, chosen: null };
        this.#occurrences.push(occurrence);
        return { kind: 'overloaded', occurrence, type };
      }
      const constant = constants.get(name);
      if (constant) return this.#constant(constant, constant.type);
    }
    const draft: Draft = { kind: 'variable', name, type: given ?? this.#unifier.fresh() };
    scope.free.set(name, draft);
    return draft;
  }

  #constant(constant: Constant, scheme: Type): Draft {
    return { kind: 'constant', constant, type: this.#unifier.instantiate(scheme) };
  }

  #lambda(
    tree: Tree & { kind: 'lambda' },
    [domain, range]: readonly OpenType[],
    demand: Demand,
    scope: Scope,
  ): Draft {
    const own = newScope();
    let core = tree.pattern;
    while (core.kind === 'typed') core = core.tree;
    if (core.kind === 'name') {
      // A name that is bound by itself is a variable, even if it is a constant's.
      own.free.set(core.name, { kind: 'variable', name: core.name, type: this.#unifier.fresh() });
    } else {
      for (const name of ['GABS', 'GEQ'])
        requiredConstant(this.#theory, name, 'a pattern in place of a variable', core.span);
    }
    const pattern = this.#check(tree.pattern, domain, demand, own);
    const shadowed = [...own.free.keys()].map((name) => [name, scope.bound.get(name)] as const);
    for (const [name, draft] of own.free) scope.bound.set(name, draft);
    const body = this.#check(tree.body, range, demand, scope);
    for (const [name, draft] of shadowed) scope.bound.set(name, draft);
    return { kind: 'lambda', pattern, body, type: openFunction(domain, range) };
  }

  #build(draft: Draft): Term {
    switch (draft.kind) {
      case 'variable':
        return variable(draft.name, this.#close(draft));
      case 'constant':
        return instance(draft.constant, this.#close(draft));
      case 'overloaded': {
        const { chosen, symbol } = draft.occurrence;
        const type = this.#close(draft);
        return chosen ? instance(chosen.constant, type) : variable(symbol, type);
      }
      case 'literal':
        return draft.term;
      case 'lambda':
        return generalAbstraction(
          this.#theory,
          this.#build(draft.pattern),
          this.#build(draft.body),
        );
      case 'apply': {
        let term = this.#build(draft.fn);
        for (let i = 0; i < draft.args.length; i++) term = apply(term, this.#build(draft.args[i]));
        return term;
      }
    }
  }

  #close(draft: Draft): Type {
    return this.#unifier.close(draft.type, this.#invent);
  }
}
