import type { Image, ImageReference, Paragraph, Root, RootContent } from 'mdast';
import type { ContainerDirective } from 'mdast-util-directive';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import type { VFile } from 'vfile';
import { typedText } from './typed-text.ts';

const paragraph = (value: string): Paragraph => ({
  type: 'paragraph',
  children: [{ type: 'text', value }],
});

/**
 * Puts back, as typed, each directive that no earlier plugin has taken. To the parser, ordinary
 * prose such as `x:real` is one.
 */
export function remarkLiteralDirectives(): (tree: Root, file: VFile) => void {
  return (tree, file) => {
    const source = typedText(file);
    visit(tree, (node, index, parent) => {
      if (node.type === 'image' || node.type === 'imageReference') restoreAlt(node, source);
      if (!parent || !node.position || !node.type.endsWith('Directive')) return;
      if (node.data?.hName || node.data?.holbook) return;
      const typed = source.slice(node.position.start.offset, node.position.end.offset);
      const replacement: RootContent[] =
        node.type === 'containerDirective'
          ? unwrap(node, source)
          : [node.type === 'leafDirective' ? paragraph(typed) : { type: 'text', value: typed }];
      (parent.children as RootContent[]).splice(index!, 1, ...replacement);
      return index;
    });
  };
}

/** An image's description is flattened as it is parsed, so its directives are gone: read it again. */
function restoreAlt(node: Image | ImageReference, source: string): void {
  if (!node.position) return;
  const typed = source.slice(node.position.start.offset, node.position.end.offset);
  const definition = node.type === 'imageReference' ? `\n\n[${node.identifier}]: #` : '';
  visit(
    unified()
      .use(remarkParse)
      .parse(typed + definition),
    (plain) => {
      if (plain.type === node.type) node.alt = plain.alt;
    },
  );
}

/** What lies between the fences is still Markdown, and may hold proofs. */
function unwrap(node: ContainerDirective, source: string): RootContent[] {
  const { start, end } = node.position!;
  const body = node.children.filter(
    (child) => !(child.type === 'paragraph' && child.data?.directiveLabel),
  );
  const lines = source.slice(start.offset, end.offset).split(/\r?\n|\r/);
  const lastLineIsBody = (body.at(-1)?.position?.end.line ?? start.line) === end.line;
  const closing = lastLineIsBody ? null : /:{3,}(?=\s*$)/.exec(lines.at(-1)!);
  return [paragraph(lines[0]), ...body, ...(closing ? [paragraph(closing[0])] : [])];
}
