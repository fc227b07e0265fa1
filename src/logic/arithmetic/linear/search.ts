// The search for a contradiction. It solves the inequalities that it knows, and splits only a
// disjunction that their solution makes false. A split that a contradiction did not use is dropped.
import {
  assume,
  negation,
  type Abstraction,
  type Term,
  type Theorem,
  type Variable,
} from '../../../kernel/index.ts';
import { tick } from '../../budget.ts';
import { choose, discharge, disjunctionCases, generalize } from '../../rules/index.ts';
import { primedApart } from '../../tactics/goals.ts';
import { bodyAt } from '../../terms/operations.ts';
import { right } from '../../terms/shapes.ts';
import type { Theory } from '../../theory/theory.ts';
import { librarySchema } from '../schemas.ts';
import { Branch, termOf, type Fact, type Subject } from './branch.ts';
import { refutation, type Evidence } from './certificates.ts';
import type { Column } from './constraints.ts';
import { counterexample, type Counterexample } from './counterexample.ts';
import { logicLaws, type Formula, type FormulaReader } from './formulas.ts';
import { findCut } from './integrality.ts';
import { falseDisjunction } from './model.ts';
import { buriedCases } from './operators.ts';

/** Cutting off fractions need not end. */
const MOST_NESTED_CUTS = 24;

/** A branch with no contradiction. The counterexample is null if the search gave up on it. */
export interface Open {
  readonly counterexample: Counterexample | null;
}

type Outcome = Evidence | Open;

/** Whether an outcome settles the branch as it was before the split with this bit. */
const isIndependent = (outcome: Outcome, bit: bigint): boolean =>
  !('splits' in outcome) || (outcome.splits & bit) === 0n;

/** From `A ⊢ F`, derive `A - {~p} ⊢ p`. */
export function byContradiction(theory: Theory, statement: Term, absurd: Theorem): Theorem {
  return logicLaws(theory).contradiction([statement], discharge(negation(statement), absurd));
}

/** `⊢ F` from the theorems, or an open branch. `taken` has their free variables. */
export function refute(
  reader: FormulaReader,
  theorems: readonly Theorem[],
  taken: readonly Variable[],
): Theorem | Open {
  const outcome = new Search(reader, taken).start(theorems);
  return 'splits' in outcome ? outcome.prove() : outcome;
}

class Search {
  readonly #reader: FormulaReader;
  readonly #branch: Branch;
  readonly #taken: Variable[];
  readonly #explored = new Set<Fact | Subject>();
  #depth = 0n;
  #cuts = 0;

  constructor(reader: FormulaReader, taken: readonly Variable[]) {
    this.#reader = reader;
    this.#branch = new Branch(reader);
    this.#taken = [...taken];
  }

  start(theorems: readonly Theorem[]): Outcome {
    let absurd: Evidence | null = null;
    for (const theorem of theorems) absurd ??= this.#branch.learnTheorem(theorem);
    return absurd ?? this.#explore();
  }

  #explore(): Outcome {
    tick();
    const branch = this.#branch;
    for (const { simplex } of this.#reader.systems.values()) {
      const conflict = simplex.solve();
      if (conflict) return refutation(conflict);
    }
    const existential = branch.existentials.find((fact) => branch.mark(this.#explored, fact));
    if (existential) return this.#nameWitness(existential);
    const disjunction = falseDisjunction(branch);
    if (disjunction) return this.#split(disjunction);

    for (const subject of branch.subjects) {
      if (!branch.mark(this.#explored, subject)) continue;
      const cases = buriedCases(this.#reader.theory, termOf(subject));
      if (cases) return this.#splitTheorem(cases);
    }
    return this.#cutFractions();
  }

  #cutFractions(): Outcome {
    for (const system of this.#reader.systems.values()) {
      const columns = this.#branch.subjects.filter(
        (subject): subject is Column => 'system' in subject && subject.system === system,
      );
      const cut = findCut(system, columns);
      if (!cut) continue;
      if (this.#cuts === MOST_NESTED_CUTS) return { counterexample: null };
      this.#cuts++;
      const outcome = this.#splitTheorem(
        librarySchema(this.#reader.theory, 'EXCLUDED_MIDDLE')([cut]),
      );
      this.#cuts--;
      return outcome;
    }
    return { counterexample: counterexample(this.#branch) };
  }

  /** Explores the branch with one more assumption, which has the bit `1 << depth`. */
  #suppose(formula: Formula): Outcome {
    const evidence = { splits: 1n << this.#depth++, prove: () => assume(formula.term) };
    const outcome = this.#branch.tentatively(
      () => this.#branch.learn(formula, evidence) ?? this.#explore(),
    );
    this.#depth--;
    return outcome;
  }

  #splitTheorem(disjunction: Theorem): Outcome {
    const formula = this.#reader.read(disjunction.conclusion);
    return this.#split({ formula, splits: 0n, prove: () => disjunction } as Fact<'or'>);
  }

  #split({ formula, splits, prove }: Fact<'or'>): Outcome {
    const bit = 1n << this.#depth;
    const cases: Evidence[] = [];
    for (const part of formula.parts) {
      const outcome = this.#suppose(part);
      if (isIndependent(outcome, bit)) return outcome;
      cases.push(outcome as Evidence);
    }
    return {
      splits: splits | ((cases[0].splits | cases[1].splits) ^ bit),
      prove: () => disjunctionCases(prove(), cases[0].prove(), cases[1].prove()),
    };
  }

  #nameWitness({ formula, splits, prove }: Fact<'literal'>): Outcome {
    const { proposition, positive } = formula;
    const predicate = right(proposition.term) as Abstraction;
    const witness = primedApart(this.#taken, predicate.bound);
    const body = bodyAt(predicate, witness);
    const bit = 1n << this.#depth;
    this.#taken.push(witness);
    const outcome = this.#suppose(this.#reader.read(positive ? body : negation(body)));
    this.#taken.pop();
    if (isIndependent(outcome, bit)) return outcome;

    const absurd = outcome as Evidence;
    const { theory } = this.#reader;
    return {
      splits: splits | (absurd.splits ^ bit),
      prove() {
        if (positive) return choose(witness, prove(), absurd.prove());
        const always = generalize(witness, byContradiction(theory, body, absurd.prove()));
        return logicLaws(theory).clash([proposition.term], always, prove());
      },
    };
  }
}
