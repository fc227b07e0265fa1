// What is known of the operators that are not polynomial. Each application of one is an atom, and
// instances of library lemmas say how it is tied to its operands.
import {
  assume,
  instantiate,
  negation,
  type Term,
  type Theorem,
  type Variable,
} from '../../../kernel/index.ts';
import { memoized } from '../../budget.ts';
import { substitutionConversion } from '../../rewriting/conversions.ts';
import { chain, discharge, specializeAll } from '../../rules/index.ts';
import { findSubterm } from '../../terms/operations.ts';
import { headOf, isFunctionType, stripApplication } from '../../terms/shapes.ts';
import type { Theory } from '../../theory/theory.ts';
import { chooseArm, conditionOf, isConditional } from '../conditionals.ts';
import { libraryOperator } from '../schemas.ts';
import { logicLaws } from './formulas.ts';

/** For each constant, sets of lemmas that describe it. The first set that the library has is used. */
const DESCRIPTIONS = new Map<string, readonly (readonly string[])[]>([
  ['PRE', [['pre_cases']]],
  ['-', [['sub_cases'], ['SUB_ADD', 'SUB_EQ_0']]],
  ['DIV', [['DIVISION_0'], ['DIVISION']]],
  ['MOD', [['DIVISION_0'], ['DIVISION']]],
  ['EVEN', [['EVEN_EXISTS', 'NOT_EVEN']]],
  ['ODD', [['ODD_EXISTS', 'NOT_EVEN']]],
]);

/** Constants that a lemma of their own name defines by a conditional. */
const PIECEWISE = new Set(['MAX', 'MIN', 'real_abs', 'real_max', 'real_min', 'real_sgn']);

const opened = memoized(specializeAll);

/** The lemma's variables in the order in which it applies the operator to them. */
const operandVariables = memoized((lemma: Theorem) =>
  memoized((operator: Term) => {
    const isPattern = (term: Term): boolean =>
      headOf(term) === operator &&
      !isFunctionType(term.type) &&
      stripApplication(term)[1].every(({ kind }) => kind === 'var');
    const pattern = findSubterm(opened(lemma).conclusion, isPattern);
    return pattern && (stripApplication(pattern)[1] as Variable[]);
  }),
);

/** The instance of the lemma that speaks of `term`. */
function instanceAt(lemma: Theorem, term: Term): Theorem {
  const [operator, operands] = stripApplication(term);
  const variables = operandVariables(lemma)(operator)!;
  return instantiate(
    variables.map((variable, i) => [variable, operands[i]]),
    opened(lemma),
  );
}

/** `⊢ t = if c then x else y`, if the operator is defined so. */
function piecewiseDefinition(theory: Theory, term: Term): Theorem | null {
  const name = isFunctionType(term.type) ? null : libraryOperator(theory, term);
  const lemma = name !== null && PIECEWISE.has(name) ? theory.libraryLemmas.get(name) : null;
  return lemma ? instanceAt(lemma, term) : null;
}

function isPiecewise(theory: Theory, term: Term): boolean {
  return isConditional(theory, term) || piecewiseDefinition(theory, term) !== null;
}

/** `⊢ c /\ t = t[x] \/ ~c /\ t = t[y]`, where `piece`, in `t`, is `if c then x else y`. */
function byCases(theory: Theory, term: Term, piece: Term): Theorem {
  const definition = piecewiseDefinition(theory, piece);
  const conditional = definition?.rhs ?? piece;
  const condition = conditionOf(conditional);
  const [ifTrue, ifFalse] = [condition, negation(condition)].map((known) => {
    const arm = chain(
      definition,
      chooseArm(theory, conditional, known === condition, assume(known)),
    )!;
    return term === piece ? arm : substitutionConversion([arm])(term)!;
  });
  return logicLaws(theory).cases(
    [condition, ifTrue.conclusion, ifFalse.conclusion],
    discharge(condition, ifTrue),
    discharge(negation(condition), ifFalse),
  );
}

/** Theorems that tie an atom to its operands. None, if it is opaque. */
export function describe(theory: Theory, atom: Term): Theorem[] {
  if (atom.kind !== 'app') return [];
  const { libraryLemmas } = theory;
  const choices = DESCRIPTIONS.get(libraryOperator(theory, atom) ?? '');
  const names = choices?.find((choice) => choice.every((name) => libraryLemmas.has(name)));
  if (names) return names.map((name) => instanceAt(libraryLemmas.get(name)!, atom));
  return isPiecewise(theory, atom) ? [byCases(theory, atom, atom)] : [];
}

/** The cases of a conditional that lies inside a product or an opaque term, or null if none does. */
export function buriedCases(theory: Theory, term: Term): Theorem | null {
  const search = (part: Term): Term | null => {
    if (part.kind !== 'app') return null;
    return part !== term && isPiecewise(theory, part)
      ? part
      : (search(part.fn) ?? search(part.arg));
  };
  const piece = search(term);
  return piece && byCases(theory, term, piece);
}
