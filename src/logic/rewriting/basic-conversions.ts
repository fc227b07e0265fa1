// The conversions that rewriting always uses: those that evaluate patterns.
import type { Theorem } from '../../kernel/index.ts';
import { memoized } from '../budget.ts';
import { ABSTRACTION_SPEC, patternBeta } from '../patterns/beta.ts';
import { LAST_MATCH_LEMMA, settledMatch } from '../patterns/match.ts';
import { libraryConstant } from '../theory/library.ts';
import type { Theory } from '../theory/theory.ts';
import type { Conversion } from './conversions.ts';
import { PRIORITY, type RewriteRule } from './rewrite-rules.ts';

const NONE: readonly RewriteRule[] = [];

function patternRules(theory: Theory): RewriteRule[] {
  const onTwoArguments = (name: string, rewrite: Conversion): RewriteRule => ({
    key: [{ head: libraryConstant(theory, name), arity: 2 }, null, null],
    priority: PRIORITY.conversion,
    rewrite,
  });
  const matchers = theory.libraryLemmas.has(LAST_MATCH_LEMMA) ? ['_MATCH', '_FUNCTION'] : [];
  return [
    onTwoArguments('GABS', patternBeta(theory)),
    ...matchers.map((name) => onTwoArguments(name, settledMatch(theory))),
  ];
}

// The rules depend only on how far the library has come, and on the datatypes.
const rulesFrom = memoized<Theorem, WeakMap<object, readonly RewriteRule[]>>(() => new WeakMap());

/** Equal theories give the same array: nets are kept by it. */
export function basicConversions(theory: Theory): readonly RewriteRule[] {
  const { libraryLemmas, datatypes } = theory;
  const latest = libraryLemmas.get(LAST_MATCH_LEMMA) ?? libraryLemmas.get(ABSTRACTION_SPEC);
  if (!latest) return NONE;
  const known = rulesFrom(latest);
  if (!known.has(datatypes)) known.set(datatypes, patternRules(theory));
  return known.get(datatypes)!;
}
