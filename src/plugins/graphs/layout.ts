// Graphviz places the boxes and routes the edges. It is given numbers and sizes, and never a name.
import type { Viz } from '@viz-js/viz';
import type { Edge } from './reach.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export type Point = readonly [x: number, y: number];

/** In pixels from the top left corner. */
export interface Layout extends Size {
  readonly centres: readonly Point[];
  /** Each edge's ends, and the points of its cubic Bézier curves. */
  readonly curves: readonly { readonly edge: Edge<number>; readonly points: readonly Point[] }[];
}

const pixelsPerInch = 72;
const boxGap = 12;
const rankGap = 28;

let graphviz: Promise<Viz> | undefined;

/** Edges run downwards, or to the right where that is narrower. They must form no cycle. */
export async function layOut(
  boxes: readonly Size[],
  edges: readonly Edge<number>[],
): Promise<Layout> {
  graphviz ??= import('@viz-js/viz').then(({ instance }) => instance());
  const inches = (pixels: number): string => (pixels / pixelsPerInch).toFixed(3);
  const dot = [
    'digraph {',
    `rankdir=${direction(boxes, edges)} nodesep=${inches(boxGap)} ranksep=${inches(rankGap)}`,
    'node [shape=box fixedsize=true label=""] edge [arrowhead=none]',
    ...boxes.map((box, i) => `${i} [width=${inches(box.width)} height=${inches(box.height)}]`),
    ...edges.map(([from, to]) => `${from} -> ${to}`),
    '}',
  ];
  return readPlain((await graphviz).renderString(dot.join('\n'), { format: 'plain' }));
}

/** A page can grow longer but not wider, so this guesses the width each way. */
function direction(boxes: readonly Size[], edges: readonly Edge<number>[]): 'TB' | 'LR' {
  const ranks = boxes.map(() => 0);
  for (let moved = true; moved;) {
    moved = false;
    for (const [from, to] of edges) {
      if (ranks[to] > ranks[from]) continue;
      ranks[to] = ranks[from] + 1;
      moved = true;
    }
  }
  const rows: number[] = [];
  const columns: number[] = [];
  boxes.forEach(({ width }, i) => {
    rows[ranks[i]] = (rows[ranks[i]] ?? 0) + width + boxGap;
    columns[ranks[i]] = Math.max(columns[ranks[i]] ?? 0, width + rankGap);
  });
  return columns.reduce((sum, width) => sum + width, 0) < Math.max(...rows) ? 'LR' : 'TB';
}

/** Graphviz's `plain` format is in inches from the bottom left corner. */
function readPlain(text: string): Layout {
  const lines = text
    .replaceAll('\\\n', '')
    .split('\n')
    .map((line) => line.split(' '));
  const pixels = (inches: string): number => Math.round(Number(inches) * pixelsPerInch);
  const [width, height] = lines[0].slice(2).map(pixels);
  const pointAt = (words: string[], at: number): Point => [
    pixels(words[at]),
    height - pixels(words[at + 1]),
  ];
  const centres: Point[] = [];
  const curves: Layout['curves'][number][] = [];
  for (const words of lines) {
    if (words[0] === 'node') centres[Number(words[1])] = pointAt(words, 2);
    if (words[0] !== 'edge') continue;
    const points = Array.from({ length: Number(words[3]) }, (_, i) => pointAt(words, 4 + 2 * i));
    curves.push({ edge: [Number(words[1]), Number(words[2])], points });
  }
  return { width, height, centres, curves };
}
