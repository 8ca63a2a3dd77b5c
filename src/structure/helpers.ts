// The data types of this folder use only what the package exports, as a user's own would. These are their helpers.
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
