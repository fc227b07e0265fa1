// Multiplying out a real term, until it is a sum of literals, unknowns and their multiples.
import type { Application, Term, Theorem } from '../../../kernel/index.ts';
import { libraryLaws, libraryOperator, type Laws } from '../../../logic/arithmetic/schemas.ts';
import { attempt, tick } from '../../../logic/budget.ts';
import { chain, congruenceOfChanges } from '../../../logic/rules/index.ts';
import { left, right, sides } from '../../../logic/terms/shapes.ts';
import type { Theory } from '../../../logic/theory/theory.ts';
import { evaluateExactly } from '../../arithmetic/index.ts';
import { hasConstantFactor, isMultiple, isSum, literalValue, natureOf } from './terms.ts';

const LAWS = [
  'negation',
  'quotient',
  'sum_times',
  'difference_times',
  'times_sum',
  'times_difference',
  'commute',
  'group_left',
  'group_right',
  'pull',
] as const;

/** `⊢ t = t'`, or null where `t` stays as it is. */
type Change = Theorem | null;

function onOperands(term: Term, first: Change, second: Change): Change {
  const whole = term as Application;
  const operator = congruenceOfChanges(whole.fn as Application, null, first);
  return congruenceOfChanges(whole, operator, second);
}

export class Expansion {
  readonly #theory: Theory;
  readonly #laws: Laws<(typeof LAWS)[number]>;

  constructor(theory: Theory) {
    this.#theory = theory;
    this.#laws = libraryLaws(theory, 'lp', LAWS);
  }

  /** Expands both operands of a relation or of a product. */
  ofOperands(term: Term): Change {
    return onOperands(term, this.#expand(left(term)), this.#expand(right(term)));
  }

  #expand(term: Term): Change {
    return this.#onSummands(term, (summand) => this.#expandSummand(summand));
  }

  /** A sum may be too long for recursion. With `distributing`, a product of a sum counts as one. */
  #onSummands(sum: Term, convert: (summand: Term) => Change, distributing = false): Change {
    const parts = [sum];
    const nodes: { opening: Change; place: number }[] = [];
    for (const part of parts) {
      const opening = distributing ? this.#distribute(part) : null;
      const opened = opening?.rhs ?? part;
      const place = isSum(this.#theory, opened) ? parts.push(...sides(opened)) - 2 : -1;
      nodes.push({ opening, place });
    }
    const changes = new Array<Change>(parts.length);
    for (let i = parts.length - 1; i >= 0; i--) {
      const { opening, place } = nodes[i];
      changes[i] =
        place < 0
          ? convert(parts[i])
          : chain(
              opening,
              onOperands(opening?.rhs ?? parts[i], changes[place], changes[place + 1]),
            );
    }
    return changes[0];
  }

  #distribute(product: Term): Change {
    tick();
    const [a, b] = sides(product);
    const [first, second] = [a, b].map((factor) => libraryOperator(this.#theory, factor));
    if (first === 'real_add') return this.#laws.sum_times([...sides(a), b]);
    if (first === 'real_sub') return this.#laws.difference_times([...sides(a), b]);
    if (second === 'real_add') return this.#laws.times_sum([a, ...sides(b)]);
    return second === 'real_sub' ? this.#laws.times_difference([a, ...sides(b)]) : null;
  }

  #expandSummand(term: Term): Change {
    tick();
    const theory = this.#theory;
    const operator = libraryOperator(theory, term);
    if (operator === null || literalValue(theory, term)) return null;
    const value = this.#evaluate(term);
    if (value) return value;
    const thenExpand = (step: Theorem): Theorem => chain(step, this.#expandSummand(step.rhs));
    if (operator === 'real_neg') return thenExpand(this.#laws.negation([right(term)]));
    if (operator === 'real_div' && natureOf(theory, right(term)) !== 'varying')
      return thenExpand(this.#laws.quotient(sides(term)));
    if (operator !== 'real_mul') return null;
    if (sides(term).every((factor) => natureOf(theory, factor) === 'varying')) return null;
    const factors = onOperands(
      term,
      this.#expandFactor(left(term)),
      this.#expandFactor(right(term)),
    );
    return chain(factors, this.#multiply(factors?.rhs ?? term));
  }

  #expandFactor(term: Term): Change {
    return (isSum(this.#theory, term) ? this.#evaluate(term) : null) ?? this.#expand(term);
  }

  /** The literal that a rational term comes to. Null also if it divides by zero. */
  #evaluate(term: Term): Change {
    const theory = this.#theory;
    if (natureOf(theory, term) !== 'rational') return null;
    return attempt(() => evaluateExactly(theory, term));
  }

  /** Multiplies two expanded terms. A constant that is no literal stays in front of its unknown. */
  #multiply(product: Term): Change {
    tick();
    const [theory, laws] = [this.#theory, this.#laws];
    const [a, b] = sides(product);
    const [isLiteralA, isLiteralB] = [a, b].map((factor) => literalValue(theory, factor) !== null);
    const innerFirst = (step: Theorem): Theorem => {
      const inner = chain(step, onOperands(step.rhs, null, this.#multiply(right(step.rhs))));
      return chain(inner, this.#multiply(inner.rhs));
    };

    if (isLiteralA && isLiteralB) return this.#evaluate(product);
    if (isSum(theory, a) || isSum(theory, b))
      return this.#onSummands(product, (summand) => this.#multiply(summand), true);
    if (isMultiple(theory, a)) return innerFirst(laws.group_right([...sides(a), b]));
    if (isMultiple(theory, b)) {
      if (!isLiteralA) return innerFirst(laws.pull([a, ...sides(b)]));
      const grouped = laws.group_left([a, ...sides(b)]);
      return chain(grouped, onOperands(grouped.rhs, this.#evaluate(left(grouped.rhs)), null));
    }
    if (isLiteralA) return null;
    if (isLiteralB || natureOf(theory, a) === 'varying') {
      const swapped = laws.commute([a, b]);
      return chain(swapped, this.#multiply(swapped.rhs));
    }
    return hasConstantFactor(theory, b) ? laws.group_left([a, ...sides(b)]) : null;
  }
}
