// The types of numbers that linear arithmetic knows.
import type { Type } from '../../../kernel/index.ts';
import { fromLibrary } from '../../theory/library.ts';
import type { Theory } from '../../theory/theory.ts';
import { naturalLiterals } from '../numerals/natural-evaluation.ts';
import { NUMERALS_CHAPTER_END } from '../numerals/naturals.ts';
import { expandNatural, naturalSemiring } from '../polynomials/naturals.ts';
import { Rational } from '../rational.ts';
import { libraryLaws, librarySchema } from '../schemas.ts';
import { CERTIFICATE_LAWS, type Domain, type Lattice, type Restated } from './domain.ts';

const naturals = fromLibrary(NUMERALS_CHAPTER_END, (theory): Domain => {
  const literals = naturalLiterals(theory);
  const ring = naturalSemiring(theory);
  const { discrete } = libraryLaws(theory, 'num_arith', ['discrete']);
  const nonNegative = librarySchema(theory, 'LE_0');
  const lattice: Lattice = {
    le: literals.order.le,
    plus: ring.plus,
    times: ring.times,
    literal: (natural) => ring.literal(new Rational(natural)),
    counterpart: (atom) => atom,
  };
  return {
    order: literals.order,
    restate: ({ relation, sides }) => (relation === 'lt' ? discrete(sides) : null),
    ring,
    expand: expandNatural,
    laws: libraryLaws(theory, 'num_arith', CERTIFICATE_LAWS),
    positive: ({ numerator }) => literals.below(0n, numerator),
    nonNegative: (value) => nonNegative([ring.literal(value)]),
    signOf: ({ term }) => nonNegative([term]),
    lattice: () => lattice,
  };
});

const NUMBER_TYPES = new Map([['num', { lastLemma: NUMERALS_CHAPTER_END, load: naturals }]]);

/** Null for any other type, and for one whose lemmas the library has not yet reached. */
export function numberType(theory: Theory, type: Type): Domain | Restated | null {
  const known = NUMBER_TYPES.get(type.name);
  if (!known || type.operator !== theory.libraryTypes.get(type.name)) return null;
  return theory.libraryLemmas.has(known.lastLemma) ? known.load(theory) : null;
}
