export type { Position, Problem } from './problem.ts';
export { proofBlocks, type ProofBlock } from './source/blocks.ts';
export { markdownParser, sourceFromMarkdown, sourceFromTree } from './source/markdown.ts';
export { locateDiagnostic, sourceFromScript } from './source/source.ts';
export type { BlockFlag, Fence, Source } from './source/source.ts';
export { decodeText } from './source/text.ts';
export type { CheckedFile, Progress, ProjectOptions } from './types.ts';
