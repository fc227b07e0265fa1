// Library lemmas as rules of inference, whose variables are read off the premises.
import { AND, assume, freeVariables, instantiate } from '../kernel/index.ts';
import type { Term, Theorem, Variable } from '../kernel/index.ts';
import { memoized } from '../logic/budget.ts';
import { conjoinAll, cut, modusPonens, specializeAll } from '../logic/rules/index.ts';
import { isImplication, left, operands } from '../logic/terms/shapes.ts';
import { libraryLemma } from '../logic/theory/library.ts';
import type { Theory } from '../logic/theory/theory.ts';

/**
 * From `⊢ p /\ q ==> r`, the rule that takes theorems of `p` and `q` to one of `r`. A variable has
 * the value that `given` names, or else that at its place in a premise. An antecedent for which there
 * is no premise stays as a hypothesis.
 */
export type Rule = (
  premises: readonly Theorem[],
  given?: Readonly<Record<string, Term>>,
) => Theorem;

type Path = readonly ('fn' | 'arg')[];

function pathTo(target: Variable, term: Term): Path | null {
  if (term === target) return [];
  if (term.kind !== 'app') return null;
  for (const side of ['arg', 'fn'] as const) {
    const rest = pathTo(target, term[side]);
    if (rest) return [side, ...rest];
  }
  return null;
}

function follow(path: Path, term: Term): Term {
  for (const side of path) if (term.kind === 'app') term = side === 'fn' ? term.fn : term.arg;
  return term;
}

export const ruleOf: (lemma: Theorem) => Rule = memoized((lemma): Rule => {
  const opened = specializeAll(lemma);
  const statement = opened.conclusion;
  const antecedents = isImplication(statement) ? operands(left(statement), AND.constant) : [];
  const template =
    antecedents.length > 0 ? modusPonens(opened, conjoinAll(antecedents.map(assume))) : opened;
  const places = freeVariables(statement).map((variable) => {
    const paths = antecedents.map((antecedent) => pathTo(variable, antecedent));
    const premise = paths.findIndex(Boolean);
    return { variable, name: variable.name, premise, path: paths[premise] ?? [] };
  });
  return (premises, given) => {
    const values = places.map(({ variable, name, premise, path }): [Variable, Term] => [
      variable,
      given?.[name] ?? (premise < 0 ? variable : follow(path, premises[premise].conclusion)),
    ]);
    let result = instantiate(values, template);
    for (const premise of premises) result = cut(premise, result);
    return result;
  };
});

/** Applies the library's lemma of that name as a `Rule`. */
export type Inference = (lemma: string, ...rest: Parameters<Rule>) => Theorem;

export function inferenceIn(theory: Theory): Inference {
  const rules = new Map<string, Rule>();
  return (lemma, premises, given) => {
    let rule = rules.get(lemma);
    if (!rule) rules.set(lemma, (rule = ruleOf(libraryLemma(theory, lemma))));
    return rule(premises, given);
  };
}
