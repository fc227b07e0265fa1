// The JSON in which tabs are saved, to a file and in the browser.
import { withTab, type Kept, type Tab } from './tabs.ts';

const FORMAT = 'holbook-search-tabs';
const VERSION = 1;

export class BadTabFile extends Error {}

export function writeTabs(tabs: readonly Tab[]): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, tabs }, null, 2)}\n`;
}

function textAt(value: unknown, place: string): string {
  if (typeof value === 'string' && value.trim() !== '') return value;
  throw new BadTabFile(`${place} must be a string that is not empty`);
}

function listAt<T>(value: unknown, place: string, read: (item: unknown, place: string) => T): T[] {
  if (!Array.isArray(value)) throw new BadTabFile(`${place} must be a list`);
  return value.map((item, index) => read(item, `${place}[${index}]`));
}

function theoremAt(value: unknown, place: string): Kept {
  const { name, statement } = Object(value);
  return {
    name: textAt(name, `${place}.name`),
    statement: textAt(statement, `${place}.statement`),
  };
}

function tabAt(value: unknown, place: string): Tab {
  const { name, theorems } = Object(value);
  return {
    name: textAt(name, `${place}.name`),
    theorems: listAt(theorems, `${place}.theorems`, theoremAt),
  };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new BadTabFile(`it is not JSON: ${(error as SyntaxError).message}`);
  }
}

/** All of the tabs, or else a `BadTabFile` that says where the text is wrong. */
export function readTabs(text: string): readonly Tab[] {
  const { format, version, tabs } = Object(parseJson(text));
  if (format !== FORMAT) throw new BadTabFile('it is not a file of search tabs');
  if (version !== VERSION)
    throw new BadTabFile(`its version is ${JSON.stringify(version)}, and only ${VERSION} is known`);
  return listAt(tabs, 'tabs', tabAt).reduce(withTab, []);
}
