import { LabelledKey, type Key } from "../map/key.js";
import { requireString } from "../support/arguments.js";

/** A key whose name is in its type, so that a `Context` can track it. It is a key for any `MapK` too. */
export interface NamedKey<in out Name extends string, in out A> extends Key<A> {
  readonly label: Name;
  readonly "~named": true;
}

export type AnyNamedKey = NamedKey<any, any>;

/** A key that has its name, and waits for its type. */
export interface NamedKeyBuilder<Name extends string> {
  of<A>(): NamedKey<Name, A>;
}

/**
 * Keep names unique: the checker tells these keys apart by name and type. Where it confuses two, a read throws.
 *
 * @example
 * const user = namedKey("user").of<string>();
 * Context.empty().set(user, "Ada").get(user); // => 'Ada'
 */
export function namedKey<const Name extends string>(name: Name): NamedKeyBuilder<Name>;
export function namedKey(name: string): unknown {
  requireString("name", name);
  return { of: () => new LabelledKey(name) };
}
