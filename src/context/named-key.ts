import { LabelledKey, type Key } from "../map/key.js";
import { requireString } from "../support/arguments.js";

/** A key whose name is in its type, so that a `Context` can track it. It is a key for any `MapK` too. */
export interface NamedKey<in out Name extends string, in out A> extends Key<A> {
  readonly label: Name;
  readonly "~named": true;
}

/** Any named key. Cast boundary, by `any`: both parameters are invariant, so no other type admits every key. */
export type AnyNamedKey = NamedKey<any, any>;

/**
 * What `namedKey(name)` returns. Call `of<A>()` to make the key.
 *
 * @inferred
 */
export interface NamedKeyBuilder<Name extends string> {
  /** Makes the key, for values of type `A`. */
  of<A>(): NamedKey<Name, A>;
}

/**
 * Makes a key for a `Context`. Keep names unique: the checker cannot tell apart two keys of one name and type,
 * and reading one where the context holds the other throws a `MissingKeyError`.
 *
 * @example
 * const user = namedKey("user").of<string>();
 * Context.empty().set(user, "Ada").get(user); // => 'Ada'
 */
export function namedKey<const Name extends string>(name: Name): NamedKeyBuilder<Name>;
// Cast boundary, by overload: the key's label is `name`, and its other fields are phantoms.
export function namedKey(name: string): unknown {
  requireString("name", name);
  return { of: () => new LabelledKey(name) };
}
