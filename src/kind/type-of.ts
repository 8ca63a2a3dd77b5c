import type { Misuse } from "./kind.js";
import type { Invariant } from "./markers.js";

/** The type that a token, a key or a newtype's companion stands for: `TypeOf<typeof Str>` is `string`. */
export type TypeOf<T> = T extends { readonly "~type": (value: never) => infer A } ? A : Advice<T>;

/**
 * The error message for a `TypeOf` of something else: `Advice<StringConstructor>` says "Write Str, not String". No
 * result mentions `T`, which keeps `TypeOf` covariant.
 */
type Advice<T> = T extends StringConstructor
  ? Misuse<"Write Str, not String">
  : T extends NumberConstructor
    ? Misuse<"Write Num, Finite or Int, not Number">
    : T extends BooleanConstructor
      ? Misuse<"Write Bool, not Boolean">
      : T extends BigIntConstructor
        ? Misuse<"Write BigInteger, not BigInt">
        : T extends DateConstructor
          ? Misuse<"Write DateTime, not Date">
          : T extends { readonly "~kind": unknown }
            ? Misuse<"This constructor needs its arguments, as in Arr(Str)">
            : T extends ArrayConstructor | readonly { readonly "~name": string }[]
              ? Misuse<"For an array write Arr(Str), and for a tuple write tuple(Str, Int)">
              : T extends Readonly<Record<string, object>>
                ? Misuse<"An object inside a description needs a name: write struct('Name', { … })">
                : Misuse<"TypeOf needs the type of a token, a key or a newtype: write TypeOf<typeof value>">;

/** A type argument that is passed as a value. */
export interface TypeArg<in out T> {
  readonly "~argument"?: Invariant<T>;
}

/**
 * Passes a type as a value. TypeScript infers all of a call's type arguments or none; with a `TypeArg<T>` parameter, a
 * caller can give `T` and leave the rest to inference.
 *
 * @example
 * const fill = <T, Name extends string>(_type: TypeArg<T>, name: Name): [Name, T[]] => [name, []];
 * const dates: ["dates", Date[]] = fill(typeArg<Date>(), "dates");
 */
export function typeArg<T>(): TypeArg<T> {
  return {};
}
