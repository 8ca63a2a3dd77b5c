import { requireString } from "../support/arguments.js";
import { assumeEqual, type Is } from "./evidence.js";
import type { Invariant } from "./markers.js";

/**
 * A branded `Base`: it can be used as a `Base`, but a plain `Base` cannot be used as it. One newtype can wrap another.
 */
export type Newtype<Name extends string, Base extends {}> = Base & Brand<Name>;

/**
 * The field that tells a newtype from its base. It exists only in the type.
 *
 * @inferred
 */
export interface Brand<Name extends string> {
  readonly "~brand": { readonly [_ in Name]: true };
}

/**
 * Converts between a newtype and its base. Nothing is allocated: the value is the base value.
 *
 * @inferred
 */
export interface NewtypeCompanion<in out Name extends string, in out Base extends {}> {
  readonly "~type": Invariant<Newtype<Name, Base>>;
  /** The brand, as it was given to `newtype`. */
  readonly name: Name;
  /** The same value, typed as the newtype. It checks nothing: for a check, use `refine`. */
  readonly wrap: (value: Base) => Newtype<Name, Base>;
  /** The same value, typed as the base. */
  readonly unwrap: (value: Newtype<Name, Base>) => Base;
  /** Converts a whole container or an instance, with no copy: `UserId.evidence.substitute<ArrayK>(strings)`. */
  readonly evidence: Is<Base, Newtype<Name, Base>>;
}

/**
 * Declares a type that is distinct from its base to the checker, and is the base value itself at run time.
 *
 * @example
 * const UserId = newtype("UserId").of<string>();
 * type UserId = TypeOf<typeof UserId>;
 * UserId.wrap("u1"); // => 'u1'
 */
export function newtype<const Name extends string>(
  name: Name,
): { of<Base extends {}>(): NewtypeCompanion<Name, Base> } {
  requireString("name", name);
  return { of: () => newtypeCompanion(name) };
}

export function newtypeCompanion<Name extends string, Base extends {}>(name: Name): NewtypeCompanion<Name, Base> {
  const evidence = assumeEqual<Base, Newtype<Name, Base>>();
  const companion: Omit<NewtypeCompanion<Name, Base>, "~type"> = {
    name,
    evidence,
    wrap: (value) => evidence.coerce(value),
    unwrap: (value) => value,
  };
  // Cast boundary: adds the phantom, which nothing reads at run time.
  return Object.freeze(companion) as NewtypeCompanion<Name, Base>;
}
