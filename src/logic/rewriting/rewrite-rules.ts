// From a theorem to the rewrite rules that it stands for.
import {
  alphaEqual,
  assume,
  conjunction,
  freeVariables,
  occursFree,
  type Term,
  type Theorem,
} from '../../kernel/index.ts';
import { lazily, memoized } from '../budget.ts';
import { match, rigidIn, type Rigid } from '../matching/match.ts';
import { instantiateSequent } from '../matching/instantiate.ts';
import { netKey, type NetEntry } from '../matching/net.ts';
import { equationMatcher, patternMatcher } from '../matching/rules.ts';
import {
  betaConversion,
  conjuncts,
  cut,
  discharge,
  equalsFalse,
  equalsTrue,
  existsInAntecedent,
  firstConjunct,
  secondConjunct,
  specializeAll,
  undischarge,
} from '../rules/index.ts';
import { identical, isFreeInAny, occursIn } from '../terms/operations.ts';
import { compareTerms } from '../terms/order.ts';
import {
  isConjunction,
  isEquation,
  isForall,
  isImplication,
  isNegation,
  joinAll,
  left,
  right,
  sides,
  stripApplication,
  T,
} from '../terms/shapes.ts';
import type { Conversion } from './conversions.ts';
import { reverseEquations } from './traversals.ts';

export const PRIORITY = { equation: 1, conversion: 2, conditional: 3 } as const;

export interface RewriteRule extends NetEntry {
  /** Gives `⊢ t = t'`, or `⊢ c ==> t = t'` if the rule is conditional. */
  readonly rewrite: Conversion;
  /** The theorem to blame if rewriting loops. */
  readonly source?: Theorem;
}

/** An equation that holds under `conditions`, which are among its hypotheses. */
interface Clause {
  readonly equation: Theorem;
  readonly conditions: readonly Term[];
}

function split(theorem: Theorem, conditions: readonly Term[] | null, found: Clause[]): Clause[] {
  const { conclusion } = theorem;
  const add = (equation: Theorem): number => found.push({ equation, conditions: conditions ?? [] });
  if (isForall(conclusion)) split(specializeAll(theorem), conditions, found);
  else if (isConjunction(conclusion))
    for (const part of conjuncts(theorem)) split(part, conditions, found);
  else if (conditions && isImplication(conclusion))
    split(undischarge(theorem), [...conditions, left(conclusion)], found);
  else if (theorem.isEquation) add(theorem);
  else if (!isNegation(conclusion)) add(equalsTrue(theorem));
  else {
    if (isEquation(conclusion.arg)) add(equalsFalse(reverseEquations(theorem)));
    add(equalsFalse(theorem));
  }
  return found;
}

/** `⊢ c ==> l = r`, with the variables that only the conditions have made existential. */
function withCondition({ equation, conditions }: Clause, assumed: readonly Term[]): Theorem {
  const condition = joinAll(conjunction, conditions);
  let rest = assume(condition);
  let proved = equation;
  for (let i = 1; i < conditions.length; i++, rest = secondConjunct(rest))
    proved = cut(firstConjunct(rest), proved);
  const hidden = freeVariables(condition).filter(
    (free) => !isFreeInAny(free, [equation.conclusion, ...assumed]),
  );
  return existsInAntecedent(hidden, discharge(condition, cut(rest, proved)));
}

/** The order that permutative rules descend. It sorts the operands of an associative operator. */
export function greater(first: Term, second: Term, outer: Term = T): boolean {
  const [head, args] = stripApplication(first);
  const [otherHead, otherArgs] = stripApplication(second);
  if (!identical(head, otherHead)) {
    return (
      !identical(otherHead, outer) && (identical(head, outer) || compareTerms(head, otherHead) > 0)
    );
  }
  const at = args.findIndex((arg, i) => i >= otherArgs.length || !identical(arg, otherArgs[i]));
  return at >= 0 && (at >= otherArgs.length || greater(args[at], otherArgs[at], head));
}

