import type { Link } from "./link.js";
import type { IdK } from "../kind/combinators.js";
import type { Kind } from "../kind/kind.js";
import { type KeyK } from "./key.js";
import { isKey, type Sought } from "./keyed.js";
import { ReadonlyMapK, requireMap } from "./readonly-map-k.js";

/**
 * A view that reads through layers: the first that holds a key answers. It follows a layer that changes.
 *
 * @example
 * const port = key<number>("port");
 * const settings = ChainedMapK.of(MapK.empty(), MapK.of([port, 80]));
 * [settings.get(port), settings.layerOf(port)]; // => [ 80, 1 ]
 */
export class ChainedMapK<in out K extends Kind = KeyK, in out V extends Kind = IdK> extends ReadonlyMapK<K, V> {
  readonly layers: readonly ReadonlyMapK<K, V>[];

  private constructor(layers: readonly ReadonlyMapK<K, V>[]) {
    super();
    this.layers = Object.freeze(layers);
  }

  static of<K extends Kind = KeyK, V extends Kind = IdK>(...layers: ReadonlyMapK<K, V>[]): ChainedMapK<K, V> {
    layers.forEach((layer, at) => requireMap(`layers[${at}]`, layer));
    return new ChainedMapK(layers);
  }

  get [Symbol.toStringTag](): string {
    return "ChainedMapK";
  }

  /** Counts each key once, and so takes a walk. */
  get size(): number {
    return this.leaves().length;
  }

  /** The position of the layer that answers for a key. */
  layerOf(key: Sought<K>): number | undefined {
    const position = this.layers.findIndex((layer) => layer.has(key));
    return position < 0 ? undefined : position;
  }

  /** @internal */
  lookUp(key: unknown): Link<K, V> | undefined {
    for (const layer of this.#sources()) {
      const link = layer.lookUp(key);
      if (link !== undefined) return link;
    }
    return undefined;
  }

  /** @internal Each layer's entries in turn, without those that an earlier layer hides. */
  leaves(): readonly Link<K, V>[] {
    const seen = new Set<unknown>();
    // The keys of a `HashMap` may be equal without being the same, so for those the layers are asked.
    const shows = (link: Link<K, V>): boolean =>
      !seen.has(link.key) && (isKey(link.key) || this.lookUp(link.key) === link);
    return [...this.#sources()].flatMap((layer) => layer.leaves().filter((link) => shows(link) && seen.add(link.key)));
  }

  /** The maps that hold the entries, in order. A loop opens the chains among the layers, so they may nest deeply. */
  *#sources(): Generator<ReadonlyMapK<K, V>> {
    const pending: ReadonlyMapK<K, V>[] = [this];
    for (let map = pending.pop(); map !== undefined; map = pending.pop()) {
      if (!(map instanceof ChainedMapK)) yield map;
      else for (let at = map.layers.length - 1; at >= 0; at--) pending.push(map.layers[at]!);
    }
  }
}
