// A term net: finds the few patterns that might match a term, the most specific first.
import type { Term, Variable } from '../../kernel/index.ts';

const LAMBDA = {};

/** A head and its number of arguments. Null stands for any term. */
type Label = { readonly head: object; readonly arity: number } | null;

/** A pattern's labels in prefix order. Compute it once, and enter it in any number of nets. */
export type NetKey = readonly Label[];

export interface NetEntry {
  readonly key: NetKey;
  /** Among entries with one key, lower comes first, and then earlier. */
  readonly priority: number;
}

export interface Net<T extends NetEntry> {
  /** The call of `extendNet` that made this node, and so may still change it. */
  readonly owner: object | null;
  readonly edges: { readonly head: object; readonly arity: number; readonly child: Net<T> }[];
  wildcard: Net<T> | null;
  entries: readonly T[];
}

export const emptyNet: Net<never> = { owner: null, edges: [], wildcard: null, entries: [] };

export function netKey(
  pattern: Term,
  fixed: readonly Variable[] = [],
  labels: Label[] = [],
): NetKey {
  let head = pattern;
  let arity = 0;
  for (; head.kind === 'app'; head = head.fn) arity++;
  if (head.kind === 'var' && !fixed.includes(head)) {
    labels.push(null);
    return labels;
  }
  labels.push({ head: labelOf(head), arity });
  if (head.kind === 'abs') {
    const { bound, body } = head;
    netKey(
      body,
      fixed.filter((free) => free !== bound),
      labels,
    );
  }
  addArguments(pattern, fixed, labels);
  return labels;
}

function addArguments(spine: Term, fixed: readonly Variable[], labels: Label[]): void {
  if (spine.kind !== 'app') return;
  addArguments(spine.fn, fixed, labels);
  netKey(spine.arg, fixed, labels);
}

function labelOf(head: Term): object {
  return head.kind === 'const' ? head.constant : head.kind === 'abs' ? LAMBDA : head;
}

/** A net with these entries too. The old one is unchanged, and shares what it can. */
export function extendNet<T extends NetEntry>(net: Net<T>, entries: Iterable<T>): Net<T> {
  const owner = {};
  const owned = (node: Net<T>): Net<T> =>
    node.owner === owner
      ? node
      : { owner, edges: node.edges.slice(), wildcard: node.wildcard, entries: node.entries };

  for (const entry of entries) {
    let node = (net = owned(net));
    for (const label of entry.key) {
      if (!label) {
        node = node.wildcard = owned(node.wildcard ?? emptyNet);
        continue;
      }
      const { edges } = node;
      let at = 0;
      while (
        at < edges.length &&
        (edges[at].head !== label.head || edges[at].arity !== label.arity)
      )
        at++;
      node = owned(at < edges.length ? edges[at].child : emptyNet);
      edges[at] = { head: label.head, arity: label.arity, child: node };
    }
    const later = node.entries.findIndex((other) => other.priority > entry.priority);
    node.entries = node.entries.toSpliced(later < 0 ? node.entries.length : later, 0, entry);
  }
  return net;
}

/** The subterms still to be read. */
interface Pending {
  readonly term: Term;
  readonly rest: Pending | null;
}

const NONE: readonly never[] = [];

function follow<T extends NetEntry>(node: Net<T>, term: Term, rest: Pending | null): readonly T[] {
  let specific: readonly T[] = NONE;
  const { edges, wildcard } = node;
  if (edges.length > 0) {
    let head = term;
    let arity = 0;
    for (; head.kind === 'app'; head = head.fn) arity++;
    const label = labelOf(head);
    for (let i = 0; i < edges.length; i++) {
      if (edges[i].head !== label || edges[i].arity !== arity) continue;
      let pending = rest;
      for (let spine = term; spine.kind === 'app'; spine = spine.fn)
        pending = { term: spine.arg, rest: pending };
      if (head.kind === 'abs') pending = { term: head.body, rest: pending };
      specific = pending
        ? follow(edges[i].child, pending.term, pending.rest)
        : edges[i].child.entries;
      break;
    }
  }
  if (!wildcard) return specific;
  const general = rest ? follow(wildcard, rest.term, rest.rest) : wildcard.entries;
  return specific.length === 0
    ? general
    : general.length === 0
      ? specific
      : [...specific, ...general];
}

export function lookUp<T extends NetEntry>(net: Net<T>, term: Term): readonly T[] {
  return follow(net, term, null);
}
