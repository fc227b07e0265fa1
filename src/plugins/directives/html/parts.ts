// The pieces of HTML that several directives share.
import type { Element, ElementContent } from 'hast';
import type { TheoremRecord } from '../../../checker/record.ts';
import { element } from '../../script/element.ts';
import { formulaView } from '../../script/formula-view.ts';

const formula = (text: string): Element => formulaView<Element>(element, text);

export function theoremName(name: string, href: string | null): Element {
  const code = element('code', '', [name]);
  return href ? element('a', '', [code], { href }) : code;
}

export function statusView({ status, kind, restsOn }: TheoremRecord): Element {
  const proved = kind === 'definition' ? 'defined' : 'proved';
  const reason = restsOn.length > 0 ? `rests on ${restsOn.join(', ')}` : status;
  const words = status === 'proved' ? proved : `not proved: ${reason}`;
  return element('span', `verdict ${status}`, [words]);
}

/** With its hypotheses: without them a theorem of a section would claim too much. */
export function sequentView({ hypotheses, statement }: TheoremRecord): Element {
  return element('div', 'goal', [
    ...hypotheses.map((text) => element('span', 'assumption', [formula(text)])),
    element('span', 'conclusion', [element('span', 'label', ['⊢']), ' ', formula(statement)]),
  ]);
}

export function exhibit(
  kind: string,
  caption: readonly (ElementContent | string)[],
  body: Element,
): Element {
  return element('figure', `exhibit of-${kind}`, [element('figcaption', '', caption), body]);
}

/** A node of the Markdown tree that stands for this element. */
export function asData({ tagName, properties, children }: Element): {
  hName: string;
  hProperties: Element['properties'];
  hChildren: ElementContent[];
} {
  return { hName: tagName, hProperties: properties, hChildren: children };
}
