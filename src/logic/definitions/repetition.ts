// A definition that is repeated, as when two scripts each define what they need, changes nothing.
import { instance, matchType, type Constant, type Term, type Theorem } from '../../kernel/index.ts';
import { conclusionMatcher } from '../matching/rules.ts';
import { generalizeEach, restate } from '../rules/index.ts';
import { replaceSubterms } from '../terms/operations.ts';
import { stripForall } from '../terms/shapes.ts';
import { declare, type Theory } from '../theory/theory.ts';
import { readClauses, type Definition } from './clauses.ts';

const equallyGeneral = (first: Constant, second: Constant): boolean =>
  matchType(first.type, second.type, []) && matchType(second.type, first.type, []);

/** The new theorem about the constants that its names meant before, if their definition says just that. */
function aboutEarlier(
  before: Theory,
  constants: readonly Constant[],
  { conclusion }: Theorem,
): Theorem | null {
  const pairs: [Term, Term][] = [];
  let earlier: Theorem | undefined;
  for (const constant of constants) {
    const old = before.constants.get(constant.name);
    earlier = old && before.definitions.get(old);
    if (!old || !earlier || !equallyGeneral(old, constant)) return null;
    pairs.push([instance(constant), instance(old, constant.type)]);
  }
  const statement = replaceSubterms(pairs, conclusion);
  const [bound, body] = stripForall(statement);
  const proved = earlier && conclusionMatcher(earlier)(body);
  return proved ? restate(generalizeEach(bound, proved), statement) : null;
}

/** Makes a way to define keep the earlier constants where the definition is the same. */
export function repeatable(define: (theory: Theory, term: Term) => Definition): typeof define {
  return (before, term) => {
    const { theory, theorem } = define(before, term);
    const constants = readClauses(term).functions.flatMap(
      ({ name }) => theory.constants.get(name) ?? [],
    );
    const again = aboutEarlier(before, constants, theorem);
    return again
      ? { theory: before, theorem: again }
      : { theory: declare(theory, { kind: 'definition', constants, theorem }), theorem };
  };
}
