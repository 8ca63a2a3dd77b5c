import { hasInstance } from "../support/error-class.js";
import { toText } from "../support/print.js";

/**
 * Thrown by a write to an `ObservableMapK` whose listeners keep answering changes with further changes.
 *
 * @example
 * const count = key<number>("count");
 * const store = ObservableMapK.empty();
 * store.subscribe(count, (change) => store.set(count, (change.value ?? 0) + 1));
 * store.set(count, 0); // throws ListenerLoopError: A listener keeps rewriting key 'count': stopped at the limit of 10000 repeats
 */
export class ListenerLoopError extends Error {
  /** @internal */
  static readonly "~error" = "ListenerLoopError";
  /** @internal */
  static override get [Symbol.hasInstance](): typeof hasInstance {
    return hasInstance;
  }
  override readonly name = "ListenerLoopError";
  /** The key of the first write that was refused. */
  readonly key: unknown;
  /** How many repeated writes listeners may make. */
  readonly limit: number;

  constructor(key: unknown, limit: number) {
    super(`A listener keeps rewriting key '${toText(key)}': stopped at the limit of ${limit} repeats`);
    this.key = key;
    this.limit = limit;
  }
}
