// What an author waits for: the builds of a new book, and under `holbook dev`, the time from saving
// a Sylow proof until a browser has drawn it. The peer is `holbook check` on the edited chapter.
// Usage: node bench/authoring.js [build|dev]
/* global document, requestAnimationFrame */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { runCommand } from './support/command.js';
import { printTable } from './support/table.js';

const BUILDS = 3;
const EDITS = 5;
/** The other chapters all build on the first. */
const CHAPTERS = ['sylow/groups', 'sylow/number'];
const packageRoot = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'holbook-bench-'));
const cache = ['--cache-dir', join(scratch, 'cache')];
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const row = (name, target, times, peer = NaN) => [
  name,
  target,
  median(times),
  Math.max(...times),
  median(times) / peer,
];

/** Adds a step that changes no goal to the last proof of a page. Gives a word that only it holds. */
function editProof(path, round) {
  const text = readFileSync(path, 'utf8');
  const word = `edit${round}`;
  const at = text.lastIndexOf('Proof.') + 'Proof.'.length;
  writeFileSync(path, `${text.slice(0, at)} have ${word} := TRUTH.${text.slice(at)}`);
  return word;
}

function buildNewBook(round) {
  const root = join(scratch, `book${round}`);
  runCommand(['init', root]);
  // The cache then holds the library alone.
  editProof(join(root, 'content', 'sums.md'), round);
  return runCommand(['build', root, ...cache]).seconds;
}

function buildRows() {
  const [first, ...later] = Array.from({ length: BUILDS + 1 }, (_, round) => buildNewBook(round));
  return [row('a new book, no cache', 60, [first]), row('a new book, library cached', 10, later)];
}

function addressOf(server) {
  return new Promise((resolve, reject) => {
    server.once('exit', () => reject(new Error('holbook dev ended')));
    createInterface(server.stdout).on('line', (line) => {
      console.error(line);
      const url = /^The book is at (\S+)/.exec(line)?.[1];
      if (url) resolve(url);
    });
  });
}

/** In the page: the time of the frame that shows `word`, if the page holds it. */
function timeOfDrawing(word) {
  if (!document.querySelector('article')?.textContent.includes(word)) return false;
  return new Promise((resolve) => requestAnimationFrame(() => resolve(Date.now())));
}

async function editRow(page, url, root, chapter) {
  const path = join(root, 'content', `${chapter}.md`);
  await page.goto(`${url}${chapter}/`, { waitUntil: 'networkidle', timeout: 120_000 });
  const times = [];
  for (let round = 0; round < EDITS; round++) {
    const saved = Date.now();
    const word = editProof(path, round);
    const shown = await page.waitForFunction(timeOfDrawing, word, { timeout: 120_000 });
    times.push(((await shown.jsonValue()) - saved) / 1000);
    if (await page.locator('.draft-fault').count()) throw new Error(`the edit broke ${chapter}`);
    await delay(1000);
  }
  return { chapter, path, times };
}

async function devRows() {
  const root = join(scratch, 'sylow');
  cpSync(join(packageRoot, 'content', 'sylow'), join(root, 'content', 'sylow'), {
    recursive: true,
  });
  const command = [join(packageRoot, 'bin', 'holbook.js'), 'dev', '--port', '0', ...cache];
  const server = spawn(process.execPath, command, { cwd: root, stdio: ['ignore', 'pipe', 2] });
  const ended = once(server, 'exit');
  const results = [];
  let browser;
  try {
    const url = await addressOf(server);
    const executablePath = process.env.HOLBOOK_CHROMIUM ?? '/usr/bin/chromium';
    browser = await chromium.launch({ executablePath });
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    for (const chapter of CHAPTERS) results.push(await editRow(page, url, root, chapter));
  } finally {
    await browser?.close();
    server.kill();
    await ended;
  }
  return results.map(({ chapter, path, times }) => {
    editProof(path, EDITS);
    const peer = runCommand(['check', path, ...cache], { cwd: root }).seconds;
    return row(`an edit to ${chapter}, on the screen`, 1, times, peer);
  });
}

try {
  const wanted = (part) => (process.argv[2] ?? part) === part;
  const rows = [...(wanted('build') ? buildRows() : []), ...(wanted('dev') ? await devRows() : [])];
  printTable(
    `What an author waits for, in seconds, at a load average of ${loadavg()[0].toFixed(1)}`,
    ['what', 'target', 'median', 'slowest', 'median / check'],
    rows,
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
