/**
 * Holds a map's bookkeeping where deep equality cannot see it, so that maps with equal entries compare as equal.
 *
 * A `#private` field on the map itself would do that too, but it fails behind a proxy, and the types that Vue and
 * Immer derive from the map would lack it.
 */
export class Opaque<A> {
  #value: A;

  constructor(value: A) {
    this.#value = value;
  }

  get value(): A {
    return this.#value;
  }

  set value(value: A) {
    this.#value = value;
  }
}
