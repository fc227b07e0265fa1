// What is known on one branch of the search. Every change can be taken back.
import { equalityMp, type Term, type Theorem } from '../../../kernel/index.ts';
import { firstConjunct, secondConjunct } from '../../rules/index.ts';
import { isExists, isForall } from '../../terms/shapes.ts';
import { atomsOf } from '../polynomials/polynomial.ts';
import { ONE } from '../rational.ts';
import { refutation, type Evidence } from './certificates.ts';
import type { Column, Constraint } from './constraints.ts';
import { logicLaws, type Formula, type FormulaReader, type Proposition } from './formulas.ts';
import { describe } from './operators.ts';
import { ORIGIN, violates } from './simplex.ts';

export interface Fact<Kind extends Formula['kind'] = Formula['kind']> extends Evidence {
  readonly formula: Formula & { readonly kind: Kind };
}

/** What has a value in a model. */
export type Subject = Column | Proposition;

export const termOf = (subject: Subject): Term =>
  'monomial' in subject ? subject.monomial.term : subject.term;

/** `?x. p` or `~(!x. p)` */
export function isExistential({ proposition, positive }: Formula & { kind: 'literal' }): boolean {
  return positive ? isExists(proposition.term) : isForall(proposition.term);
}

function once(prove: () => Theorem): () => Theorem {
  let theorem: Theorem | null = null;
  return () => (theorem ??= prove());
}

export class Branch {
  readonly reader: FormulaReader;
  /** The disjunctions that the problem states, and those that describe its operators. */
  readonly stated: Fact<'or'>[] = [];
  readonly described: Fact<'or'>[] = [];
  readonly existentials: Fact<'literal'>[] = [];
  readonly subjects: Subject[] = [];
  readonly decided = new Map<Proposition, Fact<'literal'>>();
  readonly #asserted = new Set<Formula>();
  readonly #visited = new Set<Formula | Subject | Term>();
  readonly #descriptions = new Map<Term, readonly Theorem[]>();
  readonly #undo: (() => void)[] = [];

  constructor(reader: FormulaReader) {
    this.reader = reader;
  }

  /** Runs `explore`, and then forgets all that it added. */
  tentatively<T>(explore: () => T): T {
    const depth = this.#undo.length;
    const result = explore();
    while (this.#undo.length > depth) this.#undo.pop()!();
    return result;
  }

  /** Adds an item to a set for as long as the branch lasts. False if it was there. */
  mark<Item>(set: Set<Item>, item: Item): boolean {
    if (set.has(item)) return false;
    set.add(item);
    this.#undo.push(() => set.delete(item));
    return true;
  }

  #push<Item>(list: Item[], item: Item): void {
    list.push(item);
    this.#undo.push(() => list.pop());
  }

  knows(formula: Formula): boolean {
    return this.#asserted.has(formula);
  }

  /** Adds a fact, and what is known of its atoms. Gives evidence of `F` if they clash at once. */
  learn(formula: Formula, evidence: Evidence, disjunctions = this.stated): Evidence | null {
    return this.#assert(formula, evidence, disjunctions) ?? this.#visit(formula);
  }

  learnTheorem(theorem: Theorem, disjunctions = this.stated): Evidence | null {
    const evidence = { splits: 0n, prove: () => theorem };
    return this.learn(this.reader.read(theorem.conclusion), evidence, disjunctions);
  }

  #assert(formula: Formula, evidence: Evidence, disjunctions: Fact<'or'>[]): Evidence | null {
    if (!this.mark(this.#asserted, formula)) return null;
    const { splits, prove } = evidence;
    const derive = (part: Formula, rule: (theorem: Theorem) => Theorem): Evidence | null =>
      this.#assert(part, { splits, prove: once(() => rule(prove())) }, disjunctions);
    switch (formula.kind) {
      case 'restated':
        return derive(formula.meaning, (theorem) => equalityMp(formula.equivalence, theorem));
      case 'and':
        return derive(formula.parts[0], firstConjunct) ?? derive(formula.parts[1], secondConjunct);
      case 'or':
        this.#push(disjunctions, { formula, splits, prove } as Fact<'or'>);
        return null;
      case 'constraint':
        return this.#restrict(formula.constraint, evidence);
      case 'literal':
        return this.#decide({ formula, splits, prove });
      case 'constant':
        return formula.value ? null : evidence;
    }
  }

  #restrict(constraint: Constraint, { splits, prove }: Evidence): Evidence | null {
    const { form, side, limit, system } = constraint;
    const reason = { constraint, splits, prove };
    if (!form) return violates(ORIGIN, side, limit) ? refutation([[reason, ONE]]) : null;
    const { unknown } = form;
    const earlier = unknown[side];
    this.#undo.push(() => (unknown[side] = earlier));
    const conflict = system.simplex.restrict(unknown, side, { limit, reason });
    return conflict && refutation(conflict);
  }

  #decide(fact: Fact<'literal'>): Evidence | null {
    const { proposition, positive } = fact.formula;
    const earlier = this.decided.get(proposition);
    if (!earlier) {
      this.decided.set(proposition, fact);
      this.#undo.push(() => this.decided.delete(proposition));
      if (isExistential(fact.formula)) this.#push(this.existentials, fact);
    }
    if (!earlier || earlier.formula.positive === positive) return null;
    const [holds, fails] = positive ? [fact, earlier] : [earlier, fact];
    const { clash } = logicLaws(this.reader.theory);
    return {
      splits: holds.splits | fails.splits,
      prove: () => clash([proposition.term], holds.prove(), fails.prove()),
    };
  }

  /** Meets the atoms of all the formula's cases, so that a model has a true value for each. */
  #visit(formula: Formula): Evidence | null {
    if (!this.mark(this.#visited, formula)) return null;
    switch (formula.kind) {
      case 'restated':
        return this.#visit(formula.meaning);
      case 'and':
      case 'or':
        return this.#visit(formula.parts[0]) ?? this.#visit(formula.parts[1]);
      case 'constraint':
        for (const [column] of formula.constraint.form?.summands ?? []) {
          const absurd = this.#meet(column);
          if (absurd) return absurd;
        }
        return null;
      case 'literal':
        return this.#meet(formula.proposition);
      case 'constant':
        return null;
    }
  }

  #meet(subject: Subject): Evidence | null {
    if (!this.mark(this.#visited, subject)) return null;
    this.#push(this.subjects, subject);
    if (!('monomial' in subject)) return this.#describe(subject.term);
    const { monomial, sign } = subject;
    let absurd = sign && this.learnTheorem(sign, this.described);
    for (const atom of atomsOf(monomial)) absurd ??= this.#describe(atom);
    return absurd;
  }

  #describe(atom: Term): Evidence | null {
    if (atom.kind !== 'app' || !this.mark(this.#visited, atom)) return null;
    let theorems = this.#descriptions.get(atom);
    if (!theorems) this.#descriptions.set(atom, (theorems = describe(this.reader.theory, atom)));
    let absurd: Evidence | null = null;
    for (const theorem of theorems) absurd ??= this.learnTheorem(theorem, this.described);
    return absurd;
  }
}
