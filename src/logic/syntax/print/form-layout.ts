// Lays out the special forms: lists, sets, `if`, `let` and `match`.
import { equation, type Instance, type Term } from '../../../kernel/index.ts';
import { headOf, isEquation } from '../../terms/shapes.ts';
import type { Form } from './forms.ts';
import type { Layout } from './layout.ts';
import { DELIMITED, ELEMENT, TOP } from './places.ts';

type FormOf<Kind> = Form & { readonly kind: Kind };

export function writeForm(layout: Layout, term: Term, form: Form, place: number): void {
  switch (form.kind) {
    case 'literal':
      return layout.writer.token(form.text, 'literal', term);
    case 'list':
      return writeCollection(layout, '[;]', form.elements, TOP);
    case 'set':
      return writeCollection(layout, '{,}', form.elements, ELEMENT);
    case 'universe':
      layout.punctuation('(');
      return layout.endWithType(form.type);
    case 'comprehension':
      return writeComprehension(layout, form);
    case 'abstraction':
      return layout.binder(term, null, place);
  }
  layout.open(place !== TOP, 0);
  if (form.kind === 'conditional') writeConditional(layout, form);
  else if (form.kind === 'let') writeLet(layout, form);
  else if (form.kind === 'match') writeMatch(layout, form);
  layout.close(place !== TOP);
}

/** A word that begins a phrase. Unless it is the first, a line may break before it. */
function lead({ writer }: Layout, word: string, first = false): void {
  if (!first) writer.gap(' ');
  writer.token(word, 'keyword');
  writer.space();
}

/** A word that ends a phrase. */
function trail({ writer }: Layout, word: string): void {
  writer.space();
  writer.token(word, 'keyword');
  writer.gap(' ');
}

function writeCollection(
  layout: Layout,
  [opening, separator, closing]: string,
  elements: readonly Term[],
  place: number,
): void {
  layout.writer.open(1);
  layout.punctuation(opening);
  elements.forEach((element, i) => {
    if (i > 0) {
      layout.punctuation(separator);
      layout.writer.gap(' ');
    }
    layout.term(element, place);
  });
  layout.punctuation(closing);
  layout.writer.close();
}

function writeComprehension(layout: Layout, form: FormOf<'comprehension'>): void {
  const endScope = layout.bind(form.bound);
  layout.writer.open(1);
  layout.punctuation('{');
  // A bare `match` would take the bar for its own.
  layout.term(form.element, layout.exact ? DELIMITED : TOP);
  trail(layout, '|');
  if (form.explicit) {
    form.bound.forEach((variable, i) => {
      if (i > 0) layout.punctuation(',');
      layout.term(variable, ELEMENT);
    });
    trail(layout, '|');
  }
  layout.term(form.condition, TOP);
  layout.punctuation('}');
  layout.writer.close();
  endScope?.();
}

function writeConditional(layout: Layout, { parts }: FormOf<'conditional'>): void {
  ['if', 'then', 'else'].forEach((word, i) => {
    lead(layout, word, i === 0);
    layout.term(parts[i], TOP);
  });
}

function writeLet(layout: Layout, { bindings, body }: FormOf<'let'>): void {
  bindings.forEach(([pattern, value], i) => {
    const equals = headOf(equation(pattern, value)) as Instance;
    const symbol = layout.spelling(equals);
    const place = layout.symbols.fixity(symbol)?.infix?.precedence ?? DELIMITED;
    lead(layout, i === 0 ? 'let' : 'and', i === 0);
    const endScope = layout.bind([pattern]);
    layout.term(pattern, place);
    endScope?.();
    trail(layout, symbol);
    // HOL Light prints a binding as an equation, so `p <=> q <=> r` needs no brackets.
    const chained = isEquation(value) && value.fn.fn === equals;
    layout.term(value, chained ? place - 1 : place);
  });
  trail(layout, 'in');
  const endScope = layout.bind(bindings.map(([pattern]) => pattern));
  layout.term(body, TOP);
  endScope?.();
}

function writeMatch(layout: Layout, { subject, clauses }: FormOf<'match'>): void {
  if (subject) {
    lead(layout, 'match', true);
    layout.term(subject, TOP);
    trail(layout, 'with');
  } else {
    lead(layout, 'function', true);
  }
  clauses.forEach(({ pattern, guard, result }, i) => {
    if (i > 0) lead(layout, '|');
    const endScope = layout.bind([pattern]);
    layout.writer.open(2);
    layout.term(pattern, DELIMITED);
    if (guard) {
      lead(layout, 'when');
      layout.term(guard, DELIMITED);
    }
    trail(layout, '->');
    layout.term(result, DELIMITED);
    layout.writer.close();
    endScope?.();
  });
}
