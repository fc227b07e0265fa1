// Case analysis and induction on the goal's first variable, for any datatype.
import {
  abstract,
  AND,
  apply,
  equalityMp,
  implication,
  assume,
  boolType,
  conjunction,
  failure,
  forall,
  instantiate,
  variable,
  type Term,
  type Theorem,
  type Variable,
} from '../../kernel/index.ts';
import { memoized } from '../budget.ts';
import { tryConvertTheorem } from '../rewriting/conversions.ts';
import { betaNormalize } from '../rewriting/traversals.ts';
import {
  beta,
  conjoinAll,
  conjuncts,
  cut,
  discharge,
  generalizeAll,
  generalizeEach,
  modusPonens,
  restate,
  specialize,
  specializeAll,
  specializeEach,
  symmetry,
  TRUTH,
} from '../rules/index.ts';
import { renameBound } from '../terms/operations.ts';
import {
  asForall,
  bindAll,
  headOf,
  isImplication,
  joinAll,
  left,
  operands,
  right,
  stripForall,
  T,
} from '../terms/shapes.ts';
import type { Datatype, Theory } from '../theory/theory.ts';
import { matchBackward } from './converting.ts';
import type { Tactic } from './goals.ts';
import { splitConjunctions } from './structural.ts';
import { sequence } from './tacticals.ts';

const withoutHypothesis = (body: Term): Term => (isImplication(body) ? body.arg : body);

/** `⊢ !x. (\x. T) x` */
function alwaysTrue(bound: Variable): Theorem {
  return generalizeEach(
    [bound],
    equalityMp(symmetry(beta(apply(abstract(bound, T), bound))), TRUTH),
  );
}

/**
 * From a datatype's induction theorem, the rule for that type alone, with or without the induction
 * hypotheses. The predicates of the types defined together with it are taken to be always true.
 */
function principle({ operator, induction }: Datatype, inductive: boolean): Theorem {
  const open = specializeAll(induction);
  const claims = operands(right(open.conclusion), AND.constant).map(asForall);
  const own = claims.findIndex(({ arg }) => arg.bound.type.operator === operator);
  if (inductive && claims.length === 1) return induction;

  const needed: Term[] = [];
  const clauses = operands(left(open.conclusion), AND.constant).map((clause) => {
    const [bound, body] = stripForall(clause);
    const consequent = withoutHypothesis(body);
    const claim = claims.findIndex(({ arg }) => headOf(arg.body) === headOf(consequent));
    if (claim === own) needed.push(inductive ? clause : bindAll(forall, bound, consequent));
    if (claim === own && inductive) return assume(clause);
    const proved =
      claim === own
        ? specializeEach(bound, assume(needed[needed.length - 1]))
        : specialize(right(consequent), assume(claims[claim]));
    return generalizeEach(bound, isImplication(body) ? discharge(left(body), proved) : proved);
  });

  // Scripts expect the case `T` before the case `F`.
  const premise = joinAll(
    conjunction,
    operator === boolType.operator ? needed.toReversed() : needed,
  );
  const conclusion = conjuncts(modusPonens(open, conjoinAll(clauses)))[own];
  const rule = discharge(
    premise,
    conjuncts(assume(premise)).reduce((result, clause) => cut(clause, result), conclusion),
  );
  const alone = claims.reduce((result, { arg: { bound, body } }, i) => {
    if (i === own) return result;
    return cut(
      alwaysTrue(bound),
      instantiate([[headOf(body) as Variable, abstract(bound, T)]], result),
    );
  }, rule);
  return generalizeAll(tryConvertTheorem(betaNormalize, alone));
}

/** Names the variable of the conclusion apart, so that the cases do not take the goal's name for it. */
function renamed(rule: Theorem, names: ReadonlyMap<string, string>): Theorem {
  const rename = (term: Term): Term => {
    if (term.kind === 'app') return apply(rename(term.fn), rename(term.arg));
    if (term.kind !== 'abs') return term;
    const { bound, body } = renameBound(
      term,
      variable(names.get(term.bound.name) ?? term.bound.name, term.bound.type),
    );
    return abstract(bound, rename(body));
  };
  const open = specializeAll(rule);
  const claim = asForall(right(open.conclusion));
  const apart = apply(claim.fn, renameBound(claim.arg, variable('subject', claim.arg.bound.type)));
  return restate(open, implication(rename(left(open.conclusion)), apart));
}

const LIST_NAMES = new Map([
  ['a0', 'h'],
  ['a1', 't'],
]);

const inductionRule = memoized((datatype: Datatype) =>
  principle(datatype, datatype.operator !== boolType.operator),
);
const casesRule = memoized((datatype: Datatype) =>
  renamed(principle(datatype, false), datatype.operator.name === 'list' ? LIST_NAMES : new Map()),
);

function byRule(theory: Theory, ruleFor: (datatype: Datatype) => Theorem): Tactic {
  return (goal) => {
    const { bound } = asForall(goal.conclusion).arg;
    const datatype = bound.type.operator && theory.datatypes.get(bound.type.operator);
    if (!datatype) throw failure`${bound} has type ${bound.type}, which is not a datatype`;
    return sequence(matchBackward(ruleFor(datatype)), splitConjunctions)(goal);
  };
}

/** From `!x. p` to one goal for each constructor, and for each conjunct of those. */
export const splitOnConstructors = (theory: Theory): Tactic => byRule(theory, casesRule);

/** As `splitOnConstructors`, with induction hypotheses. */
export const structuralInduction = (theory: Theory): Tactic => byRule(theory, inductionRule);
