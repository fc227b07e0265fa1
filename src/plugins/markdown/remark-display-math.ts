import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { VFile } from 'vfile';
import { typedText } from './typed-text.ts';

/** Displays a paragraph that is `$$…$$` on one line, as LaTeX and GitHub do. The parser does not. */
export function remarkDisplayMath(): (tree: Root, file: VFile) => void {
  return (tree, file) => {
    const source = typedText(file);
    visit(tree, 'paragraph', ({ children }) => {
      const [math] = children;
      if (children.length !== 1 || math.type !== 'inlineMath') return;
      if (!source.startsWith('$$', math.position?.start.offset)) return;
      math.data = { ...math.data, hProperties: { className: ['language-math', 'math-display'] } };
    });
  };
}
