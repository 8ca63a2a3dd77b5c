import type { Misuse } from "./kind.js";
import type { Invariant } from "./markers.js";

/** The type that a token, a key or a newtype's companion stands for. */
export type TypeOf<T> = T extends { readonly "~type": (value: never) => infer A }
  ? A
  : Misuse<"TypeOf needs the type of a token, a key or a newtype: write TypeOf<typeof value>">;

/** A type argument that is passed as a value. */
export interface TypeArg<in out T> {
  readonly "~argument"?: Invariant<T>;
}

/**
 * TypeScript infers all of a call's type arguments or none. Take a `TypeArg<T>` parameter, and a caller
 * can give `T` and leave the rest to inference.
 *
 * @example
 * const fill = <T, Name extends string>(_type: TypeArg<T>, name: Name): [Name, T[]] => [name, []];
 * const dates: ["dates", Date[]] = fill(typeArg<Date>(), "dates");
 */
export function typeArg<T>(): TypeArg<T> {
  return {};
}
