import type { Root, Text } from 'mdast';
import { visit } from 'unist-util-visit';

const blockParents = new Set([
  'root',
  'blockquote',
  'listItem',
  'footnoteDefinition',
  'containerDirective',
]);

/** Shows raw HTML as the text that was typed. In prose about mathematics, `a<b>c` is no tag. */
export function remarkLiteralHtml(): (tree: Root) => void {
  return (tree) => {
    visit(tree, 'html', ({ value, position }, index, parent) => {
      const text: Text = { type: 'text', value, position };
      parent!.children[index!] = blockParents.has(parent!.type)
        ? { type: 'paragraph', children: [text], position }
        : text;
    });
  };
}
