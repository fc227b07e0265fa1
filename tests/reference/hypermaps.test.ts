import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { directly, formally } from '../support/hypermaps.ts';
import { sharedPath } from '../support/shared.ts';

const [header, ...rows] = readFileSync(sharedPath('lp', 'index.tsv'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split('\t'));
const hypermaps = rows.map((row) => [
  row[header.indexOf('id')],
  JSON.parse(row[header.indexOf('hypermap')].replaceAll(';', ',')),
]);

test('there are 25 hypermaps', () => expect(hypermaps).toHaveLength(25));

test.each(hypermaps)(
  'the sets of %s agree with a direct computation',
  async (_, list) => {
    const sets = await formally(list);
    expect(sets).toEqual(directly(list));
    // Each is drawn on a sphere, so Euler's formula holds.
    expect(sets.nodes.length - sets.edges.length + sets.faces.length).toBe(2);
  },
  300_000,
);
