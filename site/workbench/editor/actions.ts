export type ActionName = 'back' | 'forward' | 'cursor' | 'all' | 'stop';

export interface Action {
  readonly name: ActionName;
  readonly label: string;
  /** As people read them. */
  readonly keys: string;
  /** As CodeMirror reads them. */
  readonly bindings: readonly string[];
}

export const actions: readonly Action[] = [
  { name: 'back', label: 'Back', keys: 'Alt+↑', bindings: ['Alt-ArrowUp'] },
  { name: 'forward', label: 'Forward', keys: 'Alt+↓', bindings: ['Alt-ArrowDown'] },
  { name: 'cursor', label: 'To cursor', keys: 'Ctrl+Enter', bindings: ['Ctrl-Enter', 'Mod-Enter'] },
  {
    name: 'all',
    label: 'Check all',
    keys: 'Ctrl+Shift+Enter',
    bindings: ['Ctrl-Shift-Enter', 'Mod-Shift-Enter'],
  },
  { name: 'stop', label: 'Stop', keys: 'Esc', bindings: ['Escape'] },
];
