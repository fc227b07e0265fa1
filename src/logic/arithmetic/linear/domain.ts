// What linear arithmetic needs to know of a type of numbers, and the three types that it knows.
import type { Theorem, Type } from '../../../kernel/index.ts';
import { rememberingLast } from '../../budget.ts';
import { fromLibrary } from '../../theory/library.ts';
import type { Theory } from '../../theory/theory.ts';
import { naturalLiterals } from '../numerals/natural-evaluation.ts';
import { NUMERALS_CHAPTER_END } from '../numerals/naturals.ts';
import type { Order } from '../order.ts';
import { expandNatural, naturalSemiring } from '../polynomials/naturals.ts';
import type { Monomial } from '../polynomials/polynomial.ts';
import {
  expandNaturalParts,
  INTEGER_LAWS_END,
  integerRing,
  REAL_LAWS_END,
  realRing,
  type OrderedRing,
} from '../polynomials/rings.ts';
import type { Expansion, Semiring } from '../polynomials/semiring.ts';
import { ZERO, type Rational } from '../rational.ts';
import { libraryLaws, librarySchema, libraryTerm, type Laws } from '../schemas.ts';

/** The lemmas `NAME_arith_…`. A discrete type has `discrete`, and needs none of those for `<`. */
const LAWS = [
  'discrete',
  'natural',
  'product',
  'add_le',
  'add_lt',
  'weaken',
  'refute_le',
  'refute_lt',
] as const;

/** A totally ordered commutative semiring. */
export interface Domain {
  readonly order: Order;
  readonly ring: Semiring;
  readonly expand: Expansion;
  /** Whether all its values are integers, so that `x < y` means `x + 1 <= y`. */
  readonly discrete: boolean;
  readonly laws: Laws<(typeof LAWS)[number]>;
  /** `⊢ 0 < k`, and `⊢ 0 <= k`. */
  positive(value: Rational): Theorem;
  nonNegative(value: Rational): Theorem;
  /** `⊢ 0 <= m`, if the monomial's type or shape says so. */
  signOf(monomial: Monomial): Theorem | null;
}

function naturalDomain(theory: Theory): Domain {
  const literals = naturalLiterals(theory);
  const ring = naturalSemiring(theory);
  const nonNegative = librarySchema(theory, 'LE_0');
  return {
    order: literals.order,
    ring,
    expand: expandNatural,
    discrete: true,
    laws: libraryLaws(theory, 'num_arith', LAWS),
    positive: ({ numerator }) => literals.below(0n, numerator),
    nonNegative: (value) => nonNegative([ring.literal(value)]),
    signOf: ({ term }) => nonNegative([term]),
  };
}

function ringDomain(theory: Theory, ring: OrderedRing): Domain {
  const laws = libraryLaws(theory, `${ring.name}_arith`, LAWS);
  const embed = libraryTerm(theory, `${ring.name}_of_num`);
  const signOf = ({ atom, rest }: Monomial): Theorem | null => {
    if (atom.kind !== 'app' || atom.fn !== embed) return null;
    if (!rest) return laws.natural([atom.arg]);
    const others = signOf(rest);
    return others && laws.product([atom.arg, rest.term], others);
  };
  return {
    order: ring.order,
    ring,
    expand: expandNaturalParts,
    discrete: ring.name === 'int',
    laws,
    positive: (value) => ring.below(ZERO, value),
    nonNegative: (value) => ring.atMost(ZERO, value),
    signOf,
  };
}

const loaded = (lastLemma: string, build: (theory: Theory) => Domain) => ({
  lastLemma,
  load: fromLibrary(lastLemma, build),
});

const DOMAINS = new Map([
  ['num', loaded(NUMERALS_CHAPTER_END, naturalDomain)],
  ['real', loaded(REAL_LAWS_END, (theory) => ringDomain(theory, realRing(theory)))],
  ['int', loaded(INTEGER_LAWS_END, (theory) => ringDomain(theory, integerRing(theory)))],
]);

function findDomain(theory: Theory, type: Type): Domain | null {
  const known = DOMAINS.get(type.name);
  if (!known || type.operator !== theory.libraryTypes.get(type.name)) return null;
  return theory.libraryLemmas.has(known.lastLemma) ? known.load(theory) : null;
}

const domainsIn = rememberingLast<Theory, Map<Type, Domain | null>>(() => new Map());

/** Null for any other type, and for one whose lemmas the library has not yet reached. */
export function domainOf(theory: Theory, type: Type): Domain | null {
  const domains = domainsIn(theory);
  let domain = domains.get(type);
  if (domain === undefined) domains.set(type, (domain = findDomain(theory, type)));
  return domain;
}
