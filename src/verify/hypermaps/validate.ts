// Why a list of lists is no hypermap, in the author's words. Nothing here is trusted.
import { failure, type Term } from '../../kernel/index.ts';
import { numeralValue } from '../../logic/terms/numerals.ts';
import { listElements } from '../../logic/terms/structures.ts';
import type { Theory } from '../../logic/theory/theory.ts';

function readFace(theory: Theory, face: Term): bigint[] {
  const corners = listElements(theory, face);
  if (!corners) throw failure`the face ${face} is not written as a list`;
  return corners.map((corner) => {
    const value = numeralValue(theory, corner);
    if (value === null) throw failure`the corner ${corner} of the face ${face} is not a numeral`;
    return value;
  });
}

/** Throws a `Failure` unless these faces are lists of numerals that form a hypermap. */
export function validateFaces(theory: Theory, faces: readonly Term[]): void {
  const darts = new Map<string, { place: number; reverse: string }>();
  faces.forEach((face, place) => {
    const corners = readFace(theory, face);
    if (corners.length === 0)
      throw failure`this is no hypermap: face number ${place + 1} of the list is empty`;
    corners.forEach((from, i) => {
      const to = corners[(i + 1) % corners.length];
      const dart = `(${from},${to})`;
      const earlier = darts.get(dart)?.place;
      if (earlier === place)
        throw failure`this is no hypermap: the dart ${dart} occurs twice in the face ${face}`;
      if (earlier !== undefined)
        throw failure`this is no hypermap: the dart ${dart} occurs in the face ${faces[earlier]} and again in ${face}`;
      darts.set(dart, { place, reverse: `(${to},${from})` });
    });
  });
  for (const [dart, { place, reverse }] of darts) {
    if (!darts.has(reverse))
      throw failure`this is no hypermap: the face ${faces[place]} has the dart ${dart}, but no face has its reverse ${reverse}`;
  }
}
