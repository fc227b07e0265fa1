import type { Term } from '../../../kernel/index.ts';
import { left, right, sides } from '../../terms/shapes.ts';
import { libraryClause, libraryOperator, librarySchema } from '../schemas.ts';
import type { Normalizer } from './normalizer.ts';
import type { Normal } from './polynomial.ts';

/** The normal form of a power whose exponent is a successor or a sum, as a product. */
export function splitExponent(normalizer: Normalizer, power: Term): Normal | null {
  const { theory, ring } = normalizer;
  const [base, exponent] = [left(power), right(power)];
  const operator = libraryOperator(theory, exponent);
  if (operator === 'SUC')
    return normalizer.through(
      libraryClause(theory, ring.power.definition, 1)([base, right(exponent)]),
    );
  if (operator !== '+' || !theory.libraryLemmas.has(ring.power.sum)) return null;
  return normalizer.through(librarySchema(theory, ring.power.sum)([base, ...sides(exponent)]));
}
