/** How many times a recursive type may hold itself, one inside the other. */
export const MAX_NESTING = 512;

/** Thrown by a derived instance of a recursive type, well before the stack would overflow. */
export class NestingError extends RangeError {
  override readonly name = "NestingError";
  readonly limit: number = MAX_NESTING;

  constructor() {
    super(`The value is cyclic, or nested more than ${MAX_NESTING} levels deep`);
  }
}
