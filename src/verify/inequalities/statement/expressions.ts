// The real expressions that the verifier computes with, and the unknowns in them.
import { alphaEqual, type Term } from '../../../kernel/index.ts';
import { libraryOperator } from '../../../logic/arithmetic/schemas.ts';
import { tick } from '../../../logic/budget.ts';
import { numeralValue } from '../../../logic/terms/numerals.ts';
import { stripApplication } from '../../../logic/terms/shapes.ts';
import type { Theory } from '../../../logic/theory/theory.ts';

const OPERATIONS: Readonly<Record<string, (a: number, b: number) => number>> = {
  pi: () => Math.PI,
  real_add: (a, b) => a + b,
  real_sub: (a, b) => a - b,
  real_mul: (a, b) => a * b,
  real_div: (a, b) => a / b,
  real_neg: (a) => -a,
  real_inv: (a) => 1 / a,
  real_abs: Math.abs,
  real_max: Math.max,
  real_min: Math.min,
  sqrt: (a) => Math.sign(a) * Math.sqrt(Math.abs(a)),
  atn: Math.atan,
  asn: Math.asin,
  acs: Math.acos,
  exp: Math.exp,
  log: Math.log,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
};

const PIECEWISE_LINEAR = ['real_add', 'real_sub', 'real_neg', 'real_abs', 'real_max', 'real_min'];

export interface Expression {
  readonly term: Term;
  /** The library's name for it. Null if the term is itself an unknown. */
  readonly operator: string | null;
  /** Those that are real. */
  readonly operands: readonly Expression[];
  /** Variables, and the largest subterms that the verifier cannot look into. */
  readonly unknowns: readonly Term[];
  /** A constant's rough value. It guides choices, and nothing is proved from it. */
  readonly estimate: number;
}

export const isConstant = ({ unknowns }: Expression): boolean => unknowns.length === 0;

export const includesTerm = (terms: readonly Term[], term: Term): boolean =>
  terms.some((other) => alphaEqual(other, term));

export function unknownsOf(expressions: readonly Expression[]): Term[] {
  const found: Term[] = [];
  for (const { unknowns } of expressions)
    for (const unknown of unknowns) if (!includesTerm(found, unknown)) found.push(unknown);
  return found;
}

export function isLinear(expression: Expression): boolean {
  const { operator, operands } = expression;
  if (operator === null || isConstant(expression)) return true;
  const scales =
    (operator === 'real_mul' && operands.some(isConstant)) ||
    (operator === 'real_div' && isConstant(operands[1]));
  return (scales || PIECEWISE_LINEAR.includes(operator)) && operands.every(isLinear);
}

/** `a / b`, where either may be too large for a `number`. */
function quotient(a: bigint, b: bigint): number {
  const excess = BigInt(Math.max(0, Math.min(a.toString(2).length, b.toString(2).length) - 64));
  return Number(a >> excess) / Number(b >> excess);
}

export class ExpressionReader {
  readonly theory: Theory;
  readonly #known = new Map<Term, Expression>();

  constructor(theory: Theory) {
    this.theory = theory;
  }

  read(term: Term): Expression {
    let expression = this.#known.get(term);
    if (!expression) this.#known.set(term, (expression = this.#analyse(term)));
    return expression;
  }

  #analyse(term: Term): Expression {
    tick();
    const operator = libraryOperator(this.theory, term);
    const [, args] = stripApplication(term);
    const made = (operands: Expression[], estimate: number): Expression => ({
      term,
      operator,
      operands,
      unknowns: unknownsOf(operands),
      estimate,
    });
    if (operator !== null && Object.hasOwn(OPERATIONS, operator)) {
      const operands = args.map((arg) => this.read(arg));
      return made(operands, OPERATIONS[operator](operands[0]?.estimate, operands[1]?.estimate));
    }
    const [first, second] = args.map((arg) => numeralValue(this.theory, arg));
    if (operator === 'real_of_num' && first !== null) return made([], Number(first));
    if (operator === 'DECIMAL' && first !== null && second !== null)
      return made([], quotient(first, second));
    if (operator === 'real_pow' && second !== null) {
      const base = this.read(args[0]);
      return made([base], base.estimate ** Number(second));
    }
    return { term, operator: null, operands: [], unknowns: [term], estimate: NaN };
  }
}
