// This loads the Markdown parser. Code that must start quickly imports the files that it needs.
export { withImports } from './checked-file.ts';
export { describeDefect } from './defect.ts';
export { UnreadableFile } from './page.ts';
export { defaultLibraryDir, displayPath, findPages, packageRoot } from './paths.ts';
export type { Position, Problem } from './problem.ts';
export { Project } from './project.ts';
export { jsonReport, type Report } from './report/json.ts';
export { formatGoal, formatProblem, formatProblems, formatSummary } from './report/text.ts';
export { proofBlocks, type ProofBlock } from './source/blocks.ts';
export { markdownParser, sourceFromMarkdown, sourceFromTree } from './source/markdown.ts';
export { locateDiagnostic, sourceFromScript } from './source/source.ts';
export type { BlockFlag, Fence, Source } from './source/source.ts';
export { decodeText } from './source/text.ts';
export type { CheckedFile, Checker, Progress, ProjectOptions } from './types.ts';
