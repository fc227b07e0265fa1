// The reals and the integers as ordered rings. They differ only in their literals, and in division.
import { congruence, reflexivity, type Term, type Theorem } from '../../../kernel/index.ts';
import { applyFunction, symmetry } from '../../rules/index.ts';
import { headOf, right, sides, stripApplication } from '../../terms/shapes.ts';
import { fromLibrary } from '../../theory/library.ts';
import type { Theory } from '../../theory/theory.ts';
import { piecewiseDefinition } from '../conditionals.ts';
import { decideConditional, type OrderedLiterals } from '../numerals/comparisons.ts';
import { FractionArithmetic } from '../numerals/fractions.ts';
import { SignedArithmetic, type RingName } from '../numerals/signed.ts';
import { libraryOrder } from '../order.ts';
import { ONE, Rational } from '../rational.ts';
import { libraryLaws, libraryOperator, librarySchema, libraryTerm, schemaOf } from '../schemas.ts';
import { splitExponent } from './exponents.ts';
import { after, type Normalizer } from './normalizer.ts';
import type { Normal } from './polynomial.ts';
import { POLYNOMIAL_LAWS, tabulated, type Expansion, type Semiring } from './semiring.ts';

/** The last lemmas that the procedures need from the chapters on the reals and on the integers. */
export const REAL_LAWS_END = 'real_arith_refute_lt';
export const INTEGER_LAWS_END = 'int_arith_refute_le';

export interface OrderedRing extends Semiring, OrderedLiterals<Rational> {
  readonly name: RingName;
}

type Literals = Pick<FractionArithmetic, 'literal' | 'valueOf' | 'add' | 'multiply' | 'positive'>;

function orderedRing(theory: Theory, name: RingName, literals: Literals): OrderedRing {
  const constant = (suffix: string): string => `${name}_${suffix}`;
  const order = libraryOrder(theory, name, ['le', 'lt', 'ge', 'gt'].map(constant));
  const laws = libraryLaws(theory, constant('literal'), ['lt', 'le', 'same']);
  const add = tabulated((x, y) => literals.add(x, y));
  const below = tabulated((x, y) => {
    const gap = y.minus(x);
    const sum = add(x, gap);
    return laws.lt([...sides(sum.lhs), sum.rhs], sum, literals.positive(gap));
  });
  return {
    name,
    type: order.type,
    plus: libraryTerm(theory, constant('add')),
    times: libraryTerm(theory, constant('mul')),
    power: {
      constant: constant('pow'),
      definition: name === 'real' ? 'real_pow' : 'INT_POW',
      sum: `${name.toUpperCase()}_POW_ADD`,
    },
    laws: libraryLaws(theory, constant('poly'), POLYNOMIAL_LAWS),
    literal: (value) => literals.literal(value),
    valueOf: (term) => literals.valueOf(term),
    add,
    multiply: tabulated((x, y) => literals.multiply(x, y)),
    expand: expandRing,
    order,
    compare: (x, y) => x.compare(y),
    below,
    atMost(x, y) {
      if (x.compare(y) === 0) return laws.same([literals.literal(x)]);
      const strictly = below(x, y);
      return laws.le(sides(strictly.conclusion), strictly);
    },
  };
}

export const realRing: (theory: Theory) => OrderedRing = fromLibrary(REAL_LAWS_END, (theory) =>
  orderedRing(theory, 'real', new FractionArithmetic(theory)),
);

export const integerRing: (theory: Theory) => OrderedRing = fromLibrary(
  INTEGER_LAWS_END,
  (theory) => {
    const signed = new SignedArithmetic(theory, 'int');
    return orderedRing(theory, 'int', {
      literal: (x) => signed.literal(x.numerator),
      valueOf(term) {
        const value = signed.valueOf(term);
        return value === null ? null : new Rational(value);
      },
      add: (x, y) => signed.add(x.numerator, y.numerator),
      multiply: (x, y) => signed.multiply(x.numerator, y.numerator),
      positive: (x) => signed.positive(x.numerator),
    });
  },
);

/** Operators that a lemma rewrites into sums, products and inverses. */
const UNFOLDINGS = new Map([
  ['real_neg', 'real_poly_neg'],
  ['real_sub', 'real_poly_sub'],
  ['real_div', 'real_div'],
  ['DECIMAL', 'DECIMAL'],
  ['int_neg', 'int_poly_neg'],
  ['int_sub', 'int_poly_sub'],
]);

function expandRing(normalizer: Normalizer, term: Term): Normal | null {
  const { theory } = normalizer;
  const name = libraryOperator(theory, term);
  if (name === null) return null;
  const [operator, operands] = stripApplication(term);
  const unfolding = UNFOLDINGS.get(name);
  if (unfolding) return normalizer.through(librarySchema(theory, unfolding)(operands));
  if (name !== 'real_inv' && !piecewiseDefinition(theory, term)) return null;

  // An atom, unless its operands are literals. Equal operands should give the same atom.
  const tidied = operands.reduce(
    (applied, operand) => congruence(applied, normalizer.readable(operand)),
    reflexivity(operator),
  );
  const ring = normalizer.ring as OrderedRing;
  const values = stripApplication(tidied.rhs)[1].map((operand) => ring.valueOf(operand));
  if (!values.every((value) => value !== null))
    return after(tidied, normalizer.polynomials.atom(tidied.rhs));
  const value =
    name === 'real_inv'
      ? invert(theory, ring, values[0])
      : decideConditional(theory, ring, piecewiseDefinition(theory, tidied.rhs)!);
  return after(tidied, normalizer.through(value));
}

/** `⊢ inv x = y` */
function invert(theory: Theory, ring: OrderedRing, x: Rational): Theorem {
  if (x.sign === 0) return librarySchema(theory, 'REAL_INV_0')([]);
  const product = ring.multiply(x, ONE.over(x));
  return librarySchema(theory, 'real_fraction_inv')(sides(product.lhs), product);
}

const EMBEDDED_OPERATORS = new Map([
  ['+', 'ADD'],
  ['*', 'MUL'],
  ['EXP', 'POW'],
]);

/** Takes `&` inside sums, products and powers, and splits a power whose exponent is a sum. */
export const expandNaturalParts: Expansion = (normalizer, term) => {
  const { theory } = normalizer;
  const { name, power } = normalizer.ring as OrderedRing;
  const operator = libraryOperator(theory, term);
  if (operator === power.constant) return splitExponent(normalizer, term);
  if (operator !== `${name}_of_num`) return null;
  const natural = right(term);
  const inner = libraryOperator(theory, natural);
  if (inner === 'SUC') {
    const successor = librarySchema(theory, 'ADD1')([right(natural)]);
    return normalizer.through(applyFunction(headOf(term), successor));
  }
  const suffix = EMBEDDED_OPERATORS.get(inner ?? '');
  const lemma = suffix && theory.libraryLemmas.get(`${name.toUpperCase()}_OF_NUM_${suffix}`);
  return lemma ? normalizer.through(symmetry(schemaOf(lemma)(sides(natural)))) : null;
};
