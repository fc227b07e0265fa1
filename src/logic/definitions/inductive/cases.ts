// An inductive relation holds only in one of the ways that its rules give.
import {
  assume,
  congruence,
  conjunction,
  deductAntisymmetry,
  disjunction,
  equalityMp,
  equation,
  exists,
  reflexivity,
  type Term,
  type Theorem,
  type Variable,
} from '../../../kernel/index.ts';
import {
  applyDefinition,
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
  TRUTH,
  undischarge,
} from '../../rules/index.ts';
import { freshVariable, substitute } from '../../terms/operations.ts';
import { abstractAll, applyAll, bindAll, joinAll, left, right, T } from '../../terms/shapes.ts';
import type { Theory } from '../../theory/theory.ts';
import { chooseEach, disjoinAt, dropAbbreviation, eachCase, existsEach } from '../steps.ts';
import { enlarge } from './monotonicity.ts';
import { readRules, type Rule } from './rules.ts';

import { applyRule, proveRules, type LeastRelations } from './least.ts';

/** A rule as a way for `R formals` to hold: `?bound. formal = arg /\ ... /\ premise`. */
interface Way {
  readonly rule: Rule;
  readonly index: number;
  readonly bound: readonly Variable[];
  /** The values of the rule's variables: a formal argument, or the variable itself. */
  readonly values: readonly Variable[];
  /** The positions of the arguments that have an equation. */
  readonly constrained: readonly number[];
  readonly statement: Term;
}

function wayOf(rule: Rule, index: number, formals: readonly Variable[]): Way {
  const { quantified, args, premise } = rule;
  const values = quantified.map((one) => (args.includes(one) ? formals[args.indexOf(one)] : one));
  const renamed = (term: Term): Term =>
    substitute(
      quantified.map((one, i) => [one, values[i]]),
      term,
    );
  const constrained = [...args.keys()].filter((i) => renamed(args[i]) !== formals[i]);
  const parts = constrained.map((i): Term => equation(formals[i], renamed(args[i])));
  if (premise) parts.push(renamed(premise));
  const bound = quantified.filter((one) => !args.includes(one));
  const statement = bindAll(exists, bound, parts.length > 0 ? joinAll(conjunction, parts) : T);
  return { rule, index, bound, values, constrained, statement };
}

/** From `⊢ way`, derive `⊢ R formals`. */
function fromWay(way: Way, formals: readonly Variable[], rule: Theorem, holds: Theorem): Theorem {
  const chosen = way.bound.map(({ type }) => freshVariable(type));
  const values = way.values.map((value) => chosen[way.bound.indexOf(value)] ?? value);
  return chooseEach(chosen, holds, (body) => {
    let rest = body;
    const equations = formals.map((formal, i) => {
      if (!way.constrained.includes(i)) return reflexivity(formal);
      if (i === way.constrained.at(-1) && !way.rule.premise) return rest;
      const first = firstConjunct(rest);
      rest = secondConjunct(rest);
      return first;
    });
    const moved = equations.reduce(congruence, reflexivity(way.rule.relation));
    return equalityMp(symmetry(moved), applyRule(rule, values, way.rule.premise && (() => rest)));
  });
}

/** `⊢ !xs. R xs <=> way1 \/ ...` for each relation: the ways are closed under the rules themselves. */
export function casesOf(
  theory: Theory,
  { relations, formals, rules, induction }: LeastRelations,
): Theorem {
  const written = readRules(rules.conclusion);
  const ruleTheorems = conjuncts(rules);
  const families = relations.map((relation, i) => {
    const ways = written.flatMap((rule, index) =>
      rule.relation === relation ? [wayOf(rule, index, formals[i])] : [],
    );
    const someWay = joinAll(
      disjunction,
      ways.map(({ statement }) => statement),
    );
    const holds = eachCase(assume(someWay), ways.length, (way, k) =>
      fromWay(ways[k], formals[i], ruleTheorems[ways[k].index], way),
    );
    const name = freshVariable(relation.type);
    const abbreviation = assume(equation(name, abstractAll(formals[i], someWay)));
    const named = assume(applyAll(name, formals[i]));
    const unfolding = applyDefinition(abbreviation, formals[i]);
    const included = discharge(named.conclusion, cut(equalityMp(unfolding, named), holds));
    return {
      ways,
      holds,
      name,
      abbreviation,
      unfolding,
      inclusion: generalizeEach(formals[i], included),
    };
  });
  const inclusions = families.map(({ inclusion }) => inclusion);
  const instance = specializeEach(
    families.map(({ name }) => name),
    induction,
  );
  const closed = proveRules(
    left(instance.conclusion),
    ({ relation, args, quantified }, index, premise) => {
      const { ways, abbreviation } = families.find(({ name }) => name === relation)!;
      const position = ways.findIndex((way) => way.index === index);
      const { rule, constrained, bound } = ways[position];
      const unfolding = applyDefinition(abbreviation, args);
      const disjuncts = firstOperands(right(unfolding.conclusion), ways.length);
      const parts = constrained.map((i) => reflexivity(args[i]));
      const own = (term: Term): Term =>
        substitute(
          rule.quantified.map((one, i) => [one, quantified[i]]),
          term,
        );
      if (premise) parts.push(enlarge(theory, inclusions, premise, own(rule.premise!)));
      const found = existsEach(
        disjuncts[position],
        bound.map(own),
        parts.length > 0 ? conjoinAll(parts) : TRUTH,
      );
      return equalityMp(symmetry(unfolding), disjoinAt(disjuncts, position, found));
    },
  );
  const equivalences = conjuncts(modusPonens(instance, closed)).map((inclusion, i) => {
    const { holds, unfolding } = families[i];
    const someWay = equalityMp(unfolding, undischarge(specializeEach(formals[i], inclusion)));
    return generalizeEach(formals[i], deductAntisymmetry(holds, someWay));
  });
  return families.reduce(
    (theorem, { abbreviation }) => dropAbbreviation(abbreviation.conclusion, theorem),
    conjoinAll(equivalences),
  );
}

/** `p \/ q \/ r` as `count` operands, of which the last may be a disjunction itself. */
function firstOperands(term: Term, count: number): Term[] {
  return count === 1 ? [term] : [left(term), ...firstOperands(right(term), count - 1)];
}
