import { SourceError } from '../../../../src/logic/located.ts';
import { readProgram } from '../../../../src/verify/linear/formats/index.ts';
import type { Entry, Program, Row } from '../../../../src/verify/linear/program.ts';

const range = ({ lower, upper }: Pick<Row, 'lower' | 'upper'>) =>
  `[${lower ?? ''}, ${upper ?? ''}]`;

/** A program as lines of text, with exact fractions. */
export function shown({ objective, rows, columns }: Program) {
  const sum = (entries: readonly Entry[]) =>
    entries.map(({ column, coefficient }) => `${coefficient} ${columns[column].name}`).join(' + ');
  return {
    objective: `${objective.sense} ${sum(objective.entries)}; ${objective.constant}`,
    rows: rows.map((row) => `${row.name}: ${sum(row.entries)} in ${range(row)}`),
    columns: columns.map((c) => `${c.name} in ${range(c)}${c.integer ? ' integer' : ''}`),
  };
}

export const read = (text: string, fileName: string) => shown(readProgram(text, fileName));

/** `line:column message` for a file that must be refused. */
export function refusal(text: string, fileName: string) {
  try {
    readProgram(text, fileName);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const lines = text.slice(0, error.span.start).split('\n');
    return `${lines.length}:${lines.at(-1)!.length + 1} ${error.message}`;
  }
  throw new Error('the file was read');
}

export const SAMPLE_LP = `\\ A sample
Maximize
 profit: 3 x + 2 y - z + 7.25
Subject To
 first: -2 <= x + y <= 8.5
 second: -x + z >= 1e-1
 third: b + w = -3
Bounds
 -1.5 <= x <= 4
 z free
 -inf <= w <= -2
General
 y
Binary
 b
End
`;

export const SAMPLE_MPS = `* A sample
NAME          SAMPLE
OBJSENSE
    MAX
ROWS
 N  profit
 E  first
 G  second
 E  third
COLUMNS
    x         profit               3   first                1
    x         second              -1
    M1        'MARKER'                 'INTORG'
    y         profit               2   first                1
    M2        'MARKER'                 'INTEND'
    z         profit              -1   second               1
    b         third                1
    w         third                1
RHS
    RHS       profit           -7.25   first               -2
    RHS       second            1e-1   third               -3
RANGES
    RNG       first             10.5
BOUNDS
 LO BND       x                 -1.5
 UP BND       x                    4
 PL BND       y
 FR BND       z
 BV BND       b
 MI BND       w
 UP BND       w                   -2
ENDATA
`;
