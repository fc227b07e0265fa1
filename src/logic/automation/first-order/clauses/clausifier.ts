// From formulas to first-order clauses, each with a proof that is made only if the clause is used.
import {
  alphaEqual,
  apply,
  failure,
  SELECT,
  type Abstraction,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../../../kernel/index.ts';
import { tick } from '../../../budget.ts';
import { beta, cut } from '../../../rules/index.ts';
import { isEquation, isUnary, left } from '../../../terms/shapes.ts';
import type { Theory } from '../../../theory/theory.ts';
import {
  clash,
  literal,
  once,
  opposite,
  resolve,
  type Clause,
  type Literal,
} from '../../propositional/clauses.ts';
import { TermMap } from '../../term-map.ts';
import { expand, type Expansion } from './expansion.ts';
import { choiceLaw } from './lambdas.ts';
import { universal } from './variables.ts';

/** Past this many clauses, a disjunction gives a name to an operand and is not multiplied out. */
const LARGEST_PRODUCT = 24;
const MOST_EXPANSIONS = 20_000;

/** Clauses, with those that explain the names, choices and abstractions in them. */
export interface ClauseSet {
  readonly clauses: readonly Clause[];
  readonly supports: readonly Support[];
}

export interface Support {
  /** For the law of an abstraction, its type: the law is idle unless such functions are applied. */
  readonly ifApplied: Type | null;
  readonly load: () => ClauseSet;
}

/** The union, or null if it holds trivially. */
function join(first: readonly Literal[], second: readonly Literal[]): Literal[] | null {
  const joined = [...first];
  for (const added of second) {
    const same = first.find(({ atom }) => alphaEqual(atom, added.atom));
    if (!same) joined.push(added);
    else if (same.positive !== added.positive) return null;
  }
  return joined;
}

class LiteralMap<Value> {
  private readonly bySign = [new TermMap<Value>(), new TermMap<Value>()];

  obtain({ atom, positive }: Literal, build: () => Value): Value {
    return this.bySign[Number(positive)].obtain(atom, build);
  }
}

/** Takes apart one formula, and remembers the result for each of its parts. */
export class Clausifier {
  private readonly theory: Theory;
  /** Runs work whose result is remembered. */
  private readonly charge: <T>(work: () => T) => T;
  private readonly expansions = new LiteralMap<Expansion | null>();
  private readonly sets = new LiteralMap<ClauseSet>();
  private readonly names = new LiteralMap<ClauseSet>();
  private readonly laws = new TermMap<Support>();
  private universals = 0;
  private expanded = 0;

  constructor(theory: Theory, charge: <T>(work: () => T) => T) {
    this.theory = theory;
    this.charge = charge;
  }

  expansionOf(given: Literal): Expansion | null {
    return this.expansions.obtain(given, () => {
      tick();
      if (++this.expanded > MOST_EXPANSIONS)
        throw failure`the goal or a lemma has too many cases for a first-order search`;
      return this.charge(() => expand(this.theory, given, this.newUniversal));
    });
  }

  /** Their proofs assume the literal. */
  clausesOf(given: Literal): ClauseSet {
    return this.sets.obtain(given, () => {
      const expansion = this.expansionOf(given);
      const parts = expansion?.clauses.map((clause) => this.flatten(clause)) ?? [];
      if (!expansion || expansion.keep) parts.push(this.atomic(given));
      if (parts.length === 1) return parts[0];
      return {
        clauses: parts.flatMap(({ clauses }) => clauses),
        supports: [...new Set(parts.flatMap(({ supports }) => supports))],
      };
    });
  }

  /** Multiplies out a clause whose literals are any formulas. */
  flatten(clause: Clause): ClauseSet {
    const supports = new Set<Support>();
    let products: Clause[] = [{ literals: [], prove: this.later(clause.prove) }];
    const sets = clause.literals.map((operand) => this.clausesOf(operand));
    const sizes = sets.map(({ clauses }) => clauses.length);
    const largest = Math.max(...sizes);
    const size = sizes.reduce((product, factor) => product * factor, 1);
    if (size > LARGEST_PRODUCT && size > largest) {
      const at = sizes.indexOf(largest);
      sets[at] = this.named(clause.literals[at]);
    }
    sets.forEach((set, i) => {
      for (const support of set.supports) supports.add(support);
      products = products.flatMap((product) =>
        set.clauses.flatMap((factor) => {
          const literals = join(product.literals, factor.literals);
          const prove = (): Theorem => resolve(clause.literals[i], product.prove(), factor.prove());
          return literals ? [{ literals, prove: this.later(prove) }] : [];
        }),
      );
    });
    return { clauses: products, supports: [...supports] };
  }

  private readonly newUniversal = (type: Type): Variable => universal(this.universals++, type);

  private later<T>(build: () => T): () => T {
    return once(() => this.charge(build));
  }

  /** The formula as an atom. It needs no definition: its clauses already assume it. */
  private named(given: Literal): ClauseSet {
    return this.names.obtain(given, () => {
      const name = { ...given, opaque: true };
      const { clauses, supports } = this.clausesOf(given);
      const meaning = clauses.map(({ literals, prove }) => ({
        literals: [opposite(name), ...literals],
        prove,
      }));
      return {
        clauses: [{ literals: [name], prove: () => clash(given.atom) }],
        supports: [{ ifApplied: null, load: () => ({ clauses: meaning, supports }) }],
      };
    });
  }

  private atomic(given: Literal): ClauseSet {
    const { atom, positive } = given;
    if (positive && isEquation(atom) && alphaEqual(left(atom), atom.arg))
      return { clauses: [], supports: [] };
    const supports: Support[] = [];
    const visit = (term: Term): void => {
      if (term.kind === 'abs') supports.push(this.betaSupport(term));
      if (term.kind !== 'app') return;
      if (isUnary(term, SELECT)) supports.push(this.choiceSupport(term, term.arg));
      visit(term.fn);
      visit(term.arg);
    };
    visit(atom);
    return { clauses: [{ literals: [given], prove: () => clash(atom) }], supports };
  }

  private betaSupport(term: Abstraction): Support {
    return this.lawSupport(term, term.type, () =>
      beta(apply(term, this.newUniversal(term.bound.type))),
    );
  }

  private choiceSupport(choice: Term, predicate: Term): Support {
    return this.lawSupport(choice, null, () =>
      choiceLaw(predicate, this.newUniversal(choice.type)),
    );
  }

  private lawSupport(subject: Term, ifApplied: Type | null, prove: () => Theorem): Support {
    return this.laws.obtain(subject, () => ({
      ifApplied,
      load: this.later(() => {
        const law = prove();
        const { clauses, supports } = this.clausesOf(literal(law.conclusion, true));
        return {
          clauses: clauses.map(({ literals, prove }) => ({
            literals,
            prove: this.later(() => cut(law, prove())),
          })),
          supports,
        };
      }),
    }));
  }
}
