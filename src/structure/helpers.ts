// What `Ior`, `WriterT` and `Free` share. They are built from the package's exports, as a user's own types would be.
// From inside they take only argument checks, printing, a reserved token name, and a hint that saves `gen` memory.
import { requireFunction, wrongArgument } from "../support/arguments.js";

/** A token with its constructors and instances, as one frozen value. */
export function asCompanion<Token extends object, Members extends object>(
  token: Token,
  members: Members,
): Token & Members {
  const whole = Object.assign(token, members);
  Object.freeze(whole);
  return whole;
}

/** Throws unless the argument is an instance with this operation. */
export function requireInstance(name: string, instance: unknown, operation: string): void {
  if (instance === null || (typeof instance !== "object" && typeof instance !== "function"))
    throw wrongArgument(name, "a typeclass instance", instance);
  requireFunction(`${name}.${operation}`, Reflect.get(instance, operation));
}
