// A theorem in another page's frame, and an exported page with scripts off.
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { examplePage, lastingFolderWith } from '../support/books.ts';
import { holbook } from '../support/command.ts';
import { launchChromium } from './chromium.ts';

const cwd = lastingFolderWith({ 'content/sums.md': examplePage() });
let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

test("the snippet on a theorem's page gives a frame in which steps work", async () => {
  expect(await holbook(['build'], { cwd })).toMatchObject({ status: 0 });
  const server = createServer(sirv(join(cwd, 'dist')));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;

  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(`${origin}/theorem/sums/gauss/`);
  const snippet = await page.locator('.embedding code').textContent();
  expect(snippet).toContain(`src="${origin}/theorem-embed/sums/gauss/"`);
  await page.setContent(snippet);
  const frame = page.frameLocator('iframe');
  await frame.locator('[data-step="1"] .handle').click();
  expect(await frame.locator('.goal-panel').textContent()).toContain('IH');
  expect(await frame.locator('nav').count()).toBe(0);

  const opened = page.waitForEvent('popup');
  await frame.locator('header a').click();
  await (await opened).waitForURL(`${origin}/theorem/sums/gauss/`);
  expect(errors).toEqual([]);
});

test('an exported page unfolds its goals with scripts off, and asks for nothing', async () => {
  const args = ['export', 'content/sums.md', '--format', 'html', '--out', 'out'];
  expect(await holbook(args, { cwd })).toMatchObject({ status: 0 });
  const page = await browser.newPage({ javaScriptEnabled: false });
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const url = pathToFileURL(join(cwd, 'out/sums.html')).href;
  await page.goto(url);
  const goals = page.locator('[data-step="1"] .goals');
  expect(await goals.isVisible()).toBe(false);
  await page.locator('[data-step="1"] summary').click();
  expect(await goals.isVisible()).toBe(true);
  expect(await goals.textContent()).toContain('IH');
  expect(requests.filter((request) => !request.startsWith('data:'))).toEqual([url]);
});
