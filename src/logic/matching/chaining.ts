// Rules that prepare a theorem for matching.
import {
  assume,
  failure,
  freeVariables,
  instantiate,
  variable,
  type Term,
  type Theorem,
  type Variable,
} from '../../kernel/index.ts';
import { conjoin, discharge, generalizeAll, modusPonens, specializeAll } from '../rules/index.ts';
import { freeVariablesOfAll, isFreeInAny, sequentTerms } from '../terms/operations.ts';
import { left, right } from '../terms/shapes.ts';
import { patternMatcher } from './rules.ts';

/** Strips the theorem's quantifiers, and primes the variables outside its `part` that `target` has. */
export function keptApart(part: (whole: Term) => Term, theorem: Theorem, target: Term): Theorem {
  const open = specializeAll(theorem);
  const determined = [part(open.conclusion), ...open.hypotheses];
  const inTarget = freeVariables(target).map(({ name }) => name);
  const taken = [...inTarget, ...freeVariablesOfAll(sequentTerms(open)).map(({ name }) => name)];
  const renamings: [Variable, Variable][] = [];
  for (const free of freeVariables(open.conclusion)) {
    if (isFreeInAny(free, determined) || !inTarget.includes(free.name)) continue;
    let { name } = free;
    while (taken.includes(name)) name += "'";
    taken.push(name);
    renamings.push([free, variable(name, free.type)]);
  }
  return instantiate(renamings, open);
}

/** Given `⊢ !x y z. R x y /\ S y z ==> Q x z`, from `A ⊢ R s t`, derive `A ⊢ !z. S t z ==> Q s z`. */
export function chainFrom(transitive: Theorem, first: Theorem): Theorem {
  const firstLink = (whole: Term): Term => left(left(whole));
  const open = keptApart(firstLink, transitive, first.conclusion);
  const instance = patternMatcher(open, firstLink(open.conclusion))(first.conclusion);
  if (!instance) throw failure`${first.conclusion} does not match ${firstLink(open.conclusion)}`;
  const second = right(left(instance.conclusion));
  return generalizeAll(discharge(second, modusPonens(instance, conjoin(first, assume(second)))));
}
