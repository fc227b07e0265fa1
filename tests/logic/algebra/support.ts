import { check } from '../../support/check.ts';

/** The rule's error, or undefined if it proves the goal. Its name says which numbers are meant. */
export function messageOf(rule: string, goal: string) {
  const type = rule.startsWith('REAL') ? 'real' : rule.startsWith('INT') ? 'int' : 'num';
  const { diagnostics, theorems } = check(
    `"prioritize_${type} ()". "let result = ${rule} \`${goal}\`".`,
  );
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) return error.message;
  const { hypotheses } = theorems[0];
  return hypotheses.length > 0 ? `it assumes ${hypotheses}` : undefined;
}

/** `proved`, or `refused` if the rule says that the goal does not follow; any other error as it is. */
export function verdicts(rule: string, goals: readonly string[]) {
  return goals.map((goal) => {
    const message = messageOf(rule, goal);
    if (message === undefined) return 'proved';
    return message.includes('does not follow by') ? 'refused' : message;
  });
}
