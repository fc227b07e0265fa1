import { seededIntegers } from '../support/random-programs.ts';

const PIECE = /\w+|\s+|[^\w\s()[\]{}`"]+|[^]/g;
const ODDITIES = [
  ...'()[]{}`"\'\\.,;:|#@!?_-\n\t\0\u00a0\ufeff\u201c∀λ\ud800',
  ...'(* *) // \\" 0 -0 1e999 0x 0b2 99999999999999999999 __proto__ constructor toString'.split(
    ' ',
  ),
];

/** Texts that are near the samples: pieces are dropped, repeated, or taken from elsewhere. */
export function* mutations(samples: string[], seed: number, count: number) {
  const next = seededIntegers(seed);
  const pick = (items) => items[next(0, items.length - 1)];
  const split = samples.map((sample) => sample.match(PIECE)!);
  const stretch = (pieces, at = next(0, pieces.length)) => pieces.slice(at, at + next(1, 8));
  const edits = [
    (pieces, at) => pieces.toSpliced(at, next(1, 3)),
    (pieces, at) => pieces.toSpliced(at, 1, pick(pick(split))),
    (pieces, at) => pieces.toSpliced(at, 1, pick(pieces)),
    (pieces, at) => pieces.toSpliced(at, next(0, 1), pick(ODDITIES)),
    (pieces, at) => pieces.toSpliced(at, next(0, 4), ...stretch(pick(split))),
    (pieces, at) => pieces.toSpliced(at, 0, stretch(pieces, at).join('').repeat(next(1, 40))),
    (pieces, at) => pieces.slice(0, at),
  ];
  for (let made = 0; made < count; made++) {
    let pieces = pick(split);
    for (let left = pick([1, 1, 1, 2, 3, 6]); left > 0; left--)
      pieces = pick(edits)(pieces, next(0, pieces.length));
    yield pieces.join('');
  }
}
