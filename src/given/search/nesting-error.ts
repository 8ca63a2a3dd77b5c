import { hasInstance } from "../../support/error-class.js";

/** How many times a recursive type may hold itself, one inside the other. */
export const MAX_NESTING = 512;

/** Thrown by a derived instance of a recursive type, in place of a stack overflow. */
export class NestingError extends RangeError {
  /** @internal */
  static readonly "~error" = "NestingError";
  /** @internal */
  static override get [Symbol.hasInstance](): typeof hasInstance {
    return hasInstance;
  }
  override readonly name = "NestingError";
  readonly limit: number = MAX_NESTING;

  constructor() {
    super(`The value is cyclic, or nested too deeply: the limit is ${MAX_NESTING} levels`);
  }
}
