import { requireFunction, wrongArgument } from "./arguments.js";
import { fieldOf, fieldsOf } from "./fields.js";

/** Throws unless the argument called `name` is an object with a function for each of `operations`. */
export function requireOperations(name: string, dictionary: unknown, ...operations: string[]): void {
  if (fieldsOf(dictionary) !== dictionary) throw wrongArgument(name, "a typeclass instance", dictionary);
  for (const operation of operations) requireFunction(`${name}.${operation}`, fieldOf(dictionary, operation));
}
