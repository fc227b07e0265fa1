// Replaying the steps of a search through the kernel.
import { reflexivity, type Term, type Theorem } from '../../kernel/index.ts';
import { realRing, type Normalizer, type Polynomial as NormalForm } from '../arithmetic/index.ts';
import { Rational, ZERO } from '../arithmetic/rational.ts';
import { libraryLaws, type Laws } from '../arithmetic/schemas.ts';
import { sides } from '../terms/shapes.ts';
import { fromLibrary } from '../theory/library.ts';
import type { Theory } from '../theory/theory.ts';
import { ancestry, type Consequence } from './search/consequences.ts';
import { constant, type Polynomial } from './search/polynomials.ts';
import type { Unknowns } from './unknowns.ts';

const LAWS = ['difference', 'combine', 'divide', 'absurd', 'reciprocal', 'inverse'] as const;

/** The lemmas `ring_…` of the chapter on polynomial equations. */
export const ringLaws: (theory: Theory) => Laws<(typeof LAWS)[number]> = fromLibrary(
  'ring_inverse',
  (theory) => libraryLaws(theory, 'ring', LAWS),
);

/** `A ⊢ p = &0`, where `p` is the term of the normal form. */
interface Vanishing {
  readonly theorem: Theorem;
  readonly normal: NormalForm;
}

/** `A ⊢ l = r` for a premise, with a term for `l - r`, and the number by which that was scaled. */
export interface Grounds {
  readonly equation: Theorem;
  readonly difference: Term;
  readonly scale: bigint;
}

/** `A ⊢ F`, from a consequence that is a constant other than zero. */
export function replay(
  normalizer: Normalizer,
  unknowns: Unknowns,
  absurdity: Consequence,
  groundsOf: (premise: Consequence) => Grounds,
): Theorem {
  const { theory, ring, polynomials } = normalizer;
  const laws = ringLaws(theory);
  const normalOf = (p: Polynomial): NormalForm =>
    normalizer.normalize(unknowns.write(p)).polynomial;
  const zero = { theorem: reflexivity(ring.literal(ZERO)), normal: normalOf([]) };

  function addMultiple(sum: Vanishing, cofactor: Polynomial, source: Vanishing): Vanishing {
    const factor = normalOf(cofactor);
    const product = polynomials.multiply(factor, source.normal);
    const total = polynomials.add(product.polynomial, sum.normal);
    const terms = [factor, source.normal, product.polynomial, sum.normal, total.polynomial];
    const premises = [source, sum, product, total].map(({ theorem }) => theorem);
    const theorem = laws.combine(
      terms.map(({ term }) => term),
      ...premises,
    );
    return { theorem, normal: total.polynomial };
  }

  function divide(whole: Vanishing, { divisor, polynomial }: Consequence): Vanishing {
    if (divisor === 1n) return whole;
    const [factor, normal] = [normalOf(constant(divisor)), normalOf(polynomial)];
    const product = polynomials.multiply(factor, normal).theorem;
    const positive = realRing(theory).below(ZERO, new Rational(divisor));
    const terms = [factor.term, normal.term, whole.normal.term];
    return { theorem: laws.divide(terms, whole.theorem, product, positive), normal };
  }

  function fromGrounds({ equation, difference, scale }: Grounds): Vanishing {
    const { theorem, polynomial } = normalizer.normalize(difference);
    const terms = [...sides(difference), polynomial.term];
    const unscaled = { theorem: laws.difference(terms, equation, theorem), normal: polynomial };
    return scale === 1n ? unscaled : addMultiple(zero, constant(scale), unscaled);
  }

  const proved = new Map<Consequence, Vanishing>();
  for (const step of ancestry(absurdity)) {
    const sum = step.sources.reduce(
      (known, [source, cofactor]) => addMultiple(known, cofactor, proved.get(source)!),
      zero,
    );
    proved.set(step, step.sources.length > 0 ? divide(sum, step) : fromGrounds(groundsOf(step)));
  }
  const { theorem, normal } = addMultiple(zero, absurdity.polynomial, proved.get(absurdity)!);
  return laws.absurd([normal.term], theorem, realRing(theory).below(ZERO, normal.coefficient));
}
