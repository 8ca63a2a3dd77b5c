// Objects whose field names are users' text: `__proto__` and `toString` are ordinary names.

/** Whether every plain object seems to have a field of this name. Any other name needs no care. */
export function isInherited(name: string): boolean {
  return name in Object.prototype;
}

/** Whether `readField` would find the field. */
export function hasField(source: object, name: string): boolean {
  return isInherited(name) ? Object.hasOwn(source, name) : name in source;
}

/** Reads a field, a class's getter too, but nothing that every object inherits. */
export function readField(source: object, name: string): unknown {
  return isInherited(name) && !Object.hasOwn(source, name) ? undefined : Reflect.get(source, name);
}

/**
 * A function that does what `readField` does, for one name or index. Where that is plain access, it has the name as its
 * `~key`, so that generated code can do without it. Cast boundary, by `any`: what it reads is `unknown`.
 */
export function fieldGetter(key: string | number): ((source: any) => unknown) & { readonly "~key"?: string | number } {
  return typeof key === "string" && isInherited(key)
    ? (source) => readField(source, key)
    : Object.assign((source: any) => source[key], { "~key": key });
}

/** Adds a field. Plain assignment to `__proto__` would change the prototype instead. */
export function writeField(target: object, name: PropertyKey, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, enumerable: true, configurable: true });
}

/** Makes an absent field read as `undefined`, where its name would find an inherited method. */
export function omitField(target: object, name: string): void {
  if (isInherited(name)) Object.setPrototypeOf(target, null);
}

/** Any value as a record to read from. `fieldsOf(null)` is `{}`, and `fieldsOf("ab").length` is 2. */
export function fieldsOf(value: unknown): Readonly<Record<PropertyKey, unknown>> {
  // Cast boundary: `Object` gives `any`. Whatever is read from the result is `unknown`.
  return Object(value);
}

/** One field of a value that may be anything: `fieldOf(undefined, "tag")` is `undefined`. */
export function fieldOf(value: unknown, name: PropertyKey): unknown {
  return fieldsOf(value)[name];
}

/** Whether `await` would wait for a value. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  // The first test spares a number or a string from being boxed.
  return (typeof value === "object" || typeof value === "function") && typeof fieldOf(value, "then") === "function";
}
