// What changed between two maps, as a list that can be applied and inverted.
import type { IdK } from "../kind/combinators.js";
import type { ExactKind, Kind, Probe } from "../kind/kind.js";
import type { Wildcard } from "../kind/wildcard.js";
import { requireFunction, requireIterable, wrongArgument } from "../support/arguments.js";
import { changeBetween, type ChangeFields, type KeyChange } from "./change.js";
import type { KeyK } from "./key.js";
import { isKey } from "./keyed.js";
import type { Link } from "./link.js";
import { requireMap, type ReadonlyMapK } from "./readonly-map-k.js";
import type { Compare, InferredAfresh } from "./signatures.js";
import { everyUnshared } from "./trie.js";
import type { WritableMapK } from "./writable-map-k.js";

/**
 * A brand for `DiffChange`. It is a class's getter because the type of a spread drops those, so that
 * `{ ...change, value: "other" }` is no `DiffChange`.
 */
declare class MadeByDiff<K extends Kind, V extends Kind> {
  get "~change"(): () => [ExactKind<K>, ExactKind<V>];
}

/**
 * One change of a diff: its `type`, its `key`, the `previous` value and the new `value`. The values read as `unknown`;
 * `openChange` gives them the type of the key.
 */
export type DiffChange<K extends Kind = KeyK, V extends Kind = IdK> = MadeByDiff<K, V> &
  ChangeFields<Wildcard<K>, Wildcard<V>>;

/** Freezes a change and hides its type `A`. */
function hide<K extends Kind, V extends Kind>(change: KeyChange<Probe, K, V>): DiffChange<K, V> {
  // Cast boundary: only this function makes a `DiffChange`, and it takes the key and the values at one type.
  return Object.freeze(change) as unknown as DiffChange<K, V>;
}

/** Undoes `hide`, with `Probe` in place of the hidden type. Throws for what is no change. */
function reveal<K extends Kind, V extends Kind>(name: string, change: unknown): KeyChange<Probe, K, V> {
  const type = typeof change === "object" && change !== null && "key" in change && "type" in change && change.type;
  if (type !== "add" && type !== "update" && type !== "delete") {
    throw wrongArgument(name, "a change, as mapKDiff makes", change);
  }
  // Cast boundary: every signature here takes only changes whose key and values have one type.
  return change as KeyChange<Probe, K, V>;
}

function revealAll<K extends Kind, V extends Kind>(changes: Iterable<unknown>): KeyChange<Probe, K, V>[] {
  requireIterable("changes", changes);
  return Array.from(changes, (change, at) => reveal<K, V>(`changes[${at}]`, change));
}

/** The entries of `map` in their order, without those in the nodes that it shares with `other`. */
function unshared<K extends Kind, V extends Kind>(
  map: ReadonlyMapK<K, V>,
  other: ReadonlyMapK<K, V>,
): readonly Link<K, V>[] {
  const [root, otherRoot] = [map.trieRoot?.(), other.trieRoot?.()];
  if (root === undefined || otherRoot === undefined) return map.leaves();
  const links: Link<K, V>[] = [];
  everyUnshared(root, otherRoot, (link) => links.push(link) > 0);
  return links.length === map.size ? map.leaves() : links.sort((a, b) => a.rank - b.rank);
}

/**
 * The changes that turn `before` into `after`: updates and deletions in the order of `before`, then additions in the
 * order of `after`. For two versions of one map, the time depends on the number of changes, not on the size.
 *
 * Values are compared by `Object.is`. Pass `equals` to treat more of them as unchanged.
 *
 * @example
 * const [port, host] = [key<number>("port"), key<string>("host")];
 * const changes = mapKDiff(MapK.of([port, 80]), MapK.of([port, 443], [host, "a"]));
 * changes.map((change) => `${change.type} ${change.key.label}`); // => [ 'update port', 'add host' ]
 */
export function mapKDiff<K extends Kind, V extends Kind, Fresh>(
  before: ReadonlyMapK<K, V>,
  after: ReadonlyMapK<K, V>,
  equals: InferredAfresh<Compare<K, V, V>, Fresh> = Object.is,
): DiffChange<K, V>[] {
  requireMap("before", before);
  requireMap("after", after);
  requireFunction("equals", equals);
  const changes: DiffChange<K, V>[] = [];
  for (const link of unshared(before, after)) {
    const change = changeBetween<K, V>(link, after.lookUp(link.key));
    if (change?.type === "update" && equals<Probe>(change.previous, change.value, change.key)) continue;
    if (change !== undefined) changes.push(hide<K, V>(change));
  }
  for (const { key, value } of unshared(after, before)) {
    if (before.lookUp(key) === undefined) changes.push(hide<K, V>({ type: "add", key, value, previous: undefined }));
  }
  return changes;
}

