import type { Link } from "./link.js";
import type { IdK } from "../kind/combinators.js";
import type { Kind } from "../kind/kind.js";
import { merged, merges } from "./key-hooks.js";
import { type KeyK } from "./key.js";
import { isKey, type SoughtKey } from "./keyed.js";
import { ReadonlyMapK, requireMap } from "./readonly-map-k.js";

/**
 * A read-only view of several maps, its layers. A read gives the value in the first layer that holds the key, and sees
 * later writes to a mutable layer.
 *
 * @example
 * const port = key<number>("port");
 * const settings = ChainedMapK.of(MapK.empty(), MapK.of([port, 80]));
 * [settings.get(port), settings.layerOf(port)]; // => [ 80, 1 ]
 */
export class ChainedMapK<in out K extends Kind = KeyK, in out V extends Kind = IdK> extends ReadonlyMapK<K, V> {
  /** The maps that it reads, in the order that it asks them. */
  readonly layers: readonly ReadonlyMapK<K, V>[];

  private constructor(layers: readonly ReadonlyMapK<K, V>[]) {
    super();
    this.layers = Object.freeze(layers);
  }

  /** A view of these maps. Where several hold a key, the first one's value is read. */
  static of<K extends Kind = KeyK, V extends Kind = IdK>(...layers: ReadonlyMapK<K, V>[]): ChainedMapK<K, V> {
    layers.forEach((layer, at) => requireMap(`layers[${at}]`, layer));
    return new ChainedMapK(layers);
  }

  get [Symbol.toStringTag](): string {
    return "ChainedMapK";
  }

  /** The number of distinct keys. Counting them walks every layer. */
  get size(): number {
    return this.leaves().length;
  }

  /** The index of the first layer that holds the key, or `undefined` where none does. */
  layerOf(key: SoughtKey<K>): number | undefined {
    const position = this.layers.findIndex((layer) => layer.has(key));
    return position < 0 ? undefined : position;
  }

  /** @internal */
  lookUp(key: unknown): Link<K, V> | undefined {
    let found: Link<K, V> | undefined;
    for (const layer of sourcesOf(this)) {
      const link = layer.lookUp(key);
      if (link === undefined) continue;
      if (!merges(key)) return link;
      found = found ? found.with(merged(key, found.value, link.value)) : link;
    }
    return found;
  }

  /** @internal Each layer's entries in turn, without those that an earlier layer hides. */
  leaves(): readonly Link<K, V>[] {
    const seen = new Set<unknown>();
    // Two keys of a `HashMap` may be equal without being `===`, so for those a look-up tells which entry shows.
    const shows = (link: Link<K, V>): boolean =>
      !seen.has(link.key) && (isKey(link.key) || this.lookUp(link.key) === link);
    return [...sourcesOf(this)]
      .flatMap((layer) => layer.leaves().filter((link) => shows(link) && seen.add(link.key)))
      .map((link) => (merges(link.key) ? this.lookUp(link.key)! : link));
  }
}

function isChain<K extends Kind, V extends Kind>(map: ReadonlyMapK<K, V>): map is ChainedMapK<K, V> {
  return map[Symbol.toStringTag] === "ChainedMapK";
}

/**
 * The layers of a chain in order, with each nested chain replaced by its own layers. It uses a loop, so chains may nest
 * to any depth, and it expands a chain that occurs several times only once.
 */
function* sourcesOf<K extends Kind, V extends Kind>(chain: ChainedMapK<K, V>): Generator<ReadonlyMapK<K, V>> {
  const pending = [...chain.layers].reverse();
  let opened: Set<unknown> | undefined;
  for (let map = pending.pop(); map !== undefined; map = pending.pop()) {
    if (!isChain(map)) yield map;
    else if (!opened?.has(map)) {
      (opened ??= new Set()).add(map);
      for (let at = map.layers.length - 1; at >= 0; at--) pending.push(map.layers[at]!);
    }
  }
}
