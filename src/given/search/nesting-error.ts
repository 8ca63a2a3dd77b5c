import { hasInstance } from "../../support/error-class.js";

/** How many times a recursive type may hold itself, one inside the other. */
export const MAX_NESTING = 512;

/**
 * Thrown by a derived instance of a recursive type, in place of a stack overflow.
 *
 * @example
 * type Chain = { readonly next: readonly Chain[] };
 * const Chain = recursive("Chain").of<Chain>().as((self) => struct("Chain", { next: Arr(self) }));
 * const loop: { next: Chain[] } = { next: [] };
 * loop.next.push(loop);
 * summon(Hash(Chain)).hash(loop); // throws NestingError: The value is cyclic, or nested too deeply: the limit is 512 levels
 */
export class NestingError extends RangeError {
  /** @internal */
  static readonly "~error" = "NestingError";
  /** @internal */
  static override get [Symbol.hasInstance](): typeof hasInstance {
    return hasInstance;
  }
  override readonly name = "NestingError";
  /** How many times a value may hold its own type, one inside the other. */
  readonly limit: number = MAX_NESTING;

  constructor() {
    super(`The value is cyclic, or nested too deeply: the limit is ${MAX_NESTING} levels`);
  }
}
