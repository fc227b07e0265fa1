// The toolbar's buttons and their keys.
import type { Extension } from '@codemirror/state';
import { keymap, runScopeHandlers, type EditorView } from '@codemirror/view';
import type { Prover } from '../engine/prover.ts';
import type { ProverView } from '../engine/view.ts';
import { actions, type ActionName } from './actions.ts';

const scope = 'workbench';

export class Stepping {
  readonly #prover: Prover;
  readonly #editor: EditorView;
  #view: ProverView | null = null;
  /** Where the last step left the cursor. */
  #followed = -1;

  readonly keys: Extension = keymap.of(
    actions.flatMap(({ name, bindings }) =>
      bindings.map((key) => ({ key, scope: `editor ${scope}`, run: () => this.#run(name) })),
    ),
  );

  constructor(prover: Prover, editor: EditorView, root: HTMLElement) {
    this.#prover = prover;
    this.#editor = editor;
    for (const button of root.querySelectorAll<HTMLElement>('.bench-toolbar [data-action]')) {
      button.addEventListener('click', () => this.#run(button.dataset.action as ActionName));
      // The pointer leaves the focus in the text, so that typing can go on.
      button.addEventListener('mousedown', (event) => event.preventDefault());
    }
    // The keys also work while nothing has the focus, as when the page has just opened.
    document.addEventListener('keydown', (event) => {
      const isOurs = event.target === document.body || root.contains(event.target as Node);
      if (isOurs && !event.defaultPrevented && runScopeHandlers(editor, event, scope))
        event.preventDefault();
    });
    const stop = root.querySelector('.bench-toolbar [data-action="stop"]')!;
    stop.setAttribute('aria-disabled', 'true');
    prover.subscribe((view) => {
      this.#view = view;
      stop.setAttribute('aria-disabled', String(!view.running));
    });
  }

  /** False if there was nothing to do, which leaves the key to its other uses. */
  #run(name: ActionName): boolean {
    const { doc, selection } = this.#editor.state;
    if (name === 'stop' && !this.#view?.running) return false;
    if (name === 'stop') this.#prover.stop();
    else if (name === 'cursor') void this.#prover.goTo(selection.main.head);
    else if (name === 'all') void this.#follow(this.#prover.goTo(doc.length));
    else void this.#follow(this.#prover[name]());
    return true;
  }

  /** Takes the cursor to where checking ended, unless the author has gone on meanwhile. */
  async #follow(move: Promise<void>): Promise<void> {
    const before = this.#editor.state;
    await move;
    const { doc, selection } = this.#editor.state;
    const wasMoved = !selection.eq(before.selection) && selection.main.head !== this.#followed;
    if (!this.#view || doc !== before.doc || wasMoved) return;
    const error = this.#view.diagnostics.find(({ severity }) => severity === 'error');
    this.#followed = Math.min(error?.start ?? this.#view.end, doc.length);
    this.#editor.dispatch({ selection: { anchor: this.#followed }, scrollIntoView: true });
  }
}
