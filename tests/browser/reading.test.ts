import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { previewSite } from '../../src/plugins/astro/preview.ts';
import { examplePage, fence, lastingFolderWith } from '../support/books.ts';
import { holbook } from '../support/command.ts';
import { launchChromium } from './chromium.ts';

const sections = `Section S.
Variable n : \`:num\`.
Hypothesis positive : \`0 < n\`.
Lemma both' : \`~(n = 0) /\\ 1 <= n\`.
split.
  by move: positive; arith.
by move: positive; arith.
Qed.
End S.`;

const root = lastingFolderWith({
  'content/sums.md': examplePage(),
  'content/more.md': `---\ntitle: More </title><script>\n---\n${fence(sections)}`,
});
let browser;
let site;

beforeAll(async () => {
  expect(await holbook(['build', '--base', '/book/'], { cwd: root })).toMatchObject({ status: 0 });
  site = await previewSite(join(root, 'dist'), '/book/', 0);
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  site?.server.close();
});

/** The test fails if the page logs an error, or asks another host for anything. */
async function open(route, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...options });
  const [errors, requests] = [[], []];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('request', (request) => requests.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
    expect(requests.filter((url) => !url.startsWith(site.url))).toEqual([]);
  });
  await page.goto(site.url + route);
  return { page, requests };
}

const textsOf = (page, selector) =>
  expect.poll(() => page.locator(selector).allTextContents(), { timeout: 10_000 });
const clickWord = (page, word) => page.locator('.vhl .t', { hasText: word }).first().click();

test('a click loads and shows all the goals after a sentence, and another hides them', async () => {
  const { page, requests } = await open('more/');
  expect(requests.filter((url) => url.endsWith('.json'))).toEqual([]);
  await clickWord(page, 'split');
  await textsOf(page, '.goal-panel .conclusion').toEqual(['⊢ ~(n = 0)', '⊢ 1 <= n']);
  await textsOf(page, '.goal-panel .goal:first-child > :is(.variable, .assumption)').toEqual([
    'n : num',
    'positive : 0 < n',
  ]);
  const [code, panel] = await Promise.all(
    ['.vhl', '.goal-panel'].map((part) => page.locator(part).boundingBox()),
  );
  expect(panel.x).toBeGreaterThan(code.x + code.width);
  await clickWord(page, 'split');
  await textsOf(page, '.goal-panel').toEqual([]);
});

test('the keyboard steps through a proof, past the prose that interrupts it', async () => {
  const { page } = await open('sums/');
  await page.locator('.vhl a', { hasText: 'gauss' }).focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await textsOf(page, '.goal-panel .conclusion').toEqual(['⊢ 2 * tri n = n * (n + 1)']);
  await page.keyboard.press('ArrowDown');
  await textsOf(page, '.goal-panel .assumption.changed').toEqual(['IH : 2 * tri n = n * (n + 1)']);
  await page.keyboard.press('ArrowDown');
  await textsOf(page, '.closed-goal .assumption').toEqual(['IH : 2 * tri n = n * (n + 1)']);
  await textsOf(page, '.solved').toEqual(['No goals remain.']);
  await page.keyboard.press('Escape');
  await textsOf(page, '.goal-panel').toEqual([]);
});

test('names lead to theorems, and back to their place', async () => {
  const { page } = await open('sums/');
  await page.locator('.vhl a', { hasText: 'LEFT_ADD_DISTRIB' }).click();
  await textsOf(page, 'h1').toEqual(['LEFT_ADD_DISTRIB']);
  await page.locator('.used-by a', { hasText: 'gauss' }).click();
  await textsOf(page, 'h1').toEqual(['gauss']);
  await page.waitForLoadState();
  await clickWord(page, 'elim');
  await textsOf(page, '.panel-title').toEqual(['After step 1 of 2']);
  await page.locator('.eyebrow a').click();
  await textsOf(page, ':target').toEqual(['Lemma']);
});

test('without scripts, a theorem shows its hypotheses, both statements and its proof', async () => {
  const { page } = await open('theorem/more/both-prime/', { javaScriptEnabled: false });
  await textsOf(page, '.sequent .formula').toEqual([
    '0 < n',
    '~(n = 0) /\\ 1 <= n',
    '!n. 0 < n ==> ~(n = 0) /\\ 1 <= n',
  ]);
  await textsOf(page, '.eyebrow a').toEqual(['More </title><script>']);
  expect(await page.locator('.vhl').innerText()).toContain('by move: positive; arith.');
});

test('on a phone, goals follow their line, nothing overflows, and a menu has the contents', async () => {
  const { page } = await open('sums/', { viewport: { width: 375, height: 700 } });
  await clickWord(page, 'elim');
  const panel = await page.locator('.goal-panel').boundingBox();
  const step = await page.locator('.current').boundingBox();
  expect(panel.y).toBeGreaterThanOrEqual(step.y + step.height);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(375);
  await page.getByRole('button', { name: 'Contents' }).click();
  await page.getByRole('link', { name: 'Index of theorems' }).click();
  await textsOf(page, 'h1').toEqual(['Index of theorems']);
});

test('the colours follow the system', async () => {
  const { page } = await open('');
  const brightness = async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    const color = await page.evaluate('getComputedStyle(document.documentElement).backgroundColor');
    return Number(/\d+/.exec(color)[0]);
  };
  expect(await brightness('light')).toBeGreaterThan(200);
  expect(await brightness('dark')).toBeLessThan(50);
});

test('goals that fail to load say so, and are asked for again', async () => {
  const { page } = await open('sums/');
  await page.route('**/goals.json', (route) => route.fulfill({ body: 'cut short' }), { times: 1 });
  await clickWord(page, 'elim');
  await textsOf(page, '.panel-body').toEqual(['The goals could not be loaded.']);
  await page.getByRole('button', { name: 'Next step' }).click();
  await textsOf(page, '.solved').toEqual(['No goals remain.']);
});
