// Boxes, as the search and the certificates see them. Each number stands for the decimal that it prints as.

export interface Box {
  readonly lo: readonly number[];
  readonly hi: readonly number[];
}

export const pointBox = (point: readonly number[]): Box => ({ lo: point, hi: point });

export const lowerPart = ({ lo, hi }: Box, axis: number, at: number): Box => ({
  lo,
  hi: hi.with(axis, at),
});

export const upperPart = ({ lo, hi }: Box, axis: number, at: number): Box => ({
  lo: lo.with(axis, at),
  hi,
});

export function faceOf(box: Box, axis: number, upper: boolean): Box {
  return upper ? upperPart(box, axis, box.hi[axis]) : lowerPart(box, axis, box.lo[axis]);
}

/** Those of the axes along which the box has some width. */
export const openAxes = ({ lo, hi }: Box, axes: readonly number[]): number[] =>
  axes.filter((axis) => lo[axis] < hi[axis]);

/** The multiple of `10 ** exponent` that is nearest. */
export function nearestDecimal(value: number, exponent: number): number {
  const multiple = Math.round(value / 10 ** exponent);
  return Math.abs(multiple) < 1e15 ? Number(`${multiple}e${exponent}`) : value;
}

/** A number near the middle that has few digits in base 100, since the kernel pays for each. */
export function middle(lo: number, hi: number): number {
  if (!(lo < hi)) return lo;
  const exponent = 2 * Math.floor(Math.log10((hi - lo) / 16) / 2);
  return nearestDecimal(lo / 2 + hi / 2, exponent);
}

export const centreOf = ({ lo, hi }: Box): number[] => lo.map((end, axis) => middle(end, hi[axis]));
