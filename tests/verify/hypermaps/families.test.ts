import { expect, test } from 'vitest';
import { checkWithHypermaps } from '../../support/hypermaps.ts';

// A triangle and a square that share an edge, and the face around them; and a single edge.
const MAPS = `
Definition house : \`house = [[0; 1; 2]; [1; 0; 3; 4]; [0; 2; 1; 4; 3]]\`.
Definition stick : \`stick = [[1; 2]]\`.
Definition twig : \`twig = stick\`.`;

async function errorsOf(script) {
  const { diagnostics } = await checkWithHypermaps(`${MAPS} ${script}`);
  return diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message);
}

test.each([
  ['!d. d IN darts stick ==> y d <= &1', 'y (1,2) <= &1 /\\ y (2,1) <= &1'],
  ['!d. d IN darts twig ==> P (FST d) (SND d)', 'P 1 2 /\\ P 2 1'],
  ['!i j. (i,j) IN darts [[3; 5]] ==> P i j', 'P 3 5 /\\ P 5 3'],
  ['!j i. i < j /\\ (i,j) IN darts stick ==> P i j', 'P 1 2'],
  ['!v. v IN nodes stick ==> sum v y = &2', 'y (1,2) = &2 /\\ y (2,1) = &2'],
  ['!f. f IN faces house /\\ CARD f = 3 ==> sum f y = &1', 'y (0,1) + y (1,2) + y (2,0) = &1'],
  ['!f. f IN faces house ==> CARD f < 4 ==> P f', 'P {(0,1), (1,2), (2,0)}'],
  ['!d f. d IN f /\\ f IN faces house /\\ CARD f = 3 ==> P d', 'P (0,1) /\\ P (1,2) /\\ P (2,0)'],
  [
    '!d e. d IN darts stick /\\ e IN darts stick /\\ ~(d = e) ==> P d e',
    'P (1,2) (2,1) /\\ P (2,1) (1,2)',
  ],
  ['!d. d IN darts stick /\\ P d ==> Q d', '(P (1,2) ==> Q (1,2)) /\\ (P (2,1) ==> Q (2,1))'],
  ['?d. d IN darts stick /\\ P d', 'P (1,2) \\/ P (2,1)'],
  ['sum (nodes stick) y', 'y {(1,2)} + y {(2,1)}'],
  ['sum (nodes stick) (\\v. sum v (y o edge_map))', 'y (2,1) + y (1,2)'],
  ['sum (darts stick) (\\(i,j). &i * y j)', '&1 * y 2 + &2 * y 1'],
  ['sum (faces house) (\\f. &(CARD f))', '&3 + &4 + &5'],
  ['sum {d | d IN darts house /\\ FST d = 2} y', 'y (2,0) + y (2,1)'],
  ['sum {d | d IN darts house /\\ FST d = 9} y', '&0'],
  ['(CARD (nodes house) + CARD (faces house)) - CARD (edges house)', '2'],
  ['face_map house (0,3)', '3,4'],
  ['face_map_inverse house (0,3)', '1,0'],
  ['node_map house (0,3)', '0,1'],
  ['orbit (face_map house) (node_map house (0,3))', '{(0,1), (1,2), (2,0)}'],
  ['orbit edge_map (2,1)', '{(1,2), (2,1)}'],
  ['(4,0) IN darts house ==> P (face_map house (4,0))', 'T'],
  ['if (4,1) IN darts house then 0 else FST (face_map house (4,1))', '0'],
  ['faces stick = {{(2,1), (1,2)}}', 'T'],
  ['nodes stick = {{(2,1), (1,2)}}', 'F'],
  ['is_hypermap house', 'T'],
  ['!d. d IN darts stick ==> edge_map d IN darts stick', 'T'],
])(
  '%s',
  async (term, written) => {
    const { theorems, diagnostics } = await checkWithHypermaps(
      `${MAPS} "let value = HYPERMAP_CONV \`${term}\`". "let written = REFL (rand (concl value))".`,
    );
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    const [value, { statement }] = theorems.slice(-2);
    expect(value).toMatchObject({ status: 'proved', hypotheses: [] });
    const forms = [`${written} = ${written}`, `${written} <=> ${written}`];
    expect(forms).toContain(statement);
  },
  300_000,
);

test('the tactic writes out assumptions, lemmas and the conclusion', async () => {
  const lemma = (bound) => `
    Lemma bounded G y : \`G = [[0; 1; 2]; [2; 1; 0]] ==> (!v. v IN nodes G ==> sum v y <= &1)
      ==> (!d. d IN darts G ==> y (edge_map d) = y d) ==> sum (darts G) y <= ${bound}\`.
    Proof. move => list atNodes symmetric; hypermap [symmetric]; move: atNodes; arith. Qed.`;
  expect(await errorsOf(lemma('&3'))).toEqual([]);
  expect(await errorsOf(lemma('#2.9'))).toHaveLength(1);
});

test.each([
  ['face_map house (4,0) = (0,1)', '(4,0) is not a dart of `house`'],
  ['!d. d IN darts [[0; 1; 2]] ==> FST d < 3', 'no face has its reverse (1,0)'],
  ['!G d. d IN darts G ==> FST d < 3', 'there is nothing to write out'],
])('%s is refused', async (goal, message) => {
  expect(await errorsOf(`Lemma a : \`${goal}\`. hypermap. Qed.`)).toEqual([
    expect.stringContaining(message),
  ]);
});
