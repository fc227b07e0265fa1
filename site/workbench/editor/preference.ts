/** Has a check box keep its state between visits, where the browser allows storage. */
export function remember(box: HTMLInputElement, key: string): void {
  try {
    box.checked = (localStorage.getItem(key) ?? String(box.defaultChecked)) === 'true';
  } catch {
    return;
  }
  box.addEventListener('change', () => {
    try {
      localStorage.setItem(key, String(box.checked));
    } catch {
      // Storage is full: the choice lasts for this page.
    }
  });
}
