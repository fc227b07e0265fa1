// Interval evaluation of terms.
import { alphaEqual, Failure, failure, type Term, type Theorem } from '../../kernel/index.ts';
import { libraryOperator } from '../../logic/arithmetic/schemas.ts';
import { tick } from '../../logic/budget.ts';
import { conjuncts } from '../../logic/rules/index.ts';
import { numeralValue } from '../../logic/terms/numerals.ts';
import { left, right, stripApplication } from '../../logic/terms/shapes.ts';
import type { Enclosure } from '../arithmetic/index.ts';
import { subjectOf, type Calculator, type ElementaryName } from './calculator.ts';

export type Known = (term: Term) => Enclosure | null;

export interface Functions {
  pi(digits: number): Enclosure;
  apply(name: ElementaryName, x: Enclosure, digits: number): Enclosure | null;
}

/** An argument may lie outside its function's domain. More digits may show that it does not. */
export class DomainFailure extends Failure {}

function outside(text: TemplateStringsArray, ...values: unknown[]): never {
  throw new DomainFailure(text, values);
}

const GREATEST_POWER = 1_000_000n;

const DOMAIN_FAULTS: Record<ElementaryName, string> = {
  asn: 'may lie outside [-1, 1]',
  acs: 'may lie outside [-1, 1]',
  log: 'may be zero or negative',
  atn: 'is too large',
  exp: 'is too large',
  sin: 'is too large',
  cos: 'is too large',
};

class TermTable {
  private readonly buckets = new Map<number, Enclosure[]>();

  get(term: Term): Enclosure | undefined {
    return this.buckets.get(term.hash)?.find((entry) => alphaEqual(subjectOf(entry), term));
  }

  add(term: Term, entry: Enclosure): void {
    this.buckets.set(term.hash, [...(this.buckets.get(term.hash) ?? []), entry]);
  }
}

export class Evaluator {
  readonly calculator: Calculator;
  private readonly functions: Functions;
  private readonly constantsByDigits = new Map<number, TermTable>();

  constructor(calculator: Calculator, functions: Functions) {
    this.calculator = calculator;
    this.functions = functions;
  }

  evaluate(root: Term, digits: number, known?: Known): Enclosure {
    const constants = this.constantsByDigits.get(digits) ?? new TermTable();
    this.constantsByDigits.set(digits, constants);
    // What rests on `known` holds for this call alone.
    const varying = new TermTable();
    let varyingUses = 0;
    const visit = (term: Term): Enclosure => {
      const given = varying.get(term) ?? known?.(term);
      if (given) {
        varyingUses++;
        return given;
      }
      const constant = constants.get(term);
      if (constant) return constant;
      tick();
      const before = varyingUses;
      const result = this.operate(term, digits, visit);
      (varyingUses === before ? constants : varying).add(term, result);
      return result;
    };
    return visit(root);
  }

  /** As `evaluate`, with the given enclosures for their subjects. */
  evaluateWith(term: Term, digits: number, ...given: Enclosure[]): Enclosure {
    const known: Known = (part) => given.find((x) => alphaEqual(subjectOf(x), part)) ?? null;
    return this.evaluate(term, digits, known);
  }

  /** Encloses the left side of an equation by evaluating the right. */
  byFormula(equal: Theorem, digits: number, ...given: Enclosure[]): Enclosure {
    const value = this.evaluateWith(right(equal.conclusion), digits, ...given);
    return this.calculator.ofEqual(equal, value);
  }

  /** Encloses `x`, from `⊢ a <= x /\ x <= b` with short constants. */
  between(bounds: Theorem): Enclosure {
    const [lower, upper] = conjuncts(bounds);
    const ends = [left(lower.conclusion), right(upper.conclusion)];
    const [a, b] = ends.map((end) => this.evaluate(end, 2));
    const interval = this.calculator.arithmetic.interval(a.interval.lo, b.interval.hi);
    const floats = [interval.lo, interval.hi, a.interval.hi, b.interval.lo];
    const terms = [right(lower.conclusion), ...ends, ...floats.map(({ term }) => term)];
    const premises = [lower, upper, a.theorem, b.theorem];
    return { interval, theorem: this.calculator.law('enclosure_between', terms, ...premises) };
  }

  private operate(term: Term, digits: number, visit: (term: Term) => Enclosure): Enclosure {
    const { calculator } = this;
    const { arithmetic, theory } = calculator;
    const name = libraryOperator(theory, term);
    const [, args] = stripApplication(term);
    switch (name) {
      case 'pi':
        return this.functions.pi(digits);
      case 'real_add':
      case 'real_sub':
      case 'real_mul':
      case 'real_div': {
        const [x, y] = args.map(visit);
        const operation = BINARY_OPERATIONS[name];
        const fact = arithmetic[operation](x.interval, y.interval, digits);
        return arithmetic.applyFact(fact ?? outside`the divisor of ${term} may be zero`, x, y);
      }
      case 'real_neg':
      case 'real_abs':
      case 'real_sgn':
      case 'real_inv':
      case 'sqrt': {
        const x = visit(args[0]);
        const fact = arithmetic[UNARY_OPERATIONS[name]](x.interval, digits);
        return arithmetic.applyFact(fact ?? outside`the argument of ${term} may be zero`, x);
      }
      case 'real_pow': {
        const n = numeralValue(theory, args[1]);
        if (n === null) throw failure`the exponent of ${term} is not a numeral`;
        if (n > GREATEST_POWER) throw failure`the exponent of ${term} is too large`;
        return calculator.power(visit(args[0]), Number(n), digits);
      }
      case 'real_max':
        return calculator.max(visit(args[0]), visit(args[1]));
      case 'real_min':
      case 'tan': {
        const equal = calculator.law(name === 'tan' ? 'tan' : 'min_by_max', args);
        return calculator.ofEqual(equal, visit(right(equal.conclusion)));
      }
      case 'atn':
      case 'asn':
      case 'acs':
      case 'exp':
      case 'log':
      case 'sin':
      case 'cos':
        return (
          this.functions.apply(name, visit(args[0]), digits) ??
          outside`the argument of ${term} ${DOMAIN_FAULTS[name]}`
        );
    }
    const literal = arithmetic.literal(term, digits);
    if (literal) return literal;
    throw term.kind === 'var'
      ? failure`the variable ${term} has no bounds`
      : failure`${term} cannot be evaluated: it is not a number, an arithmetic operation or an elementary function`;
  }
}

const BINARY_OPERATIONS = {
  real_add: 'add',
  real_sub: 'subtract',
  real_mul: 'multiply',
  real_div: 'divide',
} as const;

const UNARY_OPERATIONS = {
  real_neg: 'negate',
  real_abs: 'abs',
  real_sgn: 'sign',
  real_inv: 'invert',
  sqrt: 'sqrt',
} as const;
