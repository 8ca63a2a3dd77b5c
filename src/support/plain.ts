import { sortOf } from "./arguments.js";

/** Whether an object was written as `{ … }` or has no prototype, in any realm. */
export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/**
 * A frozen copy of plain arrays and objects, at any depth and with their cycles. Anything else inside, such as a `Date`
 * or a class's instance, is shared as it is. A value that is already frozen throughout needs no copy.
 * Cast boundary, by `any`: each copy gets the prototype and the fields of its source, and so has its type.
 */
export function frozenCopy<A>(value: A): A {
  const copies = new Map<any, object>();
  const copyOf = (part: any): any => {
    const isList = Array.isArray(part) && Array.isArray(Object.getPrototypeOf(part));
    if (!isList && !(sortOf(part) === "object" && isPlain(part))) return part;
    if (!copies.has(part)) copies.set(part, isList ? [] : Object.create(Object.getPrototypeOf(part)));
    return copies.get(part);
  };
  const result = copyOf(value);
  // The loop also visits the copies that it adds.
  for (const [source, copy] of copies) {
    for (const name of Reflect.ownKeys(source)) {
      const field = Object.getOwnPropertyDescriptor(source, name)!;
      Object.defineProperty(copy, name, "value" in field ? { ...field, value: copyOf(field.value) } : field);
    }
    Object.freeze(copy);
  }
  return [...copies.keys()].every(Object.isFrozen) ? value : result;
}
