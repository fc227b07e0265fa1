// An equation such as `y = x * x + 1` defines an unknown. Substituting it is far cheaper than
// leaving it to Buchberger's algorithm, which would rewrite `x * x` into `y` instead.
import { conclude, type Markers } from './basis.ts';
import { Combination, magnitude, type Consequence, type Effort } from './consequences.ts';
import { divides, type Summand } from './polynomials.ts';

/** A summand `c * y`, where `y` occurs in no other. */
function definedSummand({ polynomial }: Consequence, markers: Markers): Summand | undefined {
  return polynomial.find(
    (pivot) =>
      pivot.monomial.degree === 1 &&
      (!markers || magnitude(pivot.coefficient) === 1n) &&
      polynomial.every((other) => other === pivot || !divides(pivot.monomial, other.monomial)),
  );
}

/** Uses up the equations that are definitions. Gives the other equations, and the passengers. */
export function substituteDefinitions(
  effort: Effort,
  markers: Markers,
  equations: readonly Consequence[],
  passengers: readonly Consequence[],
): [Consequence[], Consequence[]] {
  let [remaining, carried] = [[...equations], [...passengers]];
  for (;;) {
    remaining.sort((p, q) => p.polynomial.length - q.polynomial.length);
    const index = remaining.findIndex((equation) => definedSummand(equation, markers));
    if (index < 0) return [remaining, carried];
    const [definition] = remaining.splice(index, 1);
    const pivot = definedSummand(definition, markers)!;
    const substitute = (consequence: Consequence): Consequence => {
      const result = new Combination(effort, consequence);
      for (;;) {
        const summand = result.polynomial.find(({ monomial }) => divides(pivot.monomial, monomial));
        if (!summand) return conclude(markers, result);
        result.cancel(summand, definition, pivot);
      }
    };
    [remaining, carried] = [remaining.map(substitute), carried.map(substitute)];
  }
}
