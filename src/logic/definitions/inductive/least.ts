// The least relations that are closed under some rules: the intersection of all that are.
import {
  assume,
  equalityMp,
  equation,
  forall,
  implication,
  variable,
  type Term,
  type Theorem,
  type Variable,
} from '../../../kernel/index.ts';
import {
  applyDefinition,
  conjoinAll,
  conjuncts,
  discharge,
  generalizeEach,
  modusPonens,
  restate,
  specializeEach,
  symmetry,
  undischarge,
} from '../../rules/index.ts';
import { substitute, variant } from '../../terms/operations.ts';
import { abstractAll, applyAll, bindAll, isConjunction, left } from '../../terms/shapes.ts';
import type { Theory } from '../../theory/theory.ts';
import { enlarge } from './monotonicity.ts';
import { readRules, relationsOf, type Rule } from './rules.ts';

/** Theorems about variables that stand for the relations, assuming `definitions`. */
export interface LeastRelations {
  readonly relations: readonly Variable[];
  /** `R = \xs. ...`, for each relation. */
  readonly definitions: readonly Term[];
  /** The arguments of each relation, as the theorems name them. */
  readonly formals: readonly (readonly Variable[])[];
  readonly rules: Theorem;
  readonly induction: Theorem;
}

/** Proves the conjunction of rules `statement`, from a proof of each conclusion from its premise. */
export function proveRules(
  statement: Term,
  prove: (rule: Rule, index: number, premise: Theorem | null) => Theorem,
): Theorem {
  let index = 0;
  const walk = (part: Term): Theorem => {
    if (isConjunction(part)) return conjoinAll([walk(part.fn.arg), walk(part.arg)]);
    const [rule] = readRules(part);
    const { premise, quantified } = rule;
    const conclusion = prove(rule, index++, premise && assume(premise));
    return restate(
      generalizeEach(quantified, premise ? discharge(premise, conclusion) : conclusion),
      part,
    );
  };
  return walk(statement);
}

/** The conclusion of a rule at these values, from a proof of whatever its premise is there. */
export function applyRule(
  rule: Theorem,
  values: readonly Term[],
  provePremise: ((premise: Term) => Theorem) | null,
): Theorem {
  const instance = specializeEach(values, rule);
  return provePremise ? modusPonens(instance, provePremise(left(instance.conclusion))) : instance;
}

function variablesIn(term: Term, found = new Set<Variable>()): Set<Variable> {
  if (term.kind === 'var') found.add(term);
  if (term.kind === 'app') variablesIn(term.arg, variablesIn(term.fn, found));
  if (term.kind === 'abs') variablesIn(term.body, found.add(term.bound));
  return found;
}

/** `a0`, `a1`, ... for the arguments of all the relations in turn, or `a` if there is only one. */
function formalArguments(
  statement: Term,
  rules: readonly Rule[],
  relations: readonly Variable[],
): Variable[][] {
  const taken = new Set([...variablesIn(statement)].map(({ name }) => name));
  const args = relations.map((head) => rules.find(({ relation }) => relation === head)!.args);
  let count = 0;
  return args.map((own) =>
    own.map(({ type }) => {
      let name = args.flat().length === 1 ? 'a' : `a${count++}`;
      while (taken.has(name)) name += "'";
      return variable(name, type);
    }),
  );
}

export function leastRelations(theory: Theory, statement: Term): LeastRelations {
  const written = readRules(statement);
  const relations = relationsOf(written);
  const formals = formalArguments(statement, written, relations);
  const avoid: Term[] = [...variablesIn(statement)];
  const others = relations.map((relation) => {
    avoid.push(variant(avoid, relation));
    return avoid.at(-1) as Variable;
  });
  const closed = substitute(
    relations.map((relation, i) => [relation, others[i]]),
    statement,
  );
  const definitions = relations.map((relation, i) => {
    const inAll = bindAll(forall, others, implication(closed, applyAll(others[i], formals[i])));
    return equation(relation, abstractAll(formals[i], inAll));
  });

  const inclusions = relations.map((relation, i) => {
    const member = assume(applyAll(relation, formals[i]));
    const inAll = equalityMp(applyDefinition(assume(definitions[i]), formals[i]), member);
    const inOther = undischarge(specializeEach(others, inAll));
    return generalizeEach(formals[i], discharge(member.conclusion, inOther));
  });
  const induction = generalizeEach(others, discharge(closed, conjoinAll(inclusions)));

  const otherRules = conjuncts(assume(closed));
  const rules = proveRules(statement, ({ relation, args, quantified }, index, premise) => {
    const inOther = applyRule(
      otherRules[index],
      quantified,
      premise && ((wanted) => enlarge(theory, inclusions, premise, wanted)),
    );
    const definition = assume(definitions[relations.indexOf(relation as Variable)]);
    const inAll = generalizeEach(others, discharge(closed, inOther));
    return equalityMp(symmetry(applyDefinition(definition, args)), inAll);
  });
  return { relations, definitions, formals, rules, induction };
}
