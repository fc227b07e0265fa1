// Congruence rules, which tell the simplifier what it may assume inside a term.
import {
  assume,
  failure,
  freeVariables,
  instantiate,
  reflexivity,
  variable,
  type Term,
  type Variable,
  type Theorem,
} from '../../kernel/index.ts';
import { memoized } from '../budget.ts';
import { netKey, type NetEntry } from '../matching/net.ts';
import { patternMatcher, type TheoremMatcher } from '../matching/rules.ts';
import { discharge, generalizeEach, modusPonens, specializeAll } from '../rules/index.ts';
import { isFreeInAny } from '../terms/operations.ts';
import {
  asEquation,
  isImplication,
  left,
  right,
  sides,
  stripApplication,
  stripForall,
} from '../terms/shapes.ts';

export interface CongruenceRule extends NetEntry {
  readonly instanceFor: TheoremMatcher;
  /** Whether its premises visit every operand, so that none is left to simplify without it. */
  readonly exhaustive: boolean;
}

/** A premise `!xs. context ==> t = t'`, in which the quantifiers and the context may be absent. */
function parsePremise(premise: Term): {
  bound: Variable[];
  context: Term | null;
  from: Term;
  to: Term;
} {
  const [bound, body] = stripForall(premise);
  const context = isImplication(body) ? left(body) : null;
  const [from, to] = sides(asEquation(context ? right(body) : body));
  return { bound, context, from, to };
}

export const congruenceRule: (theorem: Theorem) => CongruenceRule = memoized((theorem) => {
  const open = specializeAll(theorem);
  const visited: Term[] = [];
  let conclusion = open.conclusion;
  for (; isImplication(conclusion); conclusion = conclusion.arg)
    visited.push(parsePremise(left(conclusion)).from);
  if (visited.length === 0)
    throw failure`${theorem.conclusion} is not a congruence: it has no premise`;
  const pattern = left(asEquation(conclusion));

  // The variables for the results get names that no goal can contain.
  const results = freeVariables(open.conclusion).filter(
    (free) => !isFreeInAny(free, [pattern, ...open.hypotheses]),
  );
  const renamed = instantiate(
    results.map((free) => [free, variable(`${free.name} `, free.type)]),
    open,
  );
  return {
    key: netKey(pattern),
    priority: 0,
    instanceFor: patternMatcher(renamed, pattern),
    exhaustive: stripApplication(pattern)[1].every((operand) => visited.includes(operand)),
  };
});

// One theorem for a context that is met again, so that its rewrite rules are kept too.
const assumed = memoized(assume);

/** Proves the premises of an instance in turn, by simplifying. Null if that changes nothing. */
export function runCongruence(
  instance: Theorem,
  simplify: (term: Term, context: Theorem | null) => Theorem | null,
): Theorem | null {
  let changed = false;
  while (isImplication(instance.conclusion)) {
    const premise = left(instance.conclusion);
    const { bound, context, from, to } = parsePremise(premise);
    const simplified = simplify(from, context && assumed(context));
    changed ||= simplified !== null;
    if (!changed && !isImplication(right(instance.conclusion))) return null;

    const equal = simplified ?? reflexivity(from);
    const inContext = context ? discharge(context, equal) : equal;
    if (bound.some((free) => isFreeInAny(free, inContext.hypotheses))) return null;
    const proved = generalizeEach(bound, inContext);
    const fitted =
      to.kind === 'var'
        ? instantiate([[to, equal.rhs]], instance)
        : patternMatcher(instance, premise)(proved.conclusion);
    if (!fitted) return null;
    instance = modusPonens(fitted, proved);
  }
  return instance;
}
