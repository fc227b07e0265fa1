import { expect, test } from 'vitest';
import { compareLibrary, referenceTable } from '../support/compare-library.ts';

const scripts = ['ssrfun', 'ssrbool', 'ssrnat'];

test("the library's theorems have HOL Light's statements and types", async () => {
  const { names, mismatches, faultyChapters } = await compareLibrary();
  expect(faultyChapters).toEqual([]);
  expect(mismatches).toEqual([]);

  const needed = referenceTable('core')
    .filter((row) => row.needed_by.split(' ').some((script) => scripts.includes(script)))
    .map(({ name }) => name);
  expect(needed).not.toEqual([]);
  expect(needed.filter((name) => !names.has(name))).toEqual([]);
});
