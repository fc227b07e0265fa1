// The kernel's part of a program's proof: from a certificate to the theorem.
import { assume, failure, type Theorem } from '../../kernel/index.ts';
import { binary, librarySchema, libraryTerm } from '../../logic/arithmetic/schemas.ts';
import {
  discharge,
  firstConjunct,
  generalizeEach,
  secondConjunct,
} from '../../logic/rules/index.ts';
import type { Theory } from '../../logic/theory/theory.ts';
import type { Claim, Program } from './program.ts';
import type { Certificate } from './solver/index.ts';
import { GROUP, Statement, type Places } from './statement.ts';
import { refute, type WeightedFact } from './sums/index.ts';

/** Each quantifier makes the statement deeper. With more, the parser could not read it back. */
const MOST_QUANTIFIERS = 1100;

export type Weights = Pick<Certificate, 'rows' | 'columns' | 'objective' | 'crossed'>;

/** The weight of each constraint of the statement that has one, by its place. */
function weightsByPlace(
  statement: Statement,
  { rows, columns, crossed }: Weights,
): [number, bigint][] {
  const placed: [number, bigint][] = [];
  const place = (weights: Map<number, bigint>, places: readonly Places[]): void => {
    for (const [index, weight] of weights) {
      if (weight === 0n) continue;
      const at = places[index]?.[weight < 0n ? 'lower' : 'upper'] ?? null;
      if (at === null) throw failure`the certificate weighs a constraint that the program lacks`;
      const isEquation = places[index].lower === places[index].upper;
      placed.push([at, weight < 0n && !isEquation ? -weight : weight]);
    }
  };
  place(rows, statement.rows);
  place(columns, statement.columns);
  if (crossed)
    for (const side of [-1n, 1n]) place(new Map([[crossed.index, side]]), statement[crossed.among]);
  return placed.sort(([a], [b]) => a - b);
}

/** Takes the weighted constraints out of the antecedent, and opens no group that has none. */
function weightedConstraints(statement: Statement, weights: Weights): WeightedFact[] {
  const wanted = weightsByPlace(statement, weights);
  const count = statement.constraints.length;
  const facts: WeightedFact[] = [];
  const nextPlace = (): number => wanted[facts.length]?.[0] ?? Infinity;

  /** `group` has the places from `start` on, in parts of `size` places each. */
  function open(group: Theorem, start: number, size: number): void {
    const end = Math.min(start + size * GROUP, count);
    for (; nextPlace() < end; start += size) {
      const isLast = start + size >= end;
      if (nextPlace() < start + size) {
        const part = isLast ? group : firstConjunct(group);
        if (size > 1) open(part, start, size / GROUP);
        else facts.push({ theorem: part, weight: wanted[facts.length][1] });
      }
      if (!isLast) group = secondConjunct(group);
    }
  }

  let size = 1;
  while (size * GROUP < count) size *= GROUP;
  open(assume(statement.antecedent), 0, size);
  return facts;
}

/**
 * `⊢ !variables. constraints ==> claim`, or a failure if the weights do not prove it. The variables
 * of a very large program stay free, which means the same.
 */
export function checkCertificate(
  theory: Theory,
  program: Program,
  claim: Claim,
  weights: Weights,
): Theorem {
  const statement = new Statement(theory, program);
  const facts = weightedConstraints(statement, weights);
  let conclusion: Theorem;
  if (claim.kind === 'infeasible') conclusion = refute(theory, facts);
  else {
    const { objective } = statement;
    const bound = statement.literal(claim.bound);
    const isUpper = program.objective.sense === 'maximize';
    const below = libraryTerm(theory, 'real_lt');
    const denial = isUpper ? binary(below, bound, objective) : binary(below, objective, bound);
    facts.push({ theorem: assume(denial), weight: weights.objective });
    const refuted = discharge(denial, refute(theory, facts));
    const law = librarySchema(theory, isUpper ? 'lp_upper_bound' : 'lp_lower_bound');
    conclusion = law([objective, bound], refuted);
  }
  const { variables, antecedent } = statement;
  const theorem = discharge(antecedent, conclusion);
  return variables.length > MOST_QUANTIFIERS ? theorem : generalizeEach(variables, theorem);
}
