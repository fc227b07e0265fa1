import { defineConfig } from 'vitest/config';

// `reference` compares us with HOL Light's results, and `browser` needs Chromium: both run in CI only.
const folders = { reference: 'tests/reference/**', browser: 'tests/browser/**' };
// This one needs HOL Light itself.
const holLight = 'tests/reference/hol-light.test.ts';
const limits = { testTimeout: 180_000, hookTimeout: 180_000 };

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
          ...limits,
        },
      },
      ...Object.entries(folders).map(([name, folder]) => ({
        test: { name, include: [`${folder}/*.test.ts`], exclude: [holLight], ...limits },
      })),
      { test: { name: 'hol-light', include: [holLight], ...limits } },
    ],
  },
});
