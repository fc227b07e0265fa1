import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

// These run in CI only. `reference` compares us with HOL Light's results, `browser` needs Chromium,
// and `install` needs that and npm's registry.
const folders = {
  reference: 'tests/reference/**',
  browser: 'tests/browser/**',
  install: 'tests/install/**',
};
// This one needs HOL Light itself.
const holLight = 'tests/reference/hol-light.test.ts';
// These only end a hang. CI builds the whole book while HOL Light has the other core.
const limits = { testTimeout: 600_000, hookTimeout: 600_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['tests/**/*.test.ts'],
          exclude: Object.values(folders),
          // Files share a process, so the checker and the library are loaded once and not for each.
          isolate: false,
          maxWorkers: Math.min(availableParallelism(), 4),
          globalSetup: 'tests/support/check-library.ts',
          ...limits,
        },
      },
      {
        test: {
          name: 'reference',
          include: [`${folders.reference}/*.test.ts`],
          exclude: [holLight],
          ...limits,
        },
      },
      {
        test: {
          name: 'browser',
          include: [`${folders.browser}/*.test.ts`],
          globalSetup: 'tests/browser/global-setup.ts',
          ...limits,
        },
      },
      {
        test: {
          name: 'install',
          include: [`${folders.install}/*.test.ts`],
          globalSetup: 'tests/install/global-setup.ts',
          ...limits,
        },
      },
      { test: { name: 'hol-light', include: [holLight], ...limits } },
    ],
  },
});
