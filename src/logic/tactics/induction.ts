// Induction on the first quantified variable of the goal.
import { abstract, apply, variable, type Term } from '../../kernel/index.ts';
import { restate } from '../rules/index.ts';
import { renameBound } from '../terms/operations.ts';
import { fromLibrary, libraryLemma } from '../theory/library.ts';
import type { Theory } from '../theory/theory.ts';
import { assumeAs } from './assumptions.ts';
import { matchBackward } from './converting.ts';
import type { Tactic } from './goals.ts';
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
