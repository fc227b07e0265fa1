import { stepView } from '../../client/goal-panel.ts';
import { make } from '../../client/make.ts';
import type { ProverView } from '../engine/view.ts';
import { actions } from './actions.ts';

const otherKeys = [
  { keys: 'Ctrl+Space', label: 'Complete a name' },
  { keys: 'Ctrl+I', label: 'Show the statement of the name at the cursor' },
];

function outsideProof(): HTMLElement[] {
  const rows = [...actions, ...otherKeys].flatMap(({ keys, label }) => [
    make('dt', '', [make('kbd', '', [keys])]),
    make('dd', '', [label]),
  ]);
  return [
    make('p', 'bench-hint', ['No proof is open. Step past a lemma’s statement to see its goal.']),
    make('dl', 'bench-keys', rows),
  ];
}

function inProof({ goals, previous, constants }: NonNullable<ProverView['state']>): HTMLElement[] {
  const states = previous ? [previous, goals] : [goals];
  return stepView({ states, constants }, states.length - 1);
}

/** Gives a function that shows a state's goals in `element`, as the book shows them. */
export function goalArea(element: HTMLElement): (state: ProverView['state']) => void {
  let shown: string | undefined;
  return (state) => {
    // Drawing the same goals again would lose the scroll position, and have them read aloud again.
    const key = JSON.stringify(state);
    if (key === shown) return;
    shown = key;
    element.replaceChildren(...(state ? inProof(state) : outsideProof()));
    for (const link of element.querySelectorAll('a')) link.target = '_blank';
    element.scrollTop = 0;
    revealConclusion(element);
  };
}

/** Under a long list of assumptions, what is left to prove would be out of sight. */
function revealConclusion(element: HTMLElement): void {
  const conclusion = element.querySelector('.goals .conclusion')?.getBoundingClientRect();
  if (!conclusion) return;
  const { top, bottom } = element.getBoundingClientRect();
  element.scrollTop = Math.min(conclusion.bottom - bottom + 12, conclusion.top - top);
}
