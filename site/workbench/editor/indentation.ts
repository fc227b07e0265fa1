import { indentService } from '@codemirror/language';

const closesGoal = /^\s+(?:by|done)\b.*\.\s*$/;

/** A side goal's proof is indented, so the line after its last sentence steps back out. */
export const indentation = indentService.of((context, at) => {
  if (!closesGoal.test(context.lineAt(at, -1).text)) return undefined;
  return Math.max(0, context.lineIndent(at, -1) - context.unit);
});
