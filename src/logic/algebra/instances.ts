// Choosing the instance of a universal fact `!x y. ~(e1) \/ ~(e2)` at which its equations hold.
import { occursFree, type Term, type Theorem, type Variable } from '../../kernel/index.ts';
import { tick } from '../budget.ts';
import { specializeEach } from '../rules/index.ts';
import { bodyAt, sequentTerms, variant } from '../terms/operations.ts';
import {
  isConjunction,
  isDisjunction,
  isForall,
  isNegation,
  sides,
  stripForall,
} from '../terms/shapes.ts';
import { image, preimage } from './embedding.ts';
import type { Equations } from './equations.ts';
import { markerDegree } from './search/basis.ts';
import { constant, multiply, unknownsOf, type Polynomial } from './search/polynomials.ts';
import { findWitnesses } from './search/witnesses.ts';

/** The variables of all the fact's quantifiers, outermost first, and what it denies of them. */
interface Denial {
  readonly variables: Variable[];
  /** To contradict the fact, it is enough that the equations of one list all hold. */
  readonly alternatives: Term[][];
}

function openDenial(fact: Term, context: readonly Term[]): Denial {
  const variables: Variable[] = [];
  function visit(term: Term): Term[][] {
    tick();
    if (isForall(term)) {
      variables.push(variant([...context, ...variables], term.arg.bound));
      return visit(bodyAt(term.arg, variables.at(-1)!));
    }
    if (isConjunction(term)) return sides(term).flatMap(visit);
    if (!isDisjunction(term)) return [isNegation(term) ? [term.arg] : []];
    const [firsts, seconds] = sides(term).map(visit);
    return firsts.flatMap((first) => seconds.map((second) => [...first, ...second]));
  }
  return { variables, alternatives: visit(fact) };
}

/** Instances of the fact that the other literals are likely to contradict, the cheapest first. */
export function* promisingInstances(
  equations: Equations,
  fact: Theorem,
  literals: readonly Theorem[],
): Generator<Theorem> {
  const { theory, unknowns, effort } = equations;
  const polynomialsOf = (terms: readonly Term[]): Polynomial[] =>
    terms.flatMap((term) => {
      const reading = equations.read(term);
      return reading ? [reading.polynomial] : [];
    });
  const context = [fact, ...literals].flatMap(sequentTerms);
  const { variables, alternatives } = openDenial(fact.conclusion, context);
  const images = variables.map((bound) => image(theory, bound));
  if (!images.every((term) => term !== null)) return;
  const sought = images.map((term) => unknowns.indexOf(equations.atomsIn(term)[0]));
  const isGiven = (unknown: number): boolean =>
    sought.includes(unknown) || !variables.some((v) => occursFree(v, unknowns.atoms[unknown]));
  const isLinear = (goal: Polynomial): boolean =>
    goal.every(
      ({ monomial }) => markerDegree(sought, monomial) <= 1 && unknownsOf(monomial).every(isGiven),
    );

  const known = literals.map(({ conclusion }) => conclusion);
  const hypotheses = polynomialsOf(known);
  // What is not zero can be cancelled, so a goal may be multiplied by it.
  const nonzero = polynomialsOf(known.filter(isNegation).map(({ arg }) => arg));
  const product = nonzero.reduce(multiply, constant(1n));
  const factors = [
    constant(1n),
    ...(nonzero.length > 0 ? [product, multiply(product, product)] : []),
  ];
  const outer = stripForall(fact.conclusion)[0];
  for (const factor of factors) {
    for (const alternative of alternatives) {
      const linear = polynomialsOf(alternative).filter(isLinear);
      if (linear.length === 0) continue;
      const goals = linear.map((goal) => multiply(factor, goal));
      const markers = goals.map((_, i) => unknowns.indexOf(equations.auxiliary(i)));
      const witnesses = findWitnesses(effort, { hypotheses, goals, sought, markers });
      if (!witnesses) continue;
      const values = outer.map(({ type }, i) =>
        preimage(theory, type, unknowns.write(witnesses[i])),
      );
      if (values.every((value) => value !== null)) yield specializeEach(values, fact);
    }
  }
}
