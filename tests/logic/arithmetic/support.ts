// Runs quoted rules through the checker, over the real library.
import { check } from '../../support/check.ts';

/** For each expression, the statement that it proves, or its error. */
export function outcomes(expressions: readonly string[]) {
  const lines = expressions.map((expression, i) => `"let result${i} = ${expression}".\n`);
  const record = check(lines.join(''));
  let end = 0;
  return lines.map((line, i) => {
    const start = end;
    end += line.length;
    const error = record.diagnostics.find(
      (found) => found.severity === 'error' && found.start >= start && found.start < end,
    );
    if (error) return { error: error.message };
    const { closed, hypotheses } = record.theorems.find(({ name }) => name === `result${i}`)!;
    return hypotheses.length > 0 ? { error: `it assumes ${hypotheses}` } : { statement: closed };
  });
}

export const applied = (rule: string, terms: readonly string[]) =>
  outcomes(terms.map((term) => `${rule} \`${term}\``));

/** The right side of each result, or null where the conversion does not apply. */
export function converted(conversion: string, terms: readonly string[]) {
  return applied(`(REFL o rand o concl o ${conversion})`, terms).map(({ statement }) =>
    statement === undefined ? null : halfOf(statement),
  );
}

/** `t` from `t = t` or `t <=> t`. */
function halfOf(equation: string) {
  const sign = equation.includes(' <=> ') ? ' <=> ' : ' = ';
  return equation.slice(0, (equation.length - sign.length) / 2);
}

/** `proved`, or `refused` if the rule says that the goal does not follow; any other error as it is. */
export function verdicts(rule: string, goals: readonly string[]) {
  return applied(rule, goals).map(({ error }) => {
    if (error === undefined) return 'proved';
    return error.includes('does not follow by linear arithmetic') ? 'refused' : error;
  });
}

/** Each true goal beside a false one that is much like it. Gives the goals that were misjudged. */
export function misjudged(rule: string, pairs: readonly (readonly [string, string])[]) {
  const goals = pairs.flat();
  return verdicts(rule, goals).flatMap((verdict, i) =>
    verdict === (i % 2 === 0 ? 'proved' : 'refused') ? [] : [`${goals[i]}: ${verdict}`],
  );
}
