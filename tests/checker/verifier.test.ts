import { expect, test, vi } from 'vitest';
import { loadProceduresFor } from '../../src/checker/verifier.ts';

const loaded = vi.hoisted(() => []);
vi.mock('../../src/verify/index.ts', () => (loaded.push('inequalities'), {}));
vi.mock('../../src/verify/linear/index.ts', () => ({
  loadSolver: async () => void loaded.push('solver'),
}));

test('each prover is loaded once, and only for its own chapter', async () => {
  for (const id of ['library:core.md', 'library:computation/floats.md', 'linear-programs.md'])
    await loadProceduresFor(id);
  expect(loaded).toEqual([]);
  await loadProceduresFor('library:linear-programs.md');
  await loadProceduresFor('library:linear-programs.md');
  expect(loaded).toEqual(['solver']);
  await loadProceduresFor('library:inequalities.md');
  expect(loaded).toEqual(['solver', 'inequalities']);
});
