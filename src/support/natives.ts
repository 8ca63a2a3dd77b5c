// Tests for built-in objects. They go by the object's tag, because a `Date`, a `Map` or a `Set` from another realm,
// such as a frame or Jest's sandbox, fails `instanceof`. That only adds the subclasses which have a tag of their own.
import { sortOf } from "./arguments.js";

export const isDate = (value: unknown): value is Date => value instanceof Date || sortOf(value) === "Date";

export const isMap = (value: unknown): value is ReadonlyMap<unknown, unknown> =>
  value instanceof Map || sortOf(value) === "Map";

export const isSet = (value: unknown): value is ReadonlySet<unknown> => value instanceof Set || sortOf(value) === "Set";
