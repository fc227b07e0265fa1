// The lemmas of the chapter "hypermaps" as rules, at any type of elements.
import { instantiateTypes, typeVariable, type Type } from '../../kernel/index.ts';
import { memoized, shared } from '../../logic/budget.ts';
import { fromLibrary, libraryLemma } from '../../logic/theory/library.ts';
import type { Theory } from '../../logic/theory/theory.ts';
import { ruleOf, type Inference, type Rule } from '../rule.ts';

export const CHAPTER_END = 'enumerates_filter';

function lawsOf(theory: Theory, a: Type, b: Type): Inference {
  const types = [
    [typeVariable('A'), a],
    [typeVariable('B'), b],
  ] as const;
  const rules = new Map<string, Rule>();
  return (lemma, premises, given) => {
    let rule = rules.get(lemma);
    if (!rule) {
      rule = shared(() => ruleOf(instantiateTypes(types, libraryLemma(theory, lemma))));
      rules.set(lemma, rule);
    }
    return rule(premises, given);
  };
}

const lawsByType = fromLibrary(CHAPTER_END, (theory) =>
  memoized((a: Type) => memoized((b: Type) => lawsOf(theory, a, b))),
);

/** With `a` and `b` for the lemmas' type variables `A` and `B`. */
export function lawsAt(theory: Theory, a: Type, b: Type = a): Inference {
  return lawsByType(theory)(a)(b);
}
