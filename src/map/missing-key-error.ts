import { hasInstance } from "../support/error-class.js";
import { toText } from "../support/print.js";
import { isKey } from "./keyed.js";

/**
 * Thrown by a read that needs a value, where the map does not hold the key.
 *
 * @example
 * MapK.empty().getOrThrow(key<number>("port")); // throws MissingKeyError: No value for key 'port'
 */
export class MissingKeyError extends Error {
  /** @internal */
  static readonly "~error" = "MissingKeyError";
  /** @internal */
  static override get [Symbol.hasInstance](): typeof hasInstance {
    return hasInstance;
  }
  override readonly name = "MissingKeyError";
  /** The key that was read, so that a handler can compare it with its own. */
  readonly key: unknown;

  /** `held` are the keys that the map does hold, which may explain the miss. */
  constructor(key: unknown, held: Iterable<unknown> = []) {
    const label = toText(key);
    const twin = isKey(key) && "label" in key && Array.from(held, toText).includes(label);
    const hint = twin ? ", but the map holds another key with this label. Was its module loaded twice?" : "";
    super(`No value for key '${label}'${hint}`);
    this.key = key;
  }
}
