import fc from 'fast-check';
import { expect, test } from 'vitest';
import { complaints } from '../../support/check.ts';
import { checkWithHypermaps, directly, formally } from '../../support/hypermaps.ts';

/** The faces that come of ordering the darts at each corner of a graph as they are given. */
function facesOf(edges) {
  const darts = edges.flatMap(([a, b]) =>
    a === b
      ? [[a, b]]
      : [
          [a, b],
          [b, a],
        ],
  );
  const next = ([a, b]) => {
    const around = darts.filter(([from]) => from === b);
    return around[(around.findIndex(([, to]) => to === a) + 1) % around.length];
  };
  const seen = new Set();
  return darts.flatMap((dart) => {
    const face = [];
    for (; !seen.has(dart); dart = next(dart)) {
      seen.add(dart);
      face.push(dart[0]);
    }
    return face.length > 0 ? [face] : [];
  });
}

test('the sets of a hypermap with two darts', async () => {
  const { theorems } = await checkWithHypermaps('"let sets = HYPERMAP_RULE `[[1; 2]]`".');
  expect(theorems[0].statement.replaceAll('[[1; 2]]', 'H').split(' /\\ ')).toEqual([
    'is_hypermap H',
    'darts H = {(1,2), (2,1)}',
    'edges H = {{(1,2), (2,1)}}',
    'nodes H = {{(1,2)}, {(2,1)}}',
    'faces H = {{(1,2), (2,1)}}',
  ]);
}, 300_000);

test.each([
  ['no faces', []],
  ['a loop', [[7]]],
  [
    'two nodes at one corner',
    [
      [0, 1],
      [0, 2],
    ],
  ],
  [
    'a large corner',
    [
      [10 ** 15, 3, 0],
      [0, 3, 10 ** 15],
    ],
  ],
])('%s', async (_, faces) => {
  expect(await formally(faces)).toEqual(directly(faces));
});

test('random hypermaps agree with a direct computation', async () => {
  const graphs = fc.uniqueArray(fc.tuple(fc.nat(7), fc.nat(7)), {
    maxLength: 20,
    size: 'max',
    selector: (edge) => edge.toSorted().join(),
  });
  for (const faces of fc.sample(graphs, { seed: 1, numRuns: 20 }).map(facesOf))
    expect(await formally(faces)).toEqual(directly(faces));
});

test.each([
  ['[[0; 1; 2]; [0; 1]]', 'the dart (0,1) occurs in the face `[0; 1; 2]` and again in `[0; 1]`'],
  ['[[0; 1; 0; 1]]', 'the dart (0,1) occurs twice in the face `[0; 1; 0; 1]`'],
  ['[[0; 1; 2]]', 'has the dart (0,1), but no face has its reverse (1,0)'],
  ['[[0; 1]; []]', 'face number 2 of the list is empty'],
  ['[[0; n]]', 'the corner `n` of the face `[0; n]` is not a numeral'],
  ['[[0; 1]; l]', 'the face `l` is not written as a list'],
  ['G:((num)list)list', 'neither a literal list nor a constant defined as one'],
  ['[0; 1]', 'a hypermap is a list of lists of natural numbers'],
])('%s is refused', async (list, message) => {
  const { diagnostics } = await checkWithHypermaps(`"let sets = HYPERMAP_RULE \`${list}\`".`);
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining(message) }]);
});

test('without the import, the error names it', () => {
  expect(complaints('Lemma a : `T`. hypermap. Qed.').join()).toContain('Import "hypermaps".');
});
