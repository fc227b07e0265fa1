import { expect, test } from 'vitest';
import { readTabs, writeTabs } from '../../site/workbench/search/tab-file.ts';

const one = { name: 'one', statement: '0 < 1' };
const file = (tabs, version = 1) =>
  JSON.stringify({ format: 'holbook-search-tabs', version, tabs });

test('tabs come back as they were saved', () => {
  const tabs = [
    { name: '__proto__', theorems: [one, { name: 'one', statement: 'a /\\ "b"' }] },
    { name: 'Empty', theorems: [] },
  ];
  expect(readTabs(writeTabs(tabs))).toEqual(tabs);
});

test('tabs of one name are joined, each theorem once', () => {
  const two = { name: 'two', statement: '0 < 2' };
  const tabs = [
    { name: 'A', theorems: [one] },
    { name: 'A', theorems: [{ ...two, extra: 1 }, one] },
  ];
  expect(readTabs(file(tabs))).toEqual([{ name: 'A', theorems: [one, two] }]);
});

test.each([
  ['{ "format": ', /not JSON/],
  ['null', /not a file of search tabs/],
  [file([], 2), /its version is 2/],
  [file({}), /^tabs must be a list/],
  [file([null]), /^tabs\[0\]\.name must/],
  [file([{ name: 'A', theorems: [one, { name: 'b' }] }]), /^tabs\[0\]\.theorems\[1\]\.statement/],
])('%s is refused', (text, message) => expect(() => readTabs(text)).toThrow(message));