/** `f`, if the term is `\x. f x` and `x` is not free in `f`. */
function etaContracted(term: Term): Term | null {
  if (term.kind !== 'abs' || term.body.kind !== 'app') return null;
  return term.body.arg === term.bound && !occursFree(term.bound, term.body.fn)
    ? term.body.fn
    : null;
}

function isBetaLaw({ lhs, rhs, hypotheses }: Theorem): boolean {
  if (hypotheses.length > 0 || lhs.kind !== 'app' || rhs.kind !== 'app') return false;
  return (
    rhs.fn.kind === 'var' &&
    rhs.arg.kind === 'var' &&
    etaContracted(lhs.fn) === rhs.fn &&
    lhs.arg === rhs.arg &&
    rhs.fn !== rhs.arg
  );
}

function plainRewriter(equation: Theorem, fixed: Rigid): Conversion {
  if (isBetaLaw(equation)) return betaConversion;
  if (equation.rhs.kind !== 'var' || etaContracted(equation.lhs) !== equation.rhs)
    return equationMatcher(equation, fixed);
  // A higher-order match would fit `\x. f x` to every abstraction, and change none.
  return (term) => {
    const contracted = etaContracted(term);
    const instantiation = contracted && match(equation.rhs, contracted, fixed);
    return instantiation && instantiateSequent(instantiation, equation);
  };
}

function conditionalRewriter(theorem: Theorem): Conversion {
  const matcher = patternMatcher(theorem, left(right(theorem.conclusion)));
  return (term) => {
    const instance = matcher(term);
    return instance && alphaEqual(left(right(instance.conclusion)), term) ? instance : null;
  };
}

/** `repeated` guards against two kinds of loop: a left side within the right, and a permutation. */
function rewriterFor(
  clause: Clause,
  assumed: readonly Term[],
  fixed: Rigid,
  repeated: boolean,
): Conversion {
  const { lhs, rhs } = clause.equation;
  const isEtaLaw = etaContracted(lhs) === rhs;
  const grows = repeated && occursIn(lhs, rhs);
  const permutes =
    repeated &&
    !grows &&
    !isEtaLaw &&
    match(lhs, rhs, fixed) !== null &&
    match(rhs, lhs, fixed) !== null;

  const equation = grows ? equalsTrue(clause.equation) : clause.equation;
  const { conditions } = clause;
  const conditional = conditions.length > 0;
  const rewrite = conditional
    ? conditionalRewriter(withCondition({ equation, conditions }, assumed))
    : plainRewriter(equation, fixed);
  const ordered: Conversion = (term) => {
    const instance = rewrite(term);
    return instance &&
      greater(...sides(conditional ? right(instance.conclusion) : instance.conclusion))
      ? instance
      : null;
  };
  return permutes ? ordered : rewrite;
}

/** Most rules are never tried, so all but the key waits. */
function toRule(
  { equation, conditions: all }: Clause,
  source: Theorem,
  fixed: Rigid,
  repeated: boolean,
): RewriteRule {
  const assumed = source.hypotheses;
  const conditions = all.filter(
    (condition) => !assumed.some((known) => alphaEqual(known, condition)),
  );
  const rewriter = lazily(() => rewriterFor({ equation, conditions }, assumed, fixed, repeated));
  return {
    key: netKey(equation.lhs, fixed.variables),
    priority: conditions.length > 0 ? PRIORITY.conditional : PRIORITY.equation,
    rewrite: (term) => rewriter()(term),
    source,
  };
}

function rulesFor(
  conditional: boolean,
  repeated: boolean,
): (theorem: Theorem) => readonly RewriteRule[] {
  return memoized((theorem) => {
    const fixed = rigidIn(theorem.hypotheses);
    return split(theorem, conditional ? [] : null, [])
      .map((clause) => toRule(clause, theorem, fixed, repeated))
      .reverse();
  });
}

// Each gives a theorem's rules in the order in which they enter a net: the last conjunct first.
export const singleStepRules = rulesFor(false, false);
export const repeatedRules = rulesFor(false, true);
export const conditionalRules = rulesFor(true, true);
