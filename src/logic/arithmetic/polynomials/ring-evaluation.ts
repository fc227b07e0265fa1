// One operator of the reals or of the integers, applied to literals.
import { alphaEqual, transitivity, type Term } from '../../../kernel/index.ts';
import { applyBinary } from '../../rules/index.ts';
import { isFunctionType, sides, stripApplication } from '../../terms/shapes.ts';
import type { Theory } from '../../theory/theory.ts';
import { decideComparison } from '../numerals/comparisons.ts';
import { naturalArithmetic } from '../numerals/naturals.ts';
import type { Evaluator } from '../numerals/reduce.ts';
import { asComparison } from '../order.ts';
import { libraryOperator } from '../schemas.ts';
import { Normalizer } from './normalizer.ts';
import { integerRing, realRing, type OrderedRing } from './rings.ts';

type Recogniser = (theory: Theory, term: Term) => boolean;

const isNumeral: Recogniser = (theory, term) => naturalArithmetic(theory).valueOf(term) !== null;

/** `&n` or `-- &n` */
const isSigned: Recogniser = (theory, term) => {
  if (term.kind !== 'app') return false;
  const name = libraryOperator(theory, term);
  if (name === 'real_of_num' || name === 'int_of_num') return isNumeral(theory, term.arg);
  const negated = (name === 'real_neg' || name === 'int_neg') && isSigned(theory, term.arg);
  return negated && libraryOperator(theory, term.arg) !== name;
};

/** Also a ratio, in lowest terms or not, and a decimal. */
const isRational: Recogniser = (theory, term) => {
  const name = isFunctionType(term.type) ? null : libraryOperator(theory, term);
  if (name === 'DECIMAL') return sides(term).every((side) => isNumeral(theory, side));
  if (name === 'real_div') return sides(term).every((side) => isSigned(theory, side));
  return isSigned(theory, term);
};

const RING_OPERATORS = ['neg', 'abs', 'add', 'sub', 'mul', 'pow'];
const ORDER_OPERATORS = ['max', 'min', 'sgn'];

/** Gives null for a term that is already a literal in its shortest form. */
function evaluator(
  ringOf: (theory: Theory) => OrderedRing,
  isLiteral: Recogniser,
  operators: readonly string[],
): Evaluator {
  return (theory, term) => {
    const ring = ringOf(theory);
    if (term.kind !== 'app' || isFunctionType(term.type)) return null;
    const name = libraryOperator(theory, term);
    const isComparison = asComparison(ring.order, term) !== null;
    if (!isComparison && !operators.some((suffix) => name === `${ring.name}_${suffix}`))
      return null;
    const [operator, operands] = stripApplication(term);
    const isValue = (operand: Term): boolean =>
      (operand.type === ring.type ? isLiteral : isNumeral)(theory, operand);
    if (!operands.every(isValue)) return null;

    const normalizer = new Normalizer(theory, ring);
    if (isComparison) {
      const [first, second] = operands.map((operand) => normalizer.normalize(operand).theorem);
      const literals = applyBinary(operator, first, second);
      return transitivity(literals, decideComparison(ring, literals.rhs)!);
    }
    const { theorem, polynomial } = normalizer.normalize(term);
    return polynomial.monomial || alphaEqual(term, theorem.rhs) ? null : theorem;
  };
}

export const evaluateRational: Evaluator = evaluator(realRing, isRational, [
  ...RING_OPERATORS,
  ...ORDER_OPERATORS,
  'inv',
  'div',
]);

/** For the reals that are integers. */
export const evaluateSigned: Evaluator = evaluator(realRing, isSigned, RING_OPERATORS);

export const evaluateIntegerRing: Evaluator = evaluator(integerRing, isSigned, [
  ...RING_OPERATORS,
  ...ORDER_OPERATORS,
]);
