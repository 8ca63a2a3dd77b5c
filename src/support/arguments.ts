/** The error for a wrong argument. It names the argument and the sort of value, never the value. */
export function wrongArgument(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`Argument '${name}' must be ${expected}, not ${sortOf(value)}`);
}

/** The error for a setting that is out of range. A number that sets a limit is no stored value, so it is shown. */
export function outOfRange(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(
    `Argument '${name}' must be ${expected}, not ${typeof value === "number" ? value : sortOf(value)}`,
  );
}

/** "string", "null", "Map", "Array": what a value is, without what it holds. */
export function sortOf(value: unknown): string {
  if (value === null) return "null";
  if (typeof value !== "object") return typeof value;
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  return tag === "Object" ? "object" : tag;
}

export function requireFunction(name: string, value: unknown): void {
  if (typeof value !== "function") throw wrongArgument(name, "a function", value);
}

export function requireString(name: string, value: unknown): void {
  if (typeof value !== "string") throw wrongArgument(name, "a string", value);
}

/** Refuses arrays and native `Map`s too, whose contents are not their fields. */
export function requireRecord(name: string, value: unknown): void {
  if (typeof value !== "object" || value === null || Symbol.iterator in value) {
    throw wrongArgument(name, "an object of named fields", value);
  }
}

export function requireIterable(name: string, value: unknown): void {
  if (typeof value !== "object" || value === null || !(Symbol.iterator in value)) {
    throw wrongArgument(name, "iterable", value);
  }
}

export function requirePair(name: string, value: unknown): void {
  if (!Array.isArray(value) || value.length !== 2) throw wrongArgument(name, "a pair", value);
}

/** Takes a callback's result. What an async one does after its first `await` would come too late. */
export function requireSync(name: string, result: unknown): void {
  if (sortOf(result) === "Promise") throw wrongArgument(name, "synchronous, with a plain result", result);
}

export function requireList(name: string, value: unknown): void {
  if (!Array.isArray(value)) throw wrongArgument(name, "an array", value);
}

/** A tuple is a record too. A class's getters and a symbol's field would be in the type and not in the walk. */
export function requireFields(name: string, value: unknown): void {
  if (Array.isArray(value)) return;
  const prototype: unknown = Object.getPrototypeOf(value ?? 0);
  // A hidden symbol, such as the one that MobX adds, is in no type.
  const isShown = (symbol: symbol): boolean => Object.prototype.propertyIsEnumerable.call(value, symbol);
  if ((prototype && Object.getPrototypeOf(prototype)) || Object.getOwnPropertySymbols(value).some(isShown)) {
    throw wrongArgument(name, "a plain object with string names", value);
  }
}
