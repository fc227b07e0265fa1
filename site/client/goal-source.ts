import type { StateRecord } from '../../src/checker/record.ts';
import { unpackStates, type GoalFile } from '../../src/plugins/script/goal-file.ts';

const requests = new Map<string, Promise<StateRecord[]>>();

/** The states of one proof. A request that failed is made again the next time. */
export function loadStates(url: string): Promise<StateRecord[]> {
  let request = requests.get(url);
  if (!request) {
    request = fetchStates(url);
    requests.set(url, request);
    request.catch(() => requests.delete(url));
  }
  return request;
}

async function fetchStates(url: string): Promise<StateRecord[]> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return unpackStates((await response.json()) as GoalFile);
}
