// When a theorem is matched with a term, its bound variables take the names of the term's. So
// rewriting `~(!n. P n)` with a theorem about `!x` gives `?n`, as the author expects.
import { abstract, apply, variable, type Term } from '../../kernel/index.ts';
import { renameBound, variant } from '../terms/operations.ts';

/** A name in the pattern, and the name at the same place in the term. */
type Renaming = readonly [string, string];

function collect(pattern: Term, term: Term, found: Renaming[]): Renaming[] {
  if (pattern.kind === 'abs' && term.kind === 'abs') {
    const [from, to] = [pattern.bound.name, term.bound.name];
    if (from !== to && !found.some((known) => known[0] === from && known[1] === to))
      found.unshift([from, to]);
    collect(pattern.body, term.body, found);
  } else if (pattern.kind === 'app' && term.kind === 'app') {
    collect(pattern.fn, term.fn, collect(pattern.arg, term.arg, found));
  }
  return found;
}

function rename(renamings: readonly Renaming[], term: Term): Term {
  if (renamings.length === 0) return term;
  if (term.kind === 'app') return apply(rename(renamings, term.fn), rename(renamings, term.arg));
  if (term.kind !== 'abs') return term;
  const used = renamings.find(([from]) => from === term.bound.name);
  const { bound, body } = used
    ? renameBound(term, variant([term], variable(used[1], term.bound.type)))
    : term;
  return abstract(
    bound,
    rename(
      renamings.filter((other) => other !== used),
      body,
    ),
  );
}

/** `whole`, of which `pattern` is a part, with its binders named after those of `term`. */
export function adoptBinderNames(whole: Term, pattern: Term, term: Term): Term {
  return rename(collect(pattern, term, []), whole);
}
