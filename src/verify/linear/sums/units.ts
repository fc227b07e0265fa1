// Chooses how the weights of the facts are written. Any choice gives the same theorem.
import { gcd, lcm } from '../../../logic/arithmetic/rational.ts';
import type { Tally } from './expressions.ts';
import type { Weight, Weights } from './weights.ts';

export interface Weighted {
  readonly weight: bigint;
  readonly tally: Tally;
}

const MOST_CANDIDATES = 16;

/**
 * A unit serves a fact if the denominators divide the count. The best one is long and serves nearly
 * all, for each fact that it does not serve costs long products.
 */
function commonUnit(facts: readonly Weighted[]): bigint {
  let divisor = 0n;
  const denominators = new Set([1n]);
  for (const { weight, tally } of facts) {
    if (tally.unknowns > 1) divisor = gcd(weight, divisor);
    if (denominators.size < MOST_CANDIDATES) denominators.add(tally.denominator);
  }
  let [best, bestMerit] = [1n, 0];
  if (divisor <= 1n) return best;
  const wholes = facts.map(({ weight, tally }) => weight / tally.denominator);
  for (const denominator of denominators) {
    const unit = divisor / gcd(divisor, denominator);
    let served = 0;
    for (const whole of wholes) if (whole % unit === 0n) served++;
    const merit = served ** 3 * unit.toString(2).length;
    if (merit > bestMerit) [best, bestMerit] = [unit, merit];
  }
  return best;
}

/** The facts' weights, all multiplied by the least factor that clears the denominators. */
export function chooseWeights(weights: Weights, facts: readonly Weighted[]): Weight[] {
  let factor = 1n;
  for (const { weight, tally } of facts)
    if (weight % tally.denominator !== 0n)
      factor = lcm(factor, tally.denominator / gcd(tally.denominator, weight));
  const cleared = facts.map(({ weight, tally }) => ({ weight: weight * factor, tally }));
  const common = commonUnit(cleared);
  return cleared.map(({ weight, tally: { denominator } }) => {
    let unit = common;
    if (weight % (common * denominator) !== 0n)
      unit = weight % common === 0n ? lcm(common, denominator) : denominator;
    return weights.weight(unit, weight / unit);
  });
}
