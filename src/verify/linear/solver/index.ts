// Finds a certificate for a claim about a linear program, or the reason why there is none.
// Nothing here is trusted: the kernel replays the certificate.
import type { Rational } from '../../../logic/arithmetic/rational.ts';
import type { Claim, Program } from '../program.ts';
import type { Certificate } from './certificate.ts';
import { FloatingSolver, isLoaded } from './highs.ts';
import { search } from './search.ts';
import { approximate, standardForm } from './standard-form.ts';

export type { Certificate } from './certificate.ts';
export { loadSolver } from './highs.ts';

export type Verdict =
  | { readonly kind: 'certified'; readonly certificate: Certificate }
  /** The bound is false. The optimum is exact if it is close to the bound, or the program is small. */
  | { readonly kind: 'exceeded'; readonly optimum: Rational | number; readonly point: number[] }
  | { readonly kind: 'unbounded' }
  | { readonly kind: 'feasible'; readonly point: number[] }
  | { readonly kind: 'undecided'; readonly reason: string };

/** Any bound of an infeasible program is certified. Integer variables are taken as real. */
export function certify(program: Program, claim: Claim): Verdict {
  if (!isLoaded()) return { kind: 'undecided', reason: 'the solver has not been loaded' };
  const solver = new FloatingSolver();
  const found = search(standardForm(program, claim), solver);
  if (found.kind === 'unbounded') return found;
  if (found.kind === 'certified')
    return {
      kind: 'certified',
      certificate: { ...found.weights, solveMs: solver.firstMilliseconds },
    };
  // Adding 0 turns -0 into 0.
  const point = found.point.map((value) =>
    typeof value === 'number' ? value + 0 : approximate(value),
  );
  if (claim.kind === 'infeasible') return { kind: 'feasible', point };
  const { sense, constant } = program.objective;
  const { maximum } = found;
  const optimum =
    typeof maximum === 'number'
      ? approximate(constant) + (sense === 'maximize' ? maximum : -maximum)
      : constant.plus(sense === 'maximize' ? maximum : maximum.negated());
  return { kind: 'exceeded', optimum, point };
}
