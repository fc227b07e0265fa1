import type { VFile } from 'vfile';

/** The text to which a tree's offsets refer. They do not count a byte-order mark. */
export const typedText = (file: VFile): string => String(file).replace(/^\uFEFF/, '');
