// `Ior`, `WriterT` and `Free` are built from the package's exports, as a user's own types would be, so they do not call
// the private `companion`. The only private code that they use is for argument checks, printing, a reserved token name,
// and the mark of `typeclass/continuation.ts`, which saves `gen` memory.
import { builtIn } from "../token/define.js";

/** A token with its constructors and instances, as one frozen value. */
export function asCompanion<Token extends object, Members extends object>(
  token: Token,
  members: Members,
): Token & Members {
  const whole = Object.assign(builtIn(token), members);
  Object.freeze(whole);
  return whole;
}
