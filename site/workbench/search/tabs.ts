// Named tabs of results that a reader has kept. Each change gives a new list.
export interface Kept {
  readonly name: string;
  readonly statement: string;
}

export interface Tab {
  readonly name: string;
  readonly theorems: readonly Kept[];
}

/** Two scripts may give one name to different theorems. */
const keyOf = ({ name, statement }: Kept): string => JSON.stringify([name, statement]);

export const holds = (tab: Tab, theorem: Kept): boolean =>
  tab.theorems.some(
    ({ name, statement }) => name === theorem.name && statement === theorem.statement,
  );

/** Adds the theorems that the tab of that name lacks, and the tab itself if there is none. */
export function withTab(tabs: readonly Tab[], { name, theorems }: Tab): readonly Tab[] {
  const old = tabs.find((tab) => tab.name === name);
  const all = [...(old?.theorems ?? []), ...theorems];
  const distinct = new Map(
    all.map((kept) => [keyOf(kept), { name: kept.name, statement: kept.statement }]),
  );
  const joined = { name, theorems: [...distinct.values()] };
  return old ? tabs.map((tab) => (tab === old ? joined : tab)) : [...tabs, joined];
}

export function withoutTab(tabs: readonly Tab[], name: string): readonly Tab[] {
  return tabs.filter((tab) => tab.name !== name);
}

export function renamed(tabs: readonly Tab[], from: string, to: string): readonly Tab[] {
  return tabs.map((tab) => (tab.name === from ? { ...tab, name: to } : tab));
}

export function withoutTheorem(tabs: readonly Tab[], name: string, theorem: Kept): readonly Tab[] {
  const isOther = (kept: Kept): boolean => keyOf(kept) !== keyOf(theorem);
  return tabs.map((tab) =>
    tab.name === name ? { name, theorems: tab.theorems.filter(isOther) } : tab,
  );
}
