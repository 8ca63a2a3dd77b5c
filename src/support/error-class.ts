// `error instanceof DecodeError` must hold where another copy of the package threw the error. So each error class
// states its name in a static field `~error`, and takes `hasInstance` as its `instanceof` test.

interface ErrorClass extends Function {
  readonly "~error"?: string;
}

/** A user's subclass inherits this test but has no `~error` of its own, and gets the ordinary `instanceof`. */
export function hasInstance(this: ErrorClass, value: { readonly constructor?: ErrorClass } | undefined): boolean {
  const maker = value?.constructor;
  return Object.hasOwn(this, "~error")
    ? typeof maker === "function" && maker["~error"] === this["~error"]
    : Object[Symbol.hasInstance].call(this, value);
}
