// Finds a function's recursive calls, each with what is known where it stands, by proving that a
// term keeps its value when the function is replaced by one that agrees with it on smaller arguments.
import {
  abstraction,
  assume,
  congruence,
  equation,
  failure,
  forall,
  freeVariables,
  implication,
  instantiate,
  occursFree,
  reflexivity,
  transitivity,
  type Term,
  type Theorem,
  type Variable,
} from '../../../kernel/index.ts';
import { partMatcher } from '../../matching/rules.ts';
import { letConversion } from '../../patterns/beta.ts';
import {
  betaConversion,
  conjoin,
  discharge,
  generalize,
  modusPonens,
  restate,
  specializeEach,
  symmetry,
} from '../../rules/index.ts';
import { bodyAt, freshVariable, substitute, variant } from '../../terms/operations.ts';
import {
  applyAll,
  bindAll,
  isConjunction,
  isForall,
  isImplication,
  left,
  right,
  stripApplication,
} from '../../terms/shapes.ts';
import { tuple } from '../../terms/structures.ts';
import type { Theory } from '../../theory/theory.ts';

/** Lemmas `premises ==> c xs = c ys`, whose premises say what may be assumed of each part. */
const CONGRUENCES = [
  'calls_in_conditional',
  'calls_in_conjunction',
  'calls_in_disjunction',
  'calls_in_implication',
  'calls_in_match',
  'calls_in_cases',
  'calls_in_pattern',
  'calls_in_guarded_pattern',
  'SUM_EQ',
  'NSUM_EQ',
];

export interface Call {
  readonly args: readonly Term[];
  readonly facts: readonly Term[];
  /** `!variables. facts ==> relation args current` */
  readonly obligation: Term;
  readonly variables: readonly Variable[];
}

export interface Comparison {
  readonly fn: Variable;
  readonly other: Variable;
  readonly relation: Variable;
  /** The arguments at which the term is the function's value. */
  readonly current: readonly Term[];
}

/** `!ys. relation ys current ==> fn ys = other ys` */
function agreement(theory: Theory, { fn, other, relation, current }: Comparison): Term {
  const args = current.map(({ type }) => freshVariable(type));
  const smaller = applyAll(relation, [tuple(theory, args), tuple(theory, current)]);
  return bindAll(
    forall,
    args,
    implication(smaller, equation(applyAll(fn, args), applyAll(other, args))),
  );
}

/** `agreed, obligations ⊢ term = term[other/fn]`, with an obligation for each call. */
export function traceCalls(
  theory: Theory,
  comparison: Comparison,
  whole: Term,
): { theorem: Theorem; agreed: Term; calls: Call[] } {
  const { fn, other, relation, current } = comparison;
  const agreed = agreement(theory, comparison);
  const replaced = (term: Term): Term => substitute([[fn, other]], term);
  const matchers = CONGRUENCES.flatMap((name) => theory.libraryLemmas.get(name) ?? []).map(
    (lemma) => partMatcher(right, lemma),
  );
  const unfoldLet = letConversion(theory);
  const calls: Call[] = [];

  function trace(term: Term, facts: readonly Term[]): Theorem {
    if (!occursFree(fn, term)) return reflexivity(term);
    if (term.kind === 'abs') {
      const bound = variant([term, agreed, ...facts], term.bound);
      return abstraction(bound, trace(bodyAt(term, bound), facts));
    }
    const [head, args] = stripApplication(term);
    if (head === fn && args.length === current.length) return traceCall(args, facts);
    if (term.kind !== 'app' || (head === fn && args.length < current.length))
      throw failure`${term} is not applied to all its arguments, so nothing shows that it is used only on smaller ones`;
    const reduced = betaConversion(term) ?? unfoldLet(term);
    if (reduced) {
      const inner = transitivity(reduced, trace(right(reduced.conclusion), facts));
      return transitivity(inner, symmetry(instantiate([[fn, other]], reduced)));
    }
    const claim = equation(term, replaced(term));
    for (const matcher of matchers) {
      const instance = matcher(claim);
      if (instance) return modusPonens(instance, provePremise(left(instance.conclusion), facts));
    }
    return congruence(trace(term.fn, facts), trace(term.arg, facts));
  }

  function provePremise(premise: Term, facts: readonly Term[]): Theorem {
    if (isConjunction(premise))
      return conjoin(provePremise(left(premise), facts), provePremise(right(premise), facts));
    if (isImplication(premise))
      return discharge(left(premise), provePremise(right(premise), [...facts, left(premise)]));
    if (!isForall(premise)) return trace(left(premise), facts);
    const bound = variant([premise, agreed, ...facts], premise.arg.bound);
    return restate(generalize(bound, provePremise(bodyAt(premise.arg, bound), facts)), premise);
  }

  function traceCall(written: readonly Term[], facts: readonly Term[]): Theorem {
    const inner = written.map((arg) => trace(arg, facts)).reduce(congruence, reflexivity(fn));
    const args = written.map(replaced);
    const instance = specializeEach(args, assume(agreed));
    const claim = facts.reduceRight(
      (rest, fact) => implication(fact, rest),
      left(instance.conclusion),
    );
    const variables = freeVariables(claim).filter((free) => free !== relation);
    const obligation = bindAll(forall, variables, claim);
    calls.push({ args, facts, obligation, variables });
    const smaller = facts
      .map(assume)
      .reduce(modusPonens, specializeEach(variables, assume(obligation)));
    return transitivity(inner, modusPonens(instance, smaller));
  }

  return { theorem: trace(whole, []), agreed, calls };
}
