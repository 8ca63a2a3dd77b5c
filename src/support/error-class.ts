// `error instanceof DecodeError` must hold where another copy of the package threw the error. So each error class
// states its name in a static field `~error`, and takes `hasInstance` as its `instanceof` test. That is a getter,
// since React Native's compiler assigns a static field, and the one that every function inherits is read-only.
import { fieldOf } from "./fields.js";

interface ErrorClass extends Function {
  readonly "~error"?: string;
}

/** A user's subclass inherits this test but has no `~error` of its own, and gets the ordinary `instanceof`. */
export function hasInstance(this: ErrorClass, value: unknown): boolean {
  const maker = fieldOf(value, "constructor");
  return Object.hasOwn(this, "~error")
    ? typeof maker === "function" && fieldOf(maker, "~error") === this["~error"]
    : Object[Symbol.hasInstance].call(this, value);
}
