// From a linear program's file to a theorem, or to the reason why there is none.
import { join } from 'node:path';
import { initialState } from '../../../checker/index.ts';
import { parseBound } from '../../../checker/language/bounds.ts';
import { withLinearProver } from '../../../checker/verifier.ts';
import { Failure, type Theorem } from '../../../kernel/index.ts';
import { TimeLimitExceeded, withTimeLimit } from '../../../logic/budget.ts';
import { SourceError } from '../../../logic/located.ts';
import { withListeners, type ProgramStatistics } from '../../../logic/reporting.ts';
import { describe } from '../../../logic/syntax/index.ts';
import type { Theory } from '../../../logic/theory/theory.ts';
import { DEFAULT_TIMEOUT_SECONDS } from '../../../project/check.ts';
import { readBytes } from '../../../project/page.ts';
import { defaultLibraryDir } from '../../../project/paths.ts';
import type { Problem } from '../../../project/problem.ts';
import { Project } from '../../../project/project.ts';
import { formatProblems } from '../../../project/report/text.ts';
import { locateDiagnostic, sourceFromScript, type Source } from '../../../project/source/source.ts';
import { decodeText } from '../../../project/source/text.ts';
import type { ProjectOptions } from '../../../project/types.ts';
import type { Claim, Program } from '../../../verify/linear/program.ts';
import type { Verdict } from '../../../verify/linear/solver/index.ts';

export type Refutation = Extract<Verdict, { kind: 'exceeded' | 'unbounded' | 'feasible' }>;

type Result =
  | {
      readonly kind: 'proved';
      readonly program: Program;
      readonly theory: Theory;
      readonly theorem: Theorem;
      readonly statistics: ProgramStatistics;
    }
  | { readonly kind: 'refuted'; readonly program: Program; readonly verdict: Refutation }
  | { readonly kind: 'malformed'; readonly problem: Problem }
  | { readonly kind: 'undecided'; readonly message: string };

export type Outcome = Result & {
  readonly source: Source;
  /** As written. Null if the program was to be proved infeasible. */
  readonly bound: string | null;
};

async function linearTheory(options: ProjectOptions): Promise<Theory> {
  const chapter = await new Project(options).checkFile(
    join(defaultLibraryDir(), 'linear-programs.md'),
  );
  if (!chapter.ok) throw new Error(`the library has errors\n${formatProblems([chapter])}`);
  return initialState('lp', false, chapter.unit).world.theory;
}

function claimOf(written: string | null): Claim {
  if (written === null) return { kind: 'infeasible' };
  const bound = parseBound(written);
  if (typeof bound === 'string') throw new Error(bound);
  return { kind: 'bound', bound };
}

function attemptProof(theory: Theory, { text, path }: Source, claim: Claim): Result {
  return withLinearProver(theory, ({ readProgram, proveProgram, ProgramRefusal }) => {
    const program = readProgram(text, path);
    try {
      return { kind: 'proved', program, theory, ...proveProgram(theory, program, claim) };
    } catch (error) {
      if (!(error instanceof ProgramRefusal) || error.verdict.kind === 'undecided') throw error;
      return { kind: 'refuted', program, verdict: error.verdict };
    }
  });
}

/** Rejects with `UnreadableFile`. Any other fault of the user's is in the outcome. */
export async function proveFile(
  path: string,
  bound: string | null,
  options: ProjectOptions,
): Promise<Outcome> {
  const source = sourceFromScript(path, decodeText(readBytes(path)));
  const { timeoutSeconds = DEFAULT_TIMEOUT_SECONDS, onProgress } = options;
  // The limit is the user's proof's: a short one must not break the library.
  const theory = await linearTheory({ ...options, timeoutSeconds: undefined });
  const progress = (name: string, fraction: number): void =>
    onProgress?.({ path, id: path, theorem: null, fraction, activity: { name, fraction } });
  const outcome = (result: Result): Outcome => ({ ...result, source, bound });
  try {
    onProgress?.({ path, id: path, theorem: null, fraction: 0 });
    return withListeners({ progress }, () =>
      withTimeLimit(timeoutSeconds * 1000, () =>
        outcome(attemptProof(theory, source, claimOf(bound))),
      ),
    );
  } catch (error) {
    if (error instanceof SourceError) {
      const { span, message } = error;
      const problem = locateDiagnostic(source, { ...span, severity: 'error', message });
      return outcome({ kind: 'malformed', problem });
    }
    if (error instanceof Failure)
      return outcome({ kind: 'undecided', message: describe(theory, error) });
    if (!(error instanceof TimeLimitExceeded)) throw error;
    const message = `the proof did not finish in ${timeoutSeconds} s: allow it more seconds with --timeout`;
    return outcome({ kind: 'undecided', message });
  }
}
