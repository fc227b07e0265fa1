import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { previewSite } from '../../src/plugins/astro/preview.ts';
import { lastingFolderWith } from '../support/books.ts';
import { holbook } from '../support/command.ts';
import { launchChromium } from './chromium.ts';

export const phone = { viewport: { width: 375, height: 700 } };

/**
 * Builds and serves a book under `/book/` for the tests of one file, and gives a way to open its
 * pages. A test fails if a page logs an error, or asks for anything outside the book.
 */
export function servedBook(files) {
  const root = lastingFolderWith(files);
  let browser;
  let site;

  beforeAll(async () => {
    const { status, stdout, stderr } = await holbook(['build', '--base', '/book/'], { cwd: root });
    expect(status, stdout + stderr).toBe(0);
    site = await previewSite(join(root, 'dist'), '/book/', 0);
    browser = await launchChromium();
  });

  afterAll(async () => {
    await browser?.close();
    site?.server.close();
  });

  return async function open(route, options = {}) {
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
  };
}

export const eventually = (read) => expect.poll(read, { timeout: 20_000 });

export const textsOf = (page, selector) =>
  eventually(() => page.locator(selector).allTextContents());

/** What axe finds serious or critical on the page as it now stands. */
export async function accessibilityFaults(page) {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}
