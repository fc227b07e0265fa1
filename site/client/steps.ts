// Lets the reader step through proofs. Each proof is one stop for Tab, and arrows move within it.
import { button, GoalPanel } from './goal-panel.ts';
import { hashOf, showAddress } from './step-address.ts';

const moves: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

const steps = [...document.querySelectorAll<HTMLElement>('[data-goals] [data-step]')];
const panel = new GoalPanel({ move, close });
let current: HTMLElement | null = null;

const handleOf = (step: HTMLElement): HTMLElement => step.querySelector('.handle')!;
const proofOf = (step: HTMLElement): HTMLElement => step.closest('[data-goals]')!;

function select(step: HTMLElement | null): Promise<void> | void {
  current?.classList.remove('current');
  if (current) handleOf(current).setAttribute('aria-expanded', 'false');
  current = step;
  if (!step) return panel.hide();
  step.classList.add('current');
  handleOf(step).setAttribute('aria-expanded', 'true');
  return panel.show(step, proofOf(step).dataset.goals!);
}

async function move(by: number, from = current): Promise<void> {
  const step = from && steps[steps.indexOf(from) + by];
  if (!step) return;
  if (!panel.element.contains(document.activeElement))
    handleOf(step).focus({ preventScroll: true });
  showAddress(step);
  await reveal(step);
}

async function reveal(step: HTMLElement): Promise<void> {
  await select(step);
  if (current !== step) return;
  panel.element.scrollIntoView({ block: 'nearest' });
  step.scrollIntoView({ block: 'nearest' });
}

function close(): void {
  if (current) handleOf(current).focus({ preventScroll: true });
  select(null);
  showAddress(null);
}

function stepAt(target: EventTarget | null): HTMLElement | null {
  if (!(target instanceof Element) || target.closest('a, summary, .goal-panel')) return null;
  return target.closest('[data-goals] [data-step]');
}

function onClick(event: MouseEvent): void {
  const step = stepAt(event.target);
  if (!step) return;
  // A drag that selects text ends in a click too.
  if (event.target !== handleOf(step) && getSelection()?.isCollapsed === false) return;
  handleOf(step).focus({ preventScroll: true });
  select(step === current ? null : step);
  showAddress(current);
}

function onKey(event: KeyboardEvent): void {
  if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (event.key === 'Escape') return close();
  const from = panel.element.contains(event.target as Node) ? current : stepAt(event.target);
  if (!from || !(event.key in moves)) return;
  event.preventDefault();
  void move(moves[event.key], from);
}

async function followAddress(): Promise<void> {
  const step = steps.find((step) => hashOf(step) === location.hash);
  if (!step) return;
  // The text moves when its fonts arrive.
  await document.fonts.ready;
  step.scrollIntoView({ block: 'center' });
  handleOf(step).focus({ preventScroll: true });
  await reveal(step);
}

/** A home page shows what its proofs can do, if one is in sight and has a margin for its goals. */
function showFirstStep(): void {
  const step = steps.find(({ dataset }) => dataset.step === '1');
  if (!step?.closest('.home') || !matchMedia('(min-width: 80rem)').matches) return;
  if (step.getBoundingClientRect().bottom < innerHeight) select(step);
}

steps.forEach((step, index) => {
  const label =
    step.dataset.step === '0' ? 'Goal to prove' : `Goals after step ${step.dataset.step}`;
  const handle = button('handle', '', label);
  handle.setAttribute('aria-expanded', 'false');
  if (index > 0 && proofOf(steps[index - 1]) === proofOf(step)) handle.tabIndex = -1;
  step.append(handle);
});
document.documentElement.classList.toggle('has-steps', steps.length > 0);
document.addEventListener('click', onClick);
document.addEventListener('keydown', onKey);
addEventListener('hashchange', followAddress);
if (location.hash) void followAddress();
else showFirstStep();
