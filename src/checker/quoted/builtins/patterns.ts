// Evaluating abstractions over patterns, `let` and `match`.
import { newTypeDefinition, registerDatatype } from '../../../logic/definitions/index.ts';
import { letConversion, patternBeta } from '../../../logic/patterns/beta.ts';
import { assumeLet } from '../../../logic/patterns/let-tactic.ts';
import { matchConversion } from '../../../logic/patterns/match.ts';
import {
  conversion,
  declaring,
  string,
  tactic,
  theorem,
  tuple,
  unit,
  withTheory,
  type BuiltinTable,
} from '../signature.ts';

export const patternBuiltins: BuiltinTable = () => ({
  GEN_BETA_CONV: withTheory([], conversion, patternBeta),
  PAIRED_BETA_CONV: withTheory([], conversion, (theory) => {
    const reduce = patternBeta(theory);
    return (term) => (term.kind === 'app' && term.fn.kind !== 'abs' ? reduce(term) : null);
  }),
  let_CONV: withTheory([], conversion, letConversion),
  LET_TAC: withTheory([], tactic, assumeLet),
  MATCH_CONV: withTheory([], conversion, matchConversion),
  register_datatype: declaring([theorem, theorem], unit, (theory, induction, recursion) => [
    registerDatatype(theory, induction, recursion),
    undefined,
  ]),
  new_type_definition: declaring([string, tuple(string, string), theorem], theorem, (...args) => {
    const made = newTypeDefinition(...args);
    return [made.theory, made.theorem];
  }),
});
