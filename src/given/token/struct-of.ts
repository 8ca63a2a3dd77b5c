import type { Term } from "./term.js";
import type { TypeOf } from "../../kind/type-of.js";

interface OptionalField<Inner = Term> {
  readonly "~head": { readonly "~optional": true };
  readonly "~args": [Inner];
}

/** The names of the fields made by `optional`. For `{ a: Str, b: optional(Str) }`, it is `"b"`. */
type OptionalNames<Fields, Name extends keyof Fields = keyof Fields> = Name extends unknown
  ? Fields[Name] extends OptionalField
    ? Name
    : never
  : never;

/** The type that some fields describe: `{ a: Str, b: optional(Int) }` gives `{ a: string; b?: number }`, read-only. */
export type StructOf<Fields> = [Extract<Fields[keyof Fields], OptionalField>] extends [never]
  ? { readonly [Name in keyof Fields]: TypeOf<Fields[Name]> }
  : Flatten<
      { readonly [Name in Exclude<keyof Fields, OptionalNames<Fields>>]: TypeOf<Fields[Name]> } & {
        readonly [Name in OptionalNames<Fields>]?: Fields[Name] extends OptionalField<infer Inner>
          ? TypeOf<Inner>
          : never;
      }
    >;

/** Merges an intersection into one object type. Being conditional, it leaves no alias for a hover to show. */
export type Flatten<T> = T extends unknown ? { [Name in keyof T]: T[Name] } : never;
