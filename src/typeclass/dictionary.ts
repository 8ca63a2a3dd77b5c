import type { Bivariant } from "../kind/markers.js";
import { requireFunction, wrongArgument } from "../support/arguments.js";

/** A dictionary's `Needed` operations, and any of the others that it can do better than their defaults. */
export type Minimal<Dictionary, Needed extends keyof Dictionary> = Pick<Dictionary, Needed> & Partial<Dictionary>;

export function requireOperations(name: string, dictionary: unknown, ...operations: string[]): void {
  if (Object(dictionary) !== dictionary) throw wrongArgument(name, "a typeclass instance", dictionary);
  for (const operation of operations) requireFunction(`${name}.${operation}`, Object(dictionary)[operation]);
}

/** A frozen dictionary whose functions use no `this`, from a minimal one that may be a class instance. */
export function complete<Dictionary>(
  minimal: NoInfer<Partial<Dictionary>>,
  needed: readonly NoInfer<keyof Dictionary & string>[],
  defaults: NoInfer<Partial<Dictionary>> = {},
): Dictionary {
  requireOperations("minimal", minimal, ...needed);
  const whole = Object(defaults);
  for (const name of [...needed, ...Object.keys(defaults)])
    whole[name] = Object(minimal)[name]?.bind(minimal) ?? whole[name];
  // Cast boundary, by `any`: each caller lists every operation, as needed or with a default.
  return Object.freeze(whole);
}

/** Lets the checker infer `F` from an instance of any subclass. For an array, nothing else would tell it. */
export interface ClassOfKind<F> {
  readonly "~over"?: Bivariant<F>;
}
