// A step's address: `#step.gauss.2` is the goals after the second step in the proof of `gauss`.
const prefix = '#step.';
/** Browsers refuse a page that changes its address as fast as a held key repeats. */
const pauseMs = 150;
let pending: number | undefined;

export function hashOf(step: HTMLElement): string {
  const slug = step.closest<HTMLElement>('[data-goals]')!.dataset.goals!.split('/').at(-2);
  return `${prefix}${slug}.${step.dataset.step}`;
}

/** Replaces the address, so that Back leaves the page rather than retracing each step. */
export function showAddress(step: HTMLElement | null): void {
  clearTimeout(pending);
  pending = window.setTimeout(() => {
    if (step) history.replaceState(history.state, '', hashOf(step));
    else if (location.hash.startsWith(prefix))
      history.replaceState(history.state, '', location.pathname + location.search);
  }, pauseMs);
}

addEventListener('hashchange', () => clearTimeout(pending));
