/** One field of a value that may be anything: `fieldOf(undefined, "tag")` is `undefined`. */
export function fieldOf(value: unknown, name: PropertyKey): unknown {
  return Object(value)[name];
}
