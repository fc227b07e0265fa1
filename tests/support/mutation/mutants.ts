// The statements that differ from a given one in one place.
import { abstract, apply, boolType, instance, NOT, type Term } from '../../../src/kernel/index.ts';
import { numeral, numeralValue } from '../../../src/logic/terms/numerals.ts';
import {
  applyAll,
  isConjunction,
  isDisjunction,
  isEquation,
  isExists,
  isForall,
  isImplication,
  isNegation,
  sides,
  stripApplication,
  T,
} from '../../../src/logic/terms/shapes.ts';
import type { Theory } from '../../../src/logic/theory/theory.ts';

export interface Mutant {
  kind: 'relation' | 'numeral' | 'hypothesis';
  statement: Term;
  /** Whether it follows from the original by its form alone, as `a <= b` does from `a < b`. */
  isWeaker: boolean;
}

/** 1 where a weaker part makes a weaker whole, -1 where a stronger part does, and 0 elsewhere. */
type Polarity = number;

/** Each strict relation, and the lax one that it implies. */
const STRICT_AND_LAX = [
  ['<', '<='],
  ['>', '>='],
  ['PSUBSET', 'SUBSET'],
  ...['real', 'int'].flatMap((type) => [
    [`${type}_lt`, `${type}_le`],
    [`${type}_gt`, `${type}_ge`],
  ]),
];

function swappedRelations(theory: Theory, term: Term, polarity: Polarity): Mutant[] {
  const kind = 'relation';
  if (isEquation(term) && term.arg.type !== boolType)
    return [{ kind, statement: apply(instance(NOT.constant), term), isWeaker: false }];
  const [head, args] = stripApplication(term);
  if (head.kind !== 'const' || args.length !== 2) return [];
  const pair = STRICT_AND_LAX.find((names) => names.includes(head.name));
  if (!pair) return [];
  const isStrict = head.name === pair[0];
  const reversed = { kind, statement: applyAll(head, args.toReversed()), isWeaker: false } as const;
  const other = theory.libraryConstants.get(pair[isStrict ? 1 : 0]);
  if (!other) return [reversed];
  const statement = applyAll(instance(other, head.type), args);
  return [reversed, { kind, statement, isWeaker: polarity === (isStrict ? 1 : -1) }];
}

const within = (mutants: Mutant[], rebuild: (part: Term) => Term) =>
  mutants.map((mutant) => ({ ...mutant, statement: rebuild(mutant.statement) }));

/** `T` takes the hypothesis's place, so that a proof which names it and never uses it still runs. */
function droppedHypotheses(term: Term): Mutant[] {
  if (term === T) return [];
  if (!isConjunction(term)) return [{ kind: 'hypothesis', statement: T, isWeaker: false }];
  return inOperands(term, ...(sides(term).map(droppedHypotheses) as [Mutant[], Mutant[]]));
}

function inOperands(term: Term, ofLeft: Mutant[], ofRight: Mutant[]) {
  const [operator, [left, right]] = stripApplication(term);
  return [
    ...within(ofLeft, (part) => applyAll(operator, [part, right])),
    ...within(ofRight, (part) => applyAll(operator, [left, part])),
  ];
}

export function mutantsOf(theory: Theory, term: Term, polarity: Polarity = 1): Mutant[] {
  const inside = (part: Term, sign: Polarity) => mutantsOf(theory, part, polarity * sign);
  if (term.kind === 'abs')
    return within(inside(term.body, 1), (body) => abstract(term.bound, body));
  if (term.kind !== 'app') return [];
  const value = numeralValue(theory, term);
  if (value !== null) {
    // The first chapters have 0 and no other numeral.
    if (!theory.libraryConstants.has('BIT1')) return [];
    return [{ kind: 'numeral', statement: numeral(theory, value + 1n), isWeaker: false }];
  }
  if (isImplication(term)) {
    const [left, right] = sides(term);
    const dropped = polarity === 1 ? droppedHypotheses(left) : [];
    return inOperands(term, [...dropped, ...inside(left, -1)], inside(right, 1));
  }
  if (isConjunction(term) || isDisjunction(term)) {
    const [left, right] = sides(term);
    return inOperands(term, inside(left, 1), inside(right, 1));
  }
  const sign = isNegation(term) ? -1 : Number(isForall(term) || isExists(term));
  return [
    ...swappedRelations(theory, term, polarity),
    ...within(inside(term.fn, 0), (fn) => apply(fn, term.arg)),
    ...within(inside(term.arg, sign), (arg) => apply(term.fn, arg)),
  ];
}
