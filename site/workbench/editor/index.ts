// Puts an editor in the page's frame, and ties it to the prover.
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import type { Prover } from '../engine/prover.ts';
import type { ProofDocument } from '../engine/view.ts';
import type { Workbench } from '../workbench.ts';
import { goalArea } from './goals.ts';
import { highlighting } from './highlighting.ts';
import { indentation } from './indentation.ts';
import { Messages } from './messages.ts';
import { names } from './names.ts';
import { checkOnPeriod } from './period.ts';
import { remember } from './preference.ts';
import { progress, showProgress } from './progress.ts';
import { Stepping } from './stepping.ts';
import { documentFormat, syntax } from './syntax.ts';

const plainEditing: Extension = [
  lineNumbers(),
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  history(),
  bracketMatching(),
  placeholder('Lemma add_zero n : `n + 0 = n`.'),
  EditorView.lineWrapping,
  EditorView.scrollMargins.of(() => ({ top: 24, bottom: 48 })),
  EditorView.contentAttributes.of({ 'aria-label': 'Proof text', tabindex: '0' }),
  EditorState.languageData.of(() => [{ commentTokens: { block: { open: '(*', close: '*)' } } }]),
  keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
];

export function mountEditor(root: HTMLElement, base: string, prover: Prover): Workbench {
  const part = <E extends HTMLElement>(selector: string): E => root.querySelector<E>(selector)!;
  const editor = new EditorView({ parent: part('.bench-editor') });
  const messages = new Messages(part('.bench-messages .bench-scroll'), editor);
  const showGoals = goalArea(part('.bench-goals .bench-scroll'));
  const periodBox = part<HTMLInputElement>('.bench-period input');
  const editListeners: (() => void)[] = [];
  let path: string;

  const current = (): ProofDocument => ({
    path,
    format: editor.state.facet(documentFormat),
    text: editor.state.doc.toString(),
  });

  // In order of precedence. The prover hears of an edit before a period asks it to check.
  const extensions = [
    EditorView.updateListener.of(({ docChanged }) => {
      if (!docChanged) return;
      messages.dismissNote();
      prover.setDocument(current());
      for (const listener of editListeners) listener();
    }),
    new Stepping(prover, editor, root).keys,
    checkOnPeriod(prover, () => periodBox.checked),
    names(prover),
    [syntax, highlighting, indentation, progress, plainEditing],
  ];

  function open(opened: ProofDocument, checkUpTo?: number): void {
    const { format, text } = opened;
    path = opened.path;
    // The editor counts any line ending as one character.
    const anchor = text.slice(0, checkUpTo ?? 0).replaceAll('\r\n', '\n').length;
    editor.setState(
      EditorState.create({
        doc: text,
        selection: { anchor },
        extensions: [documentFormat.of(format), extensions],
      }),
    );
    editor.dispatch({ effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
    prover.setDocument(current());
    if (checkUpTo === undefined) return;
    void prover.goTo(anchor);
    // On a touch screen, the focus would bring up a keyboard that hides the goals.
    if (matchMedia('(pointer: fine)').matches) editor.focus();
  }

  remember(periodBox, 'holbook.check-on-period');
  showGoals(null);
  open({ path: 'content/untitled.vhl', format: 'vhl', text: '' });
  prover.subscribe((view) => {
    showProgress(editor, view);
    showGoals(view.state);
    messages.show(view);
  });

  return {
    base,
    prover,
    document: current,
    open,
    onEdit: (listener) => void editListeners.push(listener),
    insert(text) {
      editor.dispatch(editor.state.replaceSelection(text), { scrollIntoView: true });
      editor.focus();
    },
    say: (message, severity = 'note') => messages.say(message, severity),
  };
}
