import { check } from '../../support/check.ts';

// Only the library's statements may have free variables.
const OPTIONS = { library: true };

/** For each statement, `proved` or the error that the tactic gives. */
export function outcomes(statements: string[], tactic: string, before = '') {
  const lemmas = statements.map((text, i) => `Lemma goal${i} : \`${text}\`. ${tactic}. Qed.\n`);
  const { theorems, diagnostics } = check(`${before}\n${lemmas.join('')}`, OPTIONS);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  let end = before.length + 1;
  return lemmas.map((lemma, i) => {
    end += lemma.length;
    const status = theorems.find(({ name }) => name === `goal${i}`)?.status;
    if (status === 'proved') return status;
    return errors.findLast(({ start }) => start < end)?.message;
  });
}

export const outcome = (statement: string, tactic: string, before = '') =>
  outcomes([statement], tactic, before)[0];
