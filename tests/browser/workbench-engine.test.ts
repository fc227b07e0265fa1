import { expect, test } from 'vitest';
import { eventually, open } from './served-book.ts';

async function checkAll(name, proof) {
  const { page, requests } = await open(`workbench/?page=${name}&proof=${proof}&line=1`);
  await page.locator('.bench-goals .conclusion').waitFor();
  await page.locator('.cm-content').press('Control+Shift+Enter');
  const messages = () => page.locator('.bench-messages').innerText();
  await eventually(messages).toContain(`Proved ${proof}`);
  return { messages, solvers: requests.filter((url) => url.endsWith('highs.wasm')) };
}

test('a chapter fetches nothing of the workbench', async () => {
  const { page, requests } = await open('bounds/');
  await page.waitForLoadState('networkidle');
  expect(requests.length).toBeGreaterThan(1);
  expect(requests.filter((url) => url.includes('/workbench/'))).toEqual([]);
});

test("nor is the editor or the kernel bundled into a chapter's own scripts", async () => {
  const marks = ['cm-content', 'the equations do not join'];
  const marksIn = async (page, requests) => {
    const scripts = requests.filter((url) => url.endsWith('.js'));
    const texts = await Promise.all(scripts.map(async (url) => (await fetch(url)).text()));
    texts.push(...(await page.locator('script').allTextContents()));
    return marks.filter((mark) => texts.some((text) => text.includes(mark)));
  };
  const { page, requests } = await open('sums/');
  await page.waitForLoadState('networkidle');
  expect(await marksIn(page, requests)).toEqual([]);
  await page.getByRole('link', { name: 'Edit this proof' }).first().click();
  await page.locator('.bench-goals .conclusion').waitFor();
  expect(await marksIn(page, requests)).toEqual(marks);
});

test('verify_ineq works, without the solver of linear programs', async () => {
  const { solvers } = await checkAll('bounds.md', 'arctangent');
  expect(solvers).toEqual([]);
});

test('lp and Program work', async () => {
  const { messages, solvers } = await checkAll('programs.md', 'corner');
  expect(await messages()).toContain('Proved most');
  expect(solvers).toHaveLength(1);
});
