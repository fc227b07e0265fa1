// Tautologies. Each subformula is a variable of a satisfiability problem, whose refutation the kernel
// then follows.
import { boolType, Failure, failure, type Term, type Theorem } from '../../../kernel/index.ts';
import { tick } from '../../budget.ts';
import { generalizeEach, restate } from '../../rules/index.ts';
import { solved, type Tactic } from '../../tactics/goals.ts';
import { stripForall } from '../../terms/shapes.ts';
import type { Theory } from '../../theory/theory.ts';
import { TermMap } from '../term-map.ts';
import { byContradiction, clash, literal, resolve, type Literal } from './clauses.ts';
import { expandConditional } from './conditionals.ts';
import { expandConnective } from './connectives.ts';
import { solveSat, type Derivation, type SatClause } from './sat.ts';

interface Encoding {
  /** What each variable stands for. */
  readonly formulas: Term[];
  /** The variables whose formulas are not taken apart. */
  readonly atoms: Set<number>;
  readonly clauses: SatClause[];
  readonly proofs: (() => Theorem)[];
}

/** Clauses that can be satisfied just if `proposition` can be false. The first says that it is. */
function encodeDenial(theory: Theory, proposition: Term): Encoding {
  const encoding: Encoding = {
    formulas: [],
    atoms: new Set(),
    clauses: [[1]],
    proofs: [() => clash(proposition)],
  };
  const variables = new TermMap<number>();
  const expanded = new Set<number>();
  function encode(given: Literal): number {
    const variable = variables.obtain(given.atom, () => encoding.formulas.push(given.atom) - 1);
    const code = 2 * variable + (given.positive ? 0 : 1);
    if (expanded.has(code)) return code;
    expanded.add(code);
    const expansion = expandConnective(given) ?? expandConditional(theory, given);
    if (!expansion) encoding.atoms.add(variable);
    for (const { literals, prove } of expansion ?? []) {
      const codes = literals.map(encode);
      encoding.clauses.push([code ^ 1, ...codes]);
      encoding.proofs.push(prove);
    }
    return code;
  }
  encode(literal(proposition, false));
  return encoding;
}

function replay({ formulas, proofs }: Encoding, learned: readonly Derivation[]): Theorem {
  const last = proofs.length + learned.length - 1;
  const needed = new Set([last]);
  for (let index = last; index >= proofs.length; index--) {
    if (!needed.has(index)) continue;
    const { start, steps } = learned[index - proofs.length];
    needed.add(start);
    for (const { clause } of steps) needed.add(clause);
  }
  const theorems = new Map<number, Theorem>();
  for (const index of [...needed].sort((first, second) => first - second)) {
    if (index < proofs.length) {
      theorems.set(index, proofs[index]());
      continue;
    }
    const { start, steps } = learned[index - proofs.length];
    let theorem = theorems.get(start)!;
    for (const step of steps) {
      tick();
      const pivot = literal(formulas[step.literal >> 1], step.literal % 2 === 0);
      theorem = resolve(pivot, theorems.get(step.clause)!, theorem);
    }
    theorems.set(index, theorem);
  }
  return theorems.get(last)!;
}

function falsified(statement: Term, encoding: Encoding, values: readonly boolean[]): Failure {
  const atoms = [...encoding.atoms];
  if (atoms.length === 0) return failure`${statement} is not a tautology: it is false`;
  const verdicts = atoms.map(
    (atom, i) =>
      ` is ${values[atom]}${i === atoms.length - 1 ? '' : i === atoms.length - 2 ? ' and ' : ', '}`,
  );
  return new Failure(
    ['', ' is not a tautology: it is false when ', ...verdicts],
    [statement, ...atoms.map((atom) => encoding.formulas[atom])],
  );
}

/** `⊢ p`, for a tautology `p` under any universal quantifiers. */
export function taut(theory: Theory, statement: Term): Theorem {
  if (statement.type !== boolType) throw failure`${statement} is not a proposition`;
  const [bound, body] = stripForall(statement);
  const encoding = encodeDenial(theory, body);
  const result = solveSat(encoding.formulas.length, encoding.clauses);
  if (result.satisfiable) throw falsified(statement, encoding, result.values);
  const proved = byContradiction(theory, body, replay(encoding, result.learned));
  return restate(generalizeEach(bound, proved), statement);
}

export function tautTactic(theory: Theory): Tactic {
  return ({ conclusion }) => solved(taut(theory, conclusion));
}
