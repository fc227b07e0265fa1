// The command that proves a claim about a linear program in a file.
import { Failure, failure, type Theorem } from '../../kernel/index.ts';
import { SourceError, type Span } from '../../logic/located.ts';
import { reportVerification } from '../../logic/reporting.ts';
import type { Theory } from '../../logic/theory/theory.ts';
import type { Claim, Program } from '../../verify/linear/program.ts';
import type { Command } from '../language/syntax.ts';
import type { Token } from '../language/tokens.ts';
import { withLinearProver } from '../verifier.ts';
import type { State, StepContext } from '../state.ts';
import { addEntry } from './entries.ts';

type ProgramCommand = Command & { kind: 'program' };

function lineAndColumn(text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n');
  return `${lines.length}:${lines[lines.length - 1].length + 1}`;
}

function programIn(theory: Theory, file: Token, context: StepContext): Program {
  const text = context.readFile(file.text);
  try {
    return withLinearProver(theory, ({ readProgram }) => readProgram(text, file.text));
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    // Its span is in the program's file, not in the script.
    throw failure`${file.text}:${lineAndColumn(text, error.span.start)}: ${error.message}`;
  }
}

/** The relation that the author wrote is what is proved, whichever way the file optimises. */
function prove(theory: Theory, written: Program, { bound }: ProgramCommand): Theorem {
  const { sense: own } = written.objective;
  const sense = bound ? (bound.relation === '<=' ? 'maximize' : 'minimize') : own;
  const program: Program = { ...written, objective: { ...written.objective, sense } };
  const claim: Claim = bound ? { kind: 'bound', bound: bound.value } : { kind: 'infeasible' };
  try {
    const { theorem, statistics } = withLinearProver(theory, ({ proveProgram }) =>
      proveProgram(theory, program, claim),
    );
    reportVerification(statistics);
    return theorem;
  } catch (error) {
    if (!(error instanceof Failure) || sense === own) throw error;
    const [verb, relation] = own === 'maximize' ? ['maximises', '<='] : ['minimises', '>='];
    const hint = `. The file ${verb} its objective: did you mean ${relation}?`;
    throw new Failure([...error.text, ''], [...error.values, hint]);
  }
}

export function runProgram(
  state: State,
  command: ProgramCommand,
  { start, end }: Span,
  context: StepContext,
): State {
  const { theory } = state.world;
  const { name, file } = command;
  let program: Program;
  try {
    program = programIn(theory, file, context);
  } catch (error) {
    throw error instanceof Failure ? new SourceError(file, error) : error;
  }
  const theorem = prove(theory, program, command);
  const origin = { name: name.text, nameSpan: name, kind: 'derived', start, end } as const;
  const verifications = context.verified();
  return addEntry(state, { ...origin, uses: [], verifications, ...context.spent() }, theorem);
}
