// Rational literals, each read once however often it occurs.
import { apply, type Term, type Theorem } from '../../../kernel/index.ts';
import { TermMap } from '../../../logic/automation/term-map.ts';
import type { Context } from './context.ts';

/** A fraction as it is written, which need not be in lowest terms. */
export interface Literal {
  readonly term: Term;
  readonly negative: boolean;
  readonly numerator: bigint;
  readonly denominator: bigint;
  /** `⊢ &denominator * term = &numerator`, or `-- &numerator`. */
  readonly theorem: Theorem;
}

export class Literals {
  readonly #context: Context;
  readonly #known = new TermMap<Literal>();
  readonly #negations = new Map<Literal, Literal>();

  constructor(context: Context) {
    this.#context = context;
  }

  /** Null for any other term. */
  read(term: Term): Literal | null {
    if (term.kind !== 'app') return null;
    const known = this.#known.get(term);
    if (known) return known;
    const { negate } = this.#context.operators;
    const literal = term.fn === negate ? this.#negative(term, term.arg) : this.#plain(term);
    return literal && this.#known.obtain(term, () => literal);
  }

  negated(literal: Literal): Literal {
    let negation = this.#negations.get(literal);
    if (!negation) {
      negation = this.read(apply(this.#context.operators.negate, literal.term))!;
      this.#negations.set(literal, negation);
    }
    return negation;
  }

  #negative(term: Term, operand: Term): Literal | null {
    const inner = this.read(operand);
    if (!inner) return null;
    const { law, binary } = this.#context;
    const terms = [operand, binary.digits(inner.denominator), binary.digits(inner.numerator)];
    const name = inner.negative ? 'lp_negate_negative' : 'lp_negate_positive';
    return { ...inner, term, negative: !inner.negative, theorem: law(name, terms, inner.theorem) };
  }

  #plain(term: Term): Literal | null {
    const { law, binary, operators } = this.#context;
    const { embed, decimal, divide, negate } = operators;
    const whole = this.#valueOf(operandOf(embed, term));
    if (whole !== null) {
      const theorem = law('lp_whole', [binary.digits(whole)]);
      return { term, negative: false, numerator: whole, denominator: 1n, theorem };
    }
    if (term.kind !== 'app' || term.fn.kind !== 'app') return null;
    const [operator, above, below] = [term.fn.fn, term.fn.arg, term.arg];
    if (operator === decimal) return this.#ratio('lp_decimal', term, false, above, below);
    if (operator !== divide) return null;
    const negated = operandOf(negate, above);
    return this.#ratio(
      negated ? 'lp_negative_fraction' : 'lp_fraction',
      term,
      negated !== null,
      operandOf(embed, negated ?? above),
      operandOf(embed, below),
    );
  }

  #ratio(
    name: string,
    term: Term,
    negative: boolean,
    above: Term | null,
    below: Term | null,
  ): Literal | null {
    const { law, binary } = this.#context;
    const [numerator, denominator] = [this.#valueOf(above), this.#valueOf(below)];
    if (numerator === null || !denominator) return null;
    const lesser = binary.digits(denominator - 1n);
    const positive = binary.successor(lesser);
    const theorem = law(name, [binary.digits(numerator), positive.rhs, lesser], positive);
    return { term, negative, numerator, denominator, theorem };
  }

  #valueOf(numeral: Term | null): bigint | null {
    const { binary, operators } = this.#context;
    const digits = numeral && operandOf(operators.numeral, numeral);
    return digits && binary.valueOf(digits);
  }
}

function operandOf(operator: Term, term: Term): Term | null {
  return term.kind === 'app' && term.fn === operator ? term.arg : null;
}
