// Inductive definitions, and the strong form of their induction.
import {
  AND,
  assume,
  conjunction,
  defineConstant,
  equalityMp,
  equation,
  failure,
  forall,
  freeVariables,
  implication,
  instantiate,
  type Term,
  type Theorem,
  type Variable,
} from '../../../kernel/index.ts';
import { tryConvertTheorem } from '../../rewriting/conversions.ts';
import { betaNormalize } from '../../rewriting/traversals.ts';
import {
  applyDefinition,
  conjoin,
  conjoinAll,
  conjuncts,
  cut,
  discharge,
  firstConjunct,
  generalizeEach,
  modusPonens,
  secondConjunct,
  specializeEach,
  symmetry,
  undischarge,
} from '../../rules/index.ts';
import { freshVariable } from '../../terms/operations.ts';
import {
  abstractAll,
  applyAll,
  bindAll,
  isImplication,
  joinAll,
  left,
  operands,
  right,
  sides,
  stripForall,
} from '../../terms/shapes.ts';
import { declareConstant, type Theory } from '../../theory/theory.ts';
import { existenceOf } from '../recursion/primitive.ts';
import { dropAbbreviation } from '../steps.ts';
import { casesOf } from './cases.ts';
import { applyRule, leastRelations, proveRules, type LeastRelations } from './least.ts';
import { enlarge } from './monotonicity.ts';
import { readRules, withoutParameters, withRelationVariables, type Scheme } from './rules.ts';

export interface InductiveDefinition {
  readonly theory: Theory;
  readonly rules: Theorem;
  readonly induction: Theorem;
  readonly cases: Theorem;
}

/** Makes a constant of each relation. `about` turns a theorem of `least` into one about them. */
export function nameRelations(
  theory: Theory,
  least: LeastRelations,
  schemes: readonly Scheme[],
): { theory: Theory; about: (theorem: Theorem) => Theorem } {
  const equations = schemes.map(({ name, parameters }, i) => {
    const { constant, theorem } = defineConstant(
      name,
      abstractAll(parameters, right(least.definitions[i])),
    );
    theory = declareConstant(theory, constant);
    return applyDefinition(theorem, parameters);
  });
  const meanings = schemes.map(
    ({ relation }, i) => [relation, left(equations[i].conclusion)] as const,
  );
  return {
    theory,
    about: (theorem) =>
      equations.reduce((rest, one) => cut(one, rest), instantiate(meanings, theorem)),
  };
}

function checkClosed(rules: Term, schemes: readonly Scheme[]): void {
  const free = freeVariables(rules).filter(
    (one) => !schemes.some(({ relation }) => relation === one),
  );
  for (const { name, parameters } of schemes) {
    const stray = free.find((one) => !parameters.includes(one));
    if (stray)
      throw failure`${stray} is free in the rules: quantify it, or make it a leading argument of every use of ${name}`;
  }
}

/** HOL Light's `new_inductive_definition`. */
export function newInductiveDefinition(theory: Theory, term: Term): InductiveDefinition {
  const { rules, schemes } = withoutParameters(withRelationVariables(term));
  checkClosed(rules, schemes);
  const least = leastRelations(theory, rules);
  const named = nameRelations(theory, least, schemes);
  const parameters = [...new Set(schemes.flatMap((scheme) => scheme.parameters))];
  const finish = (theorem: Theorem): Theorem => generalizeEach(parameters, named.about(theorem));
  return {
    theory: named.theory,
    rules: finish(least.rules),
    induction: finish(least.induction),
    cases: finish(casesOf(theory, least)),
  };
}

/** HOL Light's `prove_inductive_relations_exist`: `⊢ ?Rs. rules /\ induction /\ cases`. */
export function proveInductiveRelationsExist(theory: Theory, term: Term): Theorem {
  const least = leastRelations(theory, withRelationVariables(term));
  const all = conjoinAll([least.rules, least.induction, casesOf(theory, least)]);
  return least.definitions.reduce(
    (theorem, definition) => dropAbbreviation(definition, theorem),
    existenceOf(least.relations, all),
  );
}

/** HOL Light's `derive_strong_induction`: each premise may also use that the relation itself holds. */
export function deriveStrongInduction(theory: Theory, rules: Theorem, induction: Theorem): Theorem {
  const [quantified, body] = stripForall(induction.conclusion);
  const claims = isImplication(body) ? operands(body.arg, AND.constant).map(stripForall) : [];
  if (claims.length === 0 || !claims.every(([, claim]) => isImplication(claim)))
    throw failure`${induction.conclusion} is not the induction theorem of an inductive definition`;
  const parameters = quantified.slice(0, quantified.length - claims.length);
  const properties = quantified.slice(parameters.length);
  const strengthened = claims.map(([formals, claim], i) => {
    const name = freshVariable(properties[i].type);
    const abbreviation = assume(equation(name, abstractAll(formals, conjunction(...sides(claim)))));
    const member = assume(applyAll(name, formals));
    const both = equalityMp(applyDefinition(abbreviation, formals), member);
    const inclusion = generalizeEach(formals, discharge(member.conclusion, firstConjunct(both)));
    return { name, abbreviation, formals, both, inclusion };
  });
  const names = strengthened.map(({ name }) => name);
  const instance = specializeEach([...parameters, ...names], induction);
  const steps = readRules(left(instance.conclusion));
  const premise = joinAll(
    conjunction,
    steps.map(({ quantified, premise, relation, args }) => {
      const claim = applyAll(properties[names.indexOf(relation as Variable)], args);
      return bindAll(forall, quantified, premise ? implication(premise, claim) : claim);
    }),
  );
  const given = conjuncts(assume(premise));
  const own = conjuncts(specializeEach(parameters, rules));
  if (own.length !== steps.length)
    throw failure`${rules.conclusion} are not the rules of this induction theorem`;
  const inclusions = strengthened.map(({ inclusion }) => inclusion);
  const closed = proveRules(
    left(instance.conclusion),
    ({ relation, args, quantified }, index, known) => {
      const { abbreviation } = strengthened[names.indexOf(relation as Variable)];
      const both = conjoin(
        applyRule(
          own[index],
          quantified,
          known && ((wanted) => enlarge(theory, inclusions, known, wanted)),
        ),
        applyRule(given[index], quantified, known && (() => known)),
      );
      return equalityMp(symmetry(applyDefinition(abbreviation, args)), both);
    },
  );
  const conclusions = conjuncts(modusPonens(instance, closed)).map((inclusion, i) => {
    const { formals, both } = strengthened[i];
    const included = specializeEach(formals, inclusion);
    const holds = cut(undischarge(included), secondConjunct(both));
    return generalizeEach(formals, discharge(left(included.conclusion), holds));
  });
  const result = strengthened.reduce(
    (theorem, { abbreviation }) => dropAbbreviation(abbreviation.conclusion, theorem),
    discharge(premise, conjoinAll(conclusions)),
  );
  return generalizeEach(quantified, tryConvertTheorem(betaNormalize, result));
}
