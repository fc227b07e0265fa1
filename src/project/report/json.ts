// What `check --json` prints. Outside programs rely on this shape.
import type { StateRecord, TheoremRecord } from '../../checker/record.ts';
import type { Problem } from '../problem.ts';
import type { CheckedFile } from '../types.ts';

type Copied = 'name' | 'kind' | 'status' | 'hypotheses' | 'statement' | 'closed' | 'axioms';

export interface TheoremReport extends Pick<TheoremRecord, Copied | 'inferences' | 'ms'> {
  readonly line: number;
  readonly uses: readonly string[];
  readonly states?: readonly StateRecord[];
}

export interface FileReport {
  readonly path: string;
  readonly cached: boolean;
  readonly ms: number;
  readonly theorems: readonly TheoremReport[];
  readonly diagnostics: readonly Pick<Problem, 'severity' | 'line' | 'column' | 'message'>[];
}

export interface Report {
  readonly version: 1;
  readonly ok: boolean;
  readonly files: readonly FileReport[];
}

const rounded = (ms: number): number => Math.round(ms * 100) / 100;

function fileReport(
  path: string,
  { record, source, cached, ms, problems }: CheckedFile,
): FileReport {
  const theorems = record.theorems.map((theorem, index) => ({
    name: theorem.name,
    kind: theorem.kind,
    status: theorem.status,
    line: source.locate(theorem.start).line,
    hypotheses: theorem.hypotheses,
    statement: theorem.statement,
    closed: theorem.closed,
    axioms: theorem.axioms,
    uses: theorem.uses.map(({ name }) => name),
    inferences: theorem.inferences,
    ms: rounded(theorem.ms),
    states: record.states?.[index],
  }));
  const diagnostics = problems.map(({ severity, line, column, message }) => ({
    severity,
    line,
    column,
    message,
  }));
  return { path, cached, ms: rounded(ms), theorems, diagnostics };
}

/** `files` has the path by which the user named each. */
export function jsonReport(files: ReadonlyMap<CheckedFile, string>): Report {
  return {
    version: 1,
    ok: [...files.keys()].every(({ ok }) => ok),
    files: [...files].map(([file, path]) => fileReport(path, file)),
  };
}
