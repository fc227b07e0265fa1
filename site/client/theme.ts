// The reader's choice of colours. A script in the page's head applies it before the first paint.
const storageKey = 'holbook.theme';
const root = document.documentElement;
const choice = document.querySelector<HTMLSelectElement>('.theme-switch select')!;

choice.value = root.dataset.theme!;
choice.addEventListener('change', () => {
  root.dataset.theme = choice.value;
  try {
    localStorage.setItem(storageKey, choice.value);
  } catch {
    // Where storage is forbidden, the choice lasts for this page.
  }
});
