import { assumeEqual, type Is } from "../kind/evidence.js";
import { idOf, type Keyed } from "./keyed.js";

/**
 * Compares two keys. If they are the same key, it gives evidence that their value types are the same; otherwise
 * `undefined`.
 *
 * @example
 * const port = key<number>("port");
 * const bumped = MapK.of([port, 80]).mapValues((value, own) => {
 *   const isPort = sameKey(own, port);
 *   return isPort ? isPort.flip().coerce(isPort.coerce(value) + 1) : value;
 * });
 * bumped.get(port); // => 81
 */
export function sameKey<A, B>(left: Keyed<A>, right: Keyed<B>): Is<A, B> | undefined {
  // `idOf` throws for an object that only looks like a key, which could be typed as a key of two types.
  return idOf(left) === idOf(right) && Object.is(left, right) ? assumeEqual() : undefined;
}
