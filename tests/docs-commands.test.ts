// The manual's commands, against the real `--help` and package.json. tests/reference/docs.test.ts runs them.
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { holbook } from './support/command.ts';
import {
  commandsIn,
  examplesOf,
  holbookArguments,
  isSetup,
  projectScript,
  readText,
  SPANS,
} from './support/manual.ts';

const help = async (...args) => (await holbook([...args, '--help'])).stdout;
const COMMANDS = [...(await help()).matchAll(/^ {2}(?!help)([a-z]+) /gm)].map(([, name]) => name);

/** A command's operands, and for each option its spellings and whether it takes a value. */
async function usageOf(name) {
  const text = await help(name);
  const lines = text.matchAll(/^ {2}(?!-h,)((?:-\w, )?--[\w-]+)( <)?/gm);
  return {
    operands: /\[options\] ?(.*)/
      .exec(text)[1]
      .replace(/\w+/g, 'X')
      .replace(/[<>]/g, '')
      .replace('...', '…'),
    options: [...lines].map(([, flags, value]) => ({ flags: flags.split(', '), valued: !!value })),
  };
}
const USAGE = Object.fromEntries(
  await Promise.all(COMMANDS.map(async (name) => [name, await usageOf(name)])),
);
const optionOf = (name, flag) => USAGE[name].options.find(({ flags }) => flags.includes(flag));

const synopses = examplesOf('synopsis').flatMap(([place, { path, text }]) =>
  text
    .split(/\n(?=holbook)/)
    .map((synopsis) => ({ place, path, synopsis, name: synopsis.split(' ')[1] })),
);

test('each command has a synopsis', () => {
  expect([...new Set(synopses.map(({ name }) => name))].sort()).toEqual([...COMMANDS].sort());
});

test.each(synopses)('the synopsis of $name at $place agrees with --help', ({ name, synopsis }) => {
  const OPTION = /(?<=[ [(])(--?[\w-]+)( [\w/][\w/|]*)?/g;
  for (const [, flag, value] of synopsis.matchAll(OPTION))
    expect(optionOf(name, flag)?.valued, flag).toBe(value !== undefined);
  const operands = synopsis
    .split(/\s+[[(]?-/)[0]
    .split(' ')
    .slice(2)
    .join(' ');
  expect(operands.replace(/\w+/g, 'X')).toBe(USAGE[name].operands);
});

test.each(COMMANDS)('each option of %s is named on a page that has its synopsis', (command) => {
  const pages = synopses.filter(({ name }) => name === command).map(({ path }) => readText(path));
  const named = pages.join('').match(/(?<![\w-])--?[a-zA-Z][\w-]*/g);
  const unnamed = USAGE[command].options.filter(
    ({ flags }) => !flags.some((flag) => named.includes(flag)),
  );
  expect(unnamed).toEqual([]);
});

const commands = [...examplesOf('shell').map(([, example]) => example), ...SPANS].flatMap(
  ({ place, text }) => commandsIn(text).map(({ words }) => ({ place, words })),
);

test.each(examplesOf('shell'))('each command at %s is one that a test knows', (_, { text }) => {
  const isKnown = (words) =>
    [undefined, 'cd', 'mkdir', 'hol-light'].includes(words[0]) ||
    [holbookArguments, projectScript, isSetup].some((recognise) => recognise(words));
  expect(commandsIn(text).filter(({ words }) => !isKnown(words))).toEqual([]);
});

test('commands, in fences and in prose, use only options that exist', () => {
  const calls = commands.filter(({ words }) => holbookArguments(words));
  const wrong = calls.filter(({ words }) => {
    const [name, ...rest] = holbookArguments(words);
    if (!USAGE[name]) return !['--help', '--version'].includes(name);
    return rest.some(
      (word) => /^--?[a-zA-Z]/.test(word) && word !== '--help' && !optionOf(name, word),
    );
  });
  expect(calls).not.toEqual([]);
  expect(wrong).toEqual([]);
});

test("the contributors' commands name scripts that exist", () => {
  const { scripts } = JSON.parse(readText('package.json'));
  const calls = commands.map(({ place, words }) => ({ place, ...projectScript(words) }));
  expect(calls.filter(({ script }) => script)).not.toEqual([]);
  expect(calls.filter(({ script }) => script && !scripts[script])).toEqual([]);
  expect(calls.filter(({ file }) => file && !existsSync(file))).toEqual([]);
});
