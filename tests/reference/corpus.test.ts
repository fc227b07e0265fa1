import { expect, test } from 'vitest';
import { compareScript } from '../support/compare-corpus.ts';

const scripts = [
  { name: 'ssrfun', lemmas: 30 },
  { name: 'ssrbool', lemmas: 102 },
  { name: 'ssrnat', lemmas: 289 },
  { name: 'manual_tour', lemmas: 36 },
  { name: 'seq', lemmas: 377 },
  { name: 'group_sylow', lemmas: 216 },
  { name: 'taylor_interval', lemmas: 252 },
  { name: 'multivariate_taylor', lemmas: 225 },
];

test.each(scripts)('$name checks as it does in HOL Light', async ({ name, lemmas }) => {
  const result = await compareScript(name);
  const tally = `${name}: ${result.equalStates} of ${result.states} goal states are equal`;
  console.log([tally, ...result.stateDifferences.flat()].join('\n'));

  expect(result.errors).toEqual([]);
  expect(result.status).toBe(0);
  expect(result.lemmas).toBe(lemmas);
  expect(result.lemmaFaults).toEqual([]);
  expect(result.equalStates / result.states).toBeGreaterThanOrEqual(0.99);
});
