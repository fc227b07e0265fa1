// One operator of the natural numbers, applied to numerals.
import { equalityMp, transitivity, type Term, type Theorem } from '../../../kernel/index.ts';
import { tick } from '../../budget.ts';
import {
  applyBinary,
  applyFunction,
  applyToArgument,
  conjoin,
  symmetry,
} from '../../rules/index.ts';
import { headOf, isFunctionType, right, stripApplication } from '../../terms/shapes.ts';
import { fromLibrary } from '../../theory/library.ts';
import type { Theory } from '../../theory/theory.ts';
import { libraryOrder } from '../order.ts';
import { libraryClause, libraryOperator, librarySchema } from '../schemas.ts';
import { decideComparison, decideConditional, type OrderedLiterals } from './comparisons.ts';
import { naturalArithmetic, NUMERALS_CHAPTER_END, type NaturalArithmetic } from './naturals.ts';
import { evaluatePower, isTooLarge, type PowerLaws } from './powers.ts';

export const NATURAL_POWERS: PowerLaws = { definition: 'EXP', sum: 'EXP_ADD' };

/** The factorial of this has about as many digits as a power may have. */
const LARGEST_FACTORIAL = 500n;

export const naturalLiterals: (theory: Theory) => OrderedLiterals<bigint> = fromLibrary(
  NUMERALS_CHAPTER_END,
  (theory) => {
    const naturals = naturalArithmetic(theory);
    return {
      order: libraryOrder(theory, 'num', ['<=', '<', '>=', '>']),
      valueOf: (term) => naturals.valueOf(term),
      compare: (m, n) => (m < n ? -1 : m > n ? 1 : 0),
      atMost: (m, n) => naturals.atMost(m, n),
      below: (m, n) => naturals.below(m, n),
    };
  },
);

/** An operator applied to numerals. */
interface Redex {
  readonly theory: Theory;
  readonly naturals: NaturalArithmetic;
  readonly term: Term;
  readonly operands: readonly Term[];
  readonly values: readonly bigint[];
}

/** `⊢ n = SUC m`, for a value that is not zero. */
function asSuccessor(naturals: NaturalArithmetic, value: bigint): Theorem {
  return symmetry(naturals.successor(naturals.numeral(value - 1n)));
}

function predecessor({ theory, naturals, term, values: [n] }: Redex): Theorem {
  if (n === 0n) return libraryClause(theory, 'PRE', 0)([]);
  return transitivity(
    applyFunction(headOf(term), asSuccessor(naturals, n)),
    libraryClause(theory, 'PRE', 1)([naturals.numeral(n - 1n)]),
  );
}

function difference({ theory, naturals, term, operands, values: [m, n] }: Redex): Theorem {
  if (m <= n)
    return equalityMp(symmetry(librarySchema(theory, 'SUB_EQ_0')(operands)), naturals.atMost(m, n));
  const parts = [naturals.numeral(m - n), operands[1]];
  const minuend = applyFunction(headOf(term), symmetry(naturals.add(parts[0], parts[1])));
  return transitivity(applyToArgument(minuend, parts[1]), librarySchema(theory, 'ADD_SUB')(parts));
}

function division(byZero: string, uniqueness: string): (redex: Redex) => Theorem {
  return ({ theory, naturals, operands, values: [m, n] }) => {
    if (n === 0n) return librarySchema(theory, byZero)([operands[0]]);
    const [quotient, remainder] = [naturals.numeral(m / n), naturals.numeral(m % n)];
    const product = naturals.multiply(quotient, operands[1]);
    const sum = naturals.add(product.rhs, remainder);
    const recombined = applyToArgument(applyFunction(headOf(sum.lhs), product), remainder);
    return librarySchema(theory, uniqueness)(
      [...operands, quotient, remainder],
      conjoin(symmetry(transitivity(recombined, sum)), naturals.below(m % n, n)),
    );
  };
}

function power({ theory, naturals, operands, values: [base, n] }: Redex): Theorem | null {
  if (isTooLarge(base, n)) return null;
  return evaluatePower(theory, NATURAL_POWERS, (a, b) => naturals.multiply(a, b), operands[0], n);
}

function factorial({ theory, naturals, term, values: [n] }: Redex): Theorem | null {
  if (n > LARGEST_FACTORIAL) return null;
  let result = libraryClause(theory, 'FACT', 0)([]);
  for (let k = 0n; k < n; k++, tick()) {
    const next = naturals.successor(naturals.numeral(k));
    const step = libraryClause(theory, 'FACT', 1)([naturals.numeral(k)]);
    const product = transitivity(
      applyBinary(headOf(step.rhs), next, result),
      naturals.multiply(next.rhs, result.rhs),
    );
    result = transitivity(applyFunction(headOf(term), symmetry(next)), transitivity(step, product));
  }
  return result;
}

/** By the lemma's clauses for `NUMERAL`, `_0`, `BIT0` and `BIT1`, in that order. */
function parity(lemma: string): (redex: Redex) => Theorem {
  return ({ theory, operands, values: [n] }) => {
    const digits = right(operands[0]);
    const last =
      n === 0n
        ? libraryClause(theory, lemma, 1)([])
        : libraryClause(theory, lemma, 2 + Number(n % 2n))([right(digits)]);
    return transitivity(libraryClause(theory, lemma, 0)([digits]), last);
  };
}

function extremum(definition: string): (redex: Redex) => Theorem {
  return ({ theory, operands }) =>
    decideConditional(theory, naturalLiterals(theory), librarySchema(theory, definition)(operands));
}

const EVALUATORS: Readonly<Record<string, (redex: Redex) => Theorem | null>> = {
  SUC: ({ naturals, operands }) => naturals.successor(operands[0]),
  '+': ({ naturals, operands }) => naturals.add(operands[0], operands[1]),
  '*': ({ naturals, operands }) => naturals.multiply(operands[0], operands[1]),
  PRE: predecessor,
  '-': difference,
  DIV: division('DIV_ZERO', 'DIV_UNIQ'),
  MOD: division('MOD_ZERO', 'MOD_UNIQ'),
  EXP: power,
  FACT: factorial,
  EVEN: parity('ARITH_EVEN'),
  ODD: parity('ARITH_ODD'),
  MAX: extremum('MAX'),
  MIN: extremum('MIN'),
};

/** `⊢ 2 + 3 = 5`, `⊢ 2 < 3 <=> T` and so on. Null unless the operands are numerals. */
export function evaluateNatural(theory: Theory, term: Term): Theorem | null {
  const naturals = naturalArithmetic(theory);
  if (term.kind !== 'app' || term.arg.type !== naturals.type || isFunctionType(term.type))
    return null;
  const name = libraryOperator(theory, term);
  if (name === null) return null;
  if (!Object.hasOwn(EVALUATORS, name)) return decideComparison(naturalLiterals(theory), term);
  const operands = stripApplication(term)[1];
  const values = operands.map((operand) => naturals.valueOf(operand));
  if (!values.every((value) => value !== null)) return null;
  return EVALUATORS[name]({ theory, naturals, term, operands, values });
}

/** `⊢ 3 = SUC 2`. Null for 0, and for a term that is no numeral. */
export function numeralAsSuccessor(theory: Theory, term: Term): Theorem | null {
  const naturals = naturalArithmetic(theory);
  const value = naturals.valueOf(term);
  return value ? asSuccessor(naturals, value) : null;
}
