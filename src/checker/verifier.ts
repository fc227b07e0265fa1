// The way to src/verify. A script pays for loading only the provers whose theories it imports.
import { failure, type Failure, type Term, type Theorem } from '../kernel/index.ts';
import { TimeLimitExceeded } from '../logic/budget.ts';
import type { Theory } from '../logic/theory/theory.ts';
import type * as Verify from '../verify/index.ts';
import type * as Linear from '../verify/linear/index.ts';
import { loadHypermapsFor } from './hypermaps.ts';

/** The last lemma of the chapter "inequalities". */
const LAST_LEMMA = 'claim_refutes_lt_zero';
/** One of the lemmas that the chapter "linear-programs" gathers. */
const LINEAR_LEMMA = 'lp_lower_bound';
const GREATEST_PRECISION = 500;

let verifier: typeof Verify | undefined;
let linearProver: typeof Linear | undefined;

/** A step is synchronous, so whoever resolves imports awaits this for each unit that it loads. */
export async function loadProceduresFor(unitId: string): Promise<void> {
  if (unitId === 'library:inequalities.md') verifier ??= await import('../verify/index.ts');
  if (unitId === 'library:linear-programs.md' && !linearProver) {
    const loaded = await import('../verify/linear/index.ts');
    await loaded.loadSolver();
    linearProver = loaded;
  }
  await loadHypermapsFor(unitId);
}

/** The time ran out in a computation that is known to end. */
export class ComputationTooLong extends TimeLimitExceeded {}

function asComputation<Prover, T>(prover: Prover | undefined, work: (loaded: Prover) => T): T {
  if (!prover) throw new Error('the verifier was not loaded with its theory');
  try {
    return work(prover);
  } catch (error) {
    throw error instanceof TimeLimitExceeded ? new ComputationTooLong() : error;
  }
}

export function withLinearProver<T>(theory: Theory, work: (loaded: typeof Linear) => T): T {
  if (!linearProver || !theory.libraryLemmas.has(LINEAR_LEMMA))
    throw failure`this needs the theory of linear programs: add Import "linear-programs". at the top of the page`;
  return asComputation(linearProver, work);
}

function withVerifier<T>(theory: Theory, work: (loaded: typeof Verify) => T): T {
  if (!theory.libraryLemmas.has(LAST_LEMMA))
    throw failure`this needs the verifier's theory: add Import "inequalities". at the top of the page`;
  return asComputation(verifier, work);
}

let onObjection: ((objection: Failure) => void) | undefined;

/** While `work` runs, `listener` hears of each inequality that HOL Light's verifier would not take. */
export function withHolLightObjections<T>(listener: typeof onObjection, work: () => T): T {
  const outer = onObjection;
  onObjection = listener;
  try {
    return work();
  } finally {
    onObjection = outer;
  }
}

export function verifyInequality(theory: Theory, request: Verify.Request): Verify.Verified {
  const { precision = 1 } = request;
  if (precision < 1 || precision > GREATEST_PRECISION)
    throw failure`the precision must be from 1 to ${GREATEST_PRECISION}`;
  return withVerifier(theory, ({ proveInequality, holLightObjection }) => {
    const verified = proveInequality(theory, request);
    const objection = onObjection && holLightObjection(theory, request);
    if (objection) onObjection?.(objection);
    return verified;
  });
}

export function proveLinearGoal(theory: Theory, request: Linear.LinearRequest): Theorem {
  const proof = withLinearProver(theory, (loaded) => loaded.proveLinearGoal(theory, request));
  if (proof.encloses)
    onObjection?.(failure`lp becomes REAL_ARITH, which does not know the values of constants`);
  return proof.theorem;
}

/** The statement as HOL Light's verifier would return it, if it is one that it takes. */
export function inHolLightShape(theory: Theory, statement: Term): Term {
  return withVerifier(theory, ({ withPairedBounds }) => {
    const paired = withPairedBounds(theory, statement);
    if (!paired) onObjection?.(failure`it takes only a statement "bounds ==> inequality"`);
    return paired ?? statement;
  });
}

export function encloseConstant(theory: Theory, term: Term, digits: number): Theorem {
  return withVerifier(theory, (loaded) => loaded.encloseConstant(theory, term, digits));
}