/** The methods by which `mapKPatch` knows each sort of map, also one from another copy of the package. */
interface Patchable {
  write(key: unknown, value: unknown): Patchable;
  delete(key: unknown): Patchable | boolean;
  /** A `delete` that takes nothing else with the key. A diff lists each such change by itself. */
  erase?(key: unknown): Patchable;
  edit?(change: (draft: Patchable) => unknown): Patchable;
  batch?(change: () => Patchable): Patchable;
}

/**
 * Applies changes in order, whatever the map holds under their keys. An immutable map returns its next version.
 * A mutable one is changed in place and returned; for an `ObservableMapK`, that is one batch.
 *
 * @example
 * const port = key<number>("port");
 * const [before, after] = [MapK.of([port, 80]), MapK.of([port, 443])];
 * mapKPatch(before, mapKDiff(before, after)); // => MapK(port -> 443)
 */
export function mapKPatch<Target, K extends Kind, V extends Kind, A = never>(
  map: Target & WritableMapK<K, V>,
  changes: Iterable<NoInfer<DiffChange<K, V>> | KeyChange<A, K, V>>,
): Target {
  requireMap("map", map);
  if (typeof map.write !== "function") throw wrongArgument("map", "a map that can be written", map);
  const checked = revealAll<K, V>(changes);
  // A look-up throws for what is not a key, before anything is written.
  for (const { key } of checked) map.lookUp(key);
  const apply = (start: Patchable): Patchable =>
    checked.reduce((current, { type, key, value }) => {
      const next = type === "delete" ? (current.erase?.(key) ?? current.delete(key)) : current.write(key, value);
      return typeof next === "boolean" ? current : next;
    }, start);
  // Cast boundary: each writable map has `delete`.
  const target = map as unknown as Patchable;
  // Cast boundary: a map's writes return a map of its own class.
  return (target.edit?.(apply) ?? target.batch?.(() => apply(target)) ?? apply(target)) as Target;
}

const OPPOSITE = { add: "delete", update: "update", delete: "add" } as const;

/**
 * The changes that undo these. It also takes several diffs joined end to end.
 *
 * @example
 * const port = key<number>("port");
 * const [before, after] = [MapK.of([port, 80]), MapK.of([port, 443])];
 * mapKPatch(after, mapKInvert(mapKDiff(before, after))); // => MapK(port -> 80)
 */
export function mapKInvert<K extends Kind = KeyK, V extends Kind = IdK>(
  changes: Iterable<DiffChange<K, V>>,
): DiffChange<K, V>[] {
  // Changes to one key must be undone last first, but deleted keys should come back in their order. So the list is cut
  // into runs in which no key repeats, and only the order of the runs is reversed. Two keys of a `HashMap` may be equal
  // without being `===`, so each of its changes is a run.
  const runs: DiffChange<K, V>[][] = [[]];
  const inRun = new Set<unknown>();
  for (const { type, key, value, previous } of revealAll<K, V>(changes)) {
    if (inRun.has(key) || !isKey(key)) {
      runs.push([]);
      inRun.clear();
    }
    inRun.add(key);
    const inverse = { type: OPPOSITE[type], key, value: previous, previous: value };
    runs.at(-1)!.push(hide<K, V>(reveal<K, V>("change", inverse)));
  }
  return runs.reverse().flat();
}

/**
 * Calls `use` with a change whose key and values share a type `A`, so that a value can be stored under that key.
 *
 * @example
 * const [change] = mapKDiff(MapK.empty(), MapK.of([key<number>("port"), 80]));
 * openChange(change!, (own) => own.type === "add" && MapK.of([own.key, own.value])); // => MapK(port -> 80)
 */
export function openChange<K extends Kind, V extends Kind, R>(
  change: DiffChange<K, V>,
  use: <A>(change: KeyChange<A, K, V>) => R,
): R {
  requireFunction("use", use);
  return use<Probe>(reveal<K, V>("change", change));
}
