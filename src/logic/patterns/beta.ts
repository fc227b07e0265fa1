// Beta-reduction of abstractions over patterns, and of `let`.
import {
  abstract,
  alphaEqual,
  apply,
  assume,
  equalityMp,
  equation,
  freeVariables,
  instantiate,
  reflexivity,
  transitivity,
  congruence,
  type Term,
  type Theorem,
  type Variable,
} from '../../kernel/index.ts';
import { betaEach, betaReduced, dropAbbreviation } from '../definitions/steps.ts';
import type { Conversion } from '../rewriting/conversions.ts';
import {
  applyToArgument,
  beta,
  betaConversion,
  generalizeEach,
  modusPonens,
  specializeEach,
  specializeTyped,
  symmetry,
} from '../rules/index.ts';
import { freshVariable } from '../terms/operations.ts';
import { abstractAll, asAbstraction, asApplication, right, stripForall } from '../terms/shapes.ts';
import { generalAbstractionParts, letParts, libraryArguments } from '../terms/structures.ts';
import { libraryLemma } from '../theory/library.ts';
import type { Theory } from '../theory/theory.ts';
import { construction, selectField } from './constructors.ts';

/** The library's lemma on which all of this file rests. */
export const ABSTRACTION_SPEC = 'pattern_abstraction_spec';

/** Extends `values` so that it takes `pattern` to `term`, and says whether that is possible. */
function fits(pattern: Term, term: Term, values: Map<Variable, Term>): boolean {
  if (pattern.type !== term.type) return false;
  if (pattern.kind === 'app')
    return (
      term.kind === 'app' &&
      fits(pattern.fn, term.fn, values) &&
      fits(pattern.arg, term.arg, values)
    );
  if (pattern.kind !== 'var') return pattern === term;
  if (!values.has(pattern)) values.set(pattern, term);
  return alphaEqual(values.get(pattern)!, term);
}

/** From `A ⊢ t = pattern`, finds `A ⊢ get t = v` for each variable that constructors alone lead to. */
function selectVariables(theory: Theory, equal: Theorem, found: Map<Term, Theorem>): void {
  if (equal.rhs.kind === 'var') found.set(equal.rhs, equal);
  const built = construction(theory, equal.rhs);
  built?.fields.forEach((field, i) => {
    if (freeVariables(field).length > 0)
      selectVariables(theory, selectField(built, i, equal), found);
  });
}

/** `⊢ f pattern = body` for some `f` in which no variable of `bound` is free, or null. */
function witness(
  theory: Theory,
  bound: readonly Variable[],
  pattern: Term,
  body: Term,
): Theorem | null {
  const whole = freshVariable(pattern.type);
  const named = equation(whole, pattern);
  const selections = new Map<Term, Theorem>();
  selectVariables(theory, assume(named), selections);
  if (!bound.every((v) => selections.has(v))) return null;
  const applied = bound.reduce(
    (fns, v) => congruence(fns, selections.get(v)!),
    reflexivity(abstractAll(bound, body)),
  );
  const call = beta(apply(abstract(whole, applied.lhs), whole));
  return dropAbbreviation(
    named,
    [applied, betaEach(applied.rhs, bound.length)].reduce(transitivity, call),
  );
}

/** `⊢ (\pattern. body) pattern = body`, or null if the pattern does not determine its variables. */
function abstractionLaw(
  theory: Theory,
  abstraction: Term,
  pattern: Term,
  body: Term,
): Theorem | null {
  const property = asAbstraction(right(abstraction));
  const [bound] = stripForall(property.body);
  const witnessed = witness(theory, bound, pattern, body);
  if (!witnessed) return null;
  const marked = (call: Term): Theorem =>
    specializeTyped([call, body], libraryLemma(theory, 'GEQ_DEF'));
  const { fn } = asApplication(witnessed.lhs);
  const clause = generalizeEach(bound, equalityMp(symmetry(marked(witnessed.lhs)), witnessed));
  const holds = equalityMp(symmetry(beta(apply(property, fn))), clause);
  const spec = specializeTyped([property, fn], libraryLemma(theory, ABSTRACTION_SPEC));
  const chosen = specializeEach(bound, betaReduced(modusPonens(spec, holds)));
  return equalityMp(marked(apply(abstraction, pattern)), chosen);
}

/** `⊢ (\(x,y). t) (a,b) = t[a/x, b/y]`, for any pattern of constructors, or a plain variable. */
export function patternBeta(theory: Theory): Conversion {
  return (term) => {
    if (term.kind !== 'app') return null;
    if (term.fn.kind === 'abs') return betaConversion(term);
    const parts = generalAbstractionParts(theory, term.fn);
    const values = new Map<Variable, Term>();
    if (!parts || !fits(parts[0], term.arg, values)) return null;
    const law = abstractionLaw(theory, term.fn, ...parts);
    return law && instantiate([...values], law);
  };
}

/** `⊢ (let x = a and y = b in t) = t[a/x, b/y]` */
export function letConversion(theory: Theory): Conversion {
  const step = patternBeta(theory);
  const substituteValues: Conversion = (term) => {
    const { fn, arg } = asApplication(term);
    const first = libraryArguments(theory, term, 'LET', 2);
    const earlier = first ? null : substituteValues(fn);
    const redex = first
      ? specializeTyped(first, libraryLemma(theory, 'LET_DEF'))
      : earlier && applyToArgument(earlier, arg);
    const reduced = redex && step(redex.rhs);
    return reduced && transitivity(redex, reduced);
  };
  return (term) => {
    const bound = letParts(theory, term) && substituteValues(term);
    return (
      bound &&
      transitivity(bound, specializeTyped([right(bound.rhs)], libraryLemma(theory, 'LET_END_DEF')))
    );
  };
}
