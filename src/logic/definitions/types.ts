// Types that are in bijection with a non-empty part of an existing type.
import { assume, defineType, failure, transitivity, type Theorem } from '../../kernel/index.ts';
import { beta, choose, conjoin, generalizeAll, symmetry } from '../rules/index.ts';
import { bodyAt, freshVariable } from '../terms/operations.ts';
import { isExists, left } from '../terms/shapes.ts';
import { declareConstant, declareType, type Theory } from '../theory/theory.ts';
import type { Definition } from './clauses.ts';
import { chosenSatisfies } from './steps.ts';

export interface BasicTypeDefinition {
  readonly theory: Theory;
  /** `⊢ abs (rep a) = a` */
  readonly absRep: Theorem;
  /** `⊢ P r <=> rep (abs r) = r` */
  readonly repAbs: Theorem;
}

/** From `⊢ P t`, a type and its two bijections. */
export function newBasicTypeDefinition(
  theory: Theory,
  name: string,
  [absName, repName]: readonly [string, string],
  inhabited: Theorem,
): BasicTypeDefinition {
  if (absName === repName) throw failure`the two bijections of ${name} need different names`;
  const { operator, abs, rep, absRep, repAbs } = defineType(name, absName, repName, inhabited);
  return {
    theory: [abs, rep].reduce(declareConstant, declareType(theory, operator)),
    absRep,
    repAbs,
  };
}

/** From `⊢ ?x. p`, a type with `⊢ (!a. abs (rep a) = a) /\ (!r. p[r/x] <=> rep (abs r) = r)`. */
export function newTypeDefinition(
  theory: Theory,
  name: string,
  bijections: readonly [string, string],
  existence: Theorem,
): Definition {
  const statement = existence.conclusion;
  if (!isExists(statement))
    throw failure`to define the type ${name}, the theorem must say that something exists, but it says ${statement}`;
  const predicate = statement.arg;
  const witness = freshVariable(predicate.bound.type);
  const holds = assume(bodyAt(predicate, witness));
  const inhabited = choose(witness, existence, chosenSatisfies(predicate, witness, holds));
  const defined = newBasicTypeDefinition(theory, name, bijections, inhabited);
  const repAbs = transitivity(symmetry(beta(left(defined.repAbs.conclusion))), defined.repAbs);
  return {
    theory: defined.theory,
    theorem: conjoin(generalizeAll(defined.absRep), generalizeAll(repAbs)),
  };
}
