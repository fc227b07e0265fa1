// Induction on the goal's first quantified variable, or on a measure.
import {
  abstract,
  apply,
  assume,
  equalityMp,
  equation,
  failure,
  forall,
  freeVariables,
  implication,
  instance,
  reflexivity,
  variable,
  type Term,
  type Theorem,
  type Variable,
} from '../../kernel/index.ts';
import {
  applyFunction,
  beta,
  cut,
  discharge,
  generalize,
  generalizeEach,
  modusPonens,
  restate,
  specialize,
  specializeEach,
  symmetry,
} from '../rules/index.ts';
import { freshVariable, renameBound, substitute, variant } from '../terms/operations.ts';
import { bindAll, left } from '../terms/shapes.ts';
import { fromLibrary, libraryConstant, libraryLemma, libraryType } from '../theory/library.ts';
import type { Theory } from '../theory/theory.ts';
import { assumeAs } from './assumptions.ts';
import { matchBackward } from './converting.ts';
import { reducedTo, withAssumption, type Tactic } from './goals.ts';
import { splitConjunction, stripQuantifier, withAntecedent } from './structural.ts';
import { branch, idle, sequence } from './tacticals.ts';

const assumeHypothesis = withAntecedent(assumeAs(''));

/** From `!n. p` to `p[0/n]`, and `p[SUC n/n]` assuming `p`. */
export function inductOnNumber(theory: Theory): Tactic {
  return branch(sequence(matchBackward(libraryLemma(theory, 'num_INDUCTION')), splitConjunction), [
    idle,
    sequence(stripQuantifier, assumeHypothesis),
  ]);
}

function renameBinders(names: Readonly<Record<string, string>>, term: Term): Term {
  if (term.kind === 'app')
    return apply(renameBinders(names, term.fn), renameBinders(names, term.arg));
  if (term.kind !== 'abs') return term;
  const { name, type } = term.bound;
  const { bound, body } = renameBound(term, variable(names[name] ?? name, type));
  return abstract(bound, renameBinders(names, body));
}

const listInduction = fromLibrary('list_INDUCT', (theory) => {
  const principle = libraryLemma(theory, 'list_INDUCT');
  return restate(principle, renameBinders({ a0: 'h', a1: 't', x: 'l' }, principle.conclusion));
});

/** From `!l. p` to `p[[]/l]`, and `p[CONS h t/l]` assuming `p[t/l]`. */
export function inductOnList(theory: Theory): Tactic {
  return branch(sequence(matchBackward(listInduction(theory)), splitConjunction), [
    idle,
    sequence(stripQuantifier, stripQuantifier, assumeHypothesis),
  ]);
}

/** The names of the smaller instance. HOL Light passes over `m'`, and scripts see that. */
function smallerVariables(variables: readonly Variable[], statement: Term): Variable[] {
  const avoid = [statement, ...variables];
  return variables.map((each) => {
    const renamed = variant(avoid, each.name === 'm' ? variable("m''", each.type) : each);
    avoid.push(renamed);
    return renamed;
  });
}

/** Assumes the goal for all values of the measure's variables that make the measure smaller. */
export function inductOnMeasure(theory: Theory, measure: Term): Tactic {
  const principle = libraryLemma(theory, 'num_WF');
  if (measure.type !== libraryType(theory, 'num'))
    throw failure`the measure ${measure} has type ${measure.type}, and is not a natural number`;
  const variables = freeVariables(measure);
  return (goal) => {
    const smaller = smallerVariables(variables, goal.conclusion);
    const rename = (term: Term): Term =>
      substitute(
        variables.map((each, i) => [each, smaller[i]]),
        term,
      );
    const below = apply(instance(libraryConstant(theory, '<')), rename(measure));
    const hypothesis = bindAll(
      forall,
      smaller,
      implication(apply(below, measure), rename(goal.conclusion)),
    );

    // The induction is on `size`, and proves the goal wherever the measure has that size.
    const size = freshVariable(measure.type);
    const sized = equation(measure, size);
    const claim = abstract(size, bindAll(forall, variables, implication(sized, goal.conclusion)));
    const useClaim = (applied: Theorem, at: Term, values: readonly Term[]): Theorem =>
      modusPonens(
        specializeEach(values, equalityMp(beta(applied.conclusion), applied)),
        reflexivity(at),
      );

    return reducedTo(withAssumption(goal, assume(hypothesis)), (proved) => {
      const induction = specialize(claim, principle);
      const earlier = left(specialize(size, assume(left(induction.conclusion))).conclusion);
      const less = equalityMp(applyFunction(below, assume(sized)), assume(apply(below, measure)));
      const ofSmaller = modusPonens(specialize(rename(measure), assume(earlier)), less);
      const supplied = generalizeEach(
        smaller,
        discharge(apply(below, measure), useClaim(ofSmaller, rename(measure), smaller)),
      );
      const atSize = generalizeEach(variables, discharge(sized, cut(supplied, proved)));
      const step = discharge(earlier, equalityMp(symmetry(beta(apply(claim, size))), atSize));
      const always = modusPonens(induction, generalize(size, step));
      return useClaim(specialize(measure, always), measure, variables);
    });
  };
}
