// Slow to load, so the project imports this only for a page that the cache does not know.
import type { Root } from 'mdast';
import remarkDirective from 'remark-directive';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkParse from 'remark-parse';
import { unified, type Processor } from 'unified';
import type { Block } from '../../checker/record.ts';
import { fenceProblems, proofBlocks } from './blocks.ts';
import { readFrontMatter } from './front-matter.ts';
import { sourceFromOutline, type Fence, type Source } from './source.ts';
import { normalizeText } from './text.ts';

/** The one dialect of Markdown. A pipeline that publishes pages extends this with `use`. */
export function markdownParser(): Processor<Root> {
  return unified()
    .use(remarkParse)
    .use([remarkFrontmatter, remarkGfm, remarkMath, remarkDirective]);
}

/** `tree` is the parse of `text`, with its positions. */
export function sourceFromTree(path: string, text: string, tree: Root): Source {
  let code = '';
  const blocks: Block[] = [];
  const fences: Fence[] = [];
  for (const { node, flags } of proofBlocks(tree)) {
    const start = code.length;
    code += normalizeText(node.value);
    const mode = flags.find((flag) => flag === 'fail' || flag === 'nocheck') ?? 'check';
    blocks.push({ start, end: code.length, mode });
    fences.push({ line: (node.position?.start.line ?? 0) + 1, flags });
    code += '\n';
  }
  const { frontMatter, problems } = readFrontMatter(tree);
  return sourceFromOutline(path, text, {
    script: { text: code, blocks },
    fences,
    frontMatter,
    problems: [...problems, ...fenceProblems(tree, normalizeText(text).split('\n'))],
  });
}

export function sourceFromMarkdown(path: string, text: string): Source {
  return sourceFromTree(path, text, markdownParser().parse(text));
}
