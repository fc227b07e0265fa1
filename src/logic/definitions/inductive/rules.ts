// The rules of an inductive definition.
import {
  AND,
  boolType,
  failure,
  freeVariables,
  variable,
  type Term,
  type Variable,
} from '../../../kernel/index.ts';
import { replaceSubterms } from '../../terms/operations.ts';
import {
  applyAll,
  headOf,
  isImplication,
  operands,
  sides,
  stripApplication,
  stripForall,
} from '../../terms/shapes.ts';
import { checkDefinable, withVariablesFor } from '../clauses.ts';

/** `!quantified. premise ==> relation args` */
export interface Rule {
  readonly quantified: readonly Variable[];
  readonly premise: Term | null;
  readonly relation: Term;
  readonly args: readonly Term[];
}

/** The conjuncts of a term, each read as a rule. */
export function readRules(term: Term): Rule[] {
  return operands(term, AND.constant).map((conjunct) => {
    const [quantified, body] = stripForall(conjunct);
    const [premise, conclusion] = isImplication(body) ? sides(body) : [null, body];
    const [relation, args] = stripApplication(conclusion);
    return { quantified, premise, relation, args };
  });
}

/** The relations in order of their last rules, as HOL Light lists them. */
export function relationsOf(rules: readonly Rule[]): Variable[] {
  return [...new Set(rules.map(({ relation }) => relation as Variable).reverse())].reverse();
}

const CONNECTIVES = new Set(['==>', '/\\', '\\/', '~', '=', '!', '?']);

/** The term, with a variable for each relation that it defines. */
export function withRelationVariables(term: Term): Term {
  if (term.type !== boolType) throw failure`the rules ${term} are not a proposition`;
  const written = readRules(term);
  for (const { relation, args, quantified } of written) {
    const isConnective = relation.kind === 'const' && CONNECTIVES.has(relation.name);
    if (isConnective || relation.kind === 'abs')
      throw failure`a rule must have the form !xs. premise ==> R args, with its premises joined by /\\, and ${applyAll(relation, args)} is not a relation applied to arguments`;
    if (quantified.includes(relation as Variable))
      throw failure`${relation} is the name that is being defined, so it cannot be quantified`;
  }
  const statement = withVariablesFor(
    written.map(({ relation }) => relation),
    term,
  );
  checkDefinable(relationsOf(readRules(statement)), statement);
  return statement;
}

/** A relation, with the free variables that all its rules give it first. */
export interface Scheme {
  readonly name: string;
  readonly parameters: readonly Variable[];
  /** Stands for the relation applied to its parameters. */
  readonly relation: Variable;
}

/** Rules in which each relation's parameters are left out. */
export function withoutParameters(statement: Term): { rules: Term; schemes: Scheme[] } {
  const rules = readRules(statement);
  const heads = relationsOf(rules);
  const applied = heads.map((head) => {
    const own = rules.filter(({ relation }) => relation === head);
    const isParameter = (arg: Term, i: number): boolean =>
      arg.kind === 'var' &&
      own[0].args.indexOf(arg) === i &&
      own.every(({ args, quantified }) => args[i] === arg && !quantified.includes(arg));
    const count = own[0].args.findIndex((arg, i) => !isParameter(arg, i));
    return applyAll(head, count < 0 ? own[0].args : own[0].args.slice(0, count));
  });
  const schemes = applied.map((term, i) => ({
    name: heads[i].name,
    parameters: stripApplication(term)[1] as Variable[],
    relation: variable(heads[i].name, term.type),
  }));
  const reduced = replaceSubterms(
    applied.map((term, i) => [term, schemes[i].relation]),
    statement,
  );
  const varied = freeVariables(reduced).find(
    (free) => heads.includes(free) && !schemes.some(({ relation }) => relation === free),
  );
  if (varied) {
    const uniform = applied.find((term) => headOf(term) === varied);
    throw failure`every use of ${varied} must begin ${uniform}, unless the rules quantify those variables`;
  }
  return { rules: reduced, schemes };
}
