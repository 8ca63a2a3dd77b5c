import type { Bivariant } from "../kind/markers.js";
import { requireOperations } from "../support/operations.js";

/** What `make` takes: the `Needed` operations of a class, and any others that should replace their defaults. */
export type Minimal<Dictionary, Needed extends keyof Dictionary> = Pick<Dictionary, Needed> & Partial<Dictionary>;

/**
 * Builds a class's frozen instance from the `minimal` operations that a user gave, with `defaults` for the rest.
 * `minimal` may be an object of a class: its methods are bound, so the result's functions need no `this`.
 */
export function complete<Dictionary>(
  minimal: NoInfer<Partial<Dictionary>>,
  needed: readonly NoInfer<keyof Dictionary & string>[],
  defaults: NoInfer<Partial<Dictionary>> = {},
): Dictionary {
  requireOperations("minimal", minimal, ...needed);
  // Cast boundary, by `any`: each caller lists every operation, as needed or with a default.
  const [whole, given]: any[] = [defaults, minimal];
  for (const name of [...needed, ...Object.keys(defaults)]) whole[name] = given[name]?.bind(minimal) ?? whole[name];
  return Object.freeze(whole);
}

/**
 * A phantom field from which the checker infers `F`, also for a subclass such as `Monad<F>`. It cannot infer `F` from
 * the other arguments where they are plain types, such as arrays.
 */
export interface ClassOfKind<F> {
  readonly "~over"?: Bivariant<F>;
}
