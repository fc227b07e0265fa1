import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ProgressDisplay } from '../../src/cli/progress.ts';

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubEnv('TERM', 'xterm');
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

function writtenDuring(ms, isTTY) {
  const written = [];
  const display = new ProgressDisplay({ isTTY, columns: 80, write: (text) => written.push(text) });
  display.update({ path: 'a.md', id: 'a.md', theorem: 'gauss', fraction: 0.5 });
  vi.advanceTimersByTime(ms);
  display.stop();
  return written;
}

test('quick work shows nothing', () => {
  expect([...writtenDuring(300, true), ...writtenDuring(1500, false)]).toEqual([]);
});

test('a log gets a line now and then', () => {
  expect(writtenDuring(8000, false)).toEqual([
    '[2 s] checking a.md 50% gauss\n',
    '[7 s] checking a.md 50% gauss\n',
  ]);
});

test('a terminal gets one line, which is erased at the end', () => {
  const written = writtenDuring(1000, true);
  expect(written.at(-2)).toBe('\r\x1b[K[1 s] checking a.md 50% gauss');
  expect(written.at(-1)).toBe('\r\x1b[K');
});

test('a long sentence says what it is doing, even on a narrow terminal', () => {
  const lineOn = (stream) => {
    const written = [];
    const display = new ProgressDisplay({ ...stream, write: (text) => written.push(text) });
    const activity = { name: 'replaying', fraction: 0.257 };
    display.update({ path: 'a.md', id: 'a.md', theorem: 'gauss', fraction: 0.5, activity });
    vi.advanceTimersByTime(2000);
    display.stop();
    return written[0];
  };
  expect(lineOn({ isTTY: false })).toBe('[2 s] checking a.md 50% gauss: replaying 25%\n');
  expect(lineOn({ isTTY: true, columns: 35 })).toBe('\r\x1b[K[0 s] checking a.md: replaying 25%');
});
