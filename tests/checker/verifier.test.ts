import { expect, test } from 'vitest';
// The query gives this file a copy of its own, in which no other test has loaded a prover.
import * as provers from '../../src/checker/verifier.ts?unloaded';
import { boolType, variable } from '../../src/kernel/index.ts';
import { primitiveTheory } from '../../src/logic/theory/theory.ts';

const theory = { ...primitiveTheory, libraryLemmas: { has: () => true } };
const useLinear = () => provers.withLinearProver(theory, (prover) => prover);
const useVerifier = () => provers.inHolLightShape(theory, variable('p', boolType));

test('each prover is loaded once, and only for its own chapter', async () => {
  for (const id of ['library:core.md', 'library:computation/floats.md', 'linear-programs.md'])
    await provers.loadProceduresFor(id);
  expect(useLinear).toThrow();
  await provers.loadProceduresFor('library:linear-programs.md');
  const linear = useLinear();
  await provers.loadProceduresFor('library:linear-programs.md');
  expect(useLinear()).toBe(linear);
  expect(useVerifier).toThrow('not loaded');
  await provers.loadProceduresFor('library:inequalities.md');
  expect(useVerifier).not.toThrow('not loaded');
});
