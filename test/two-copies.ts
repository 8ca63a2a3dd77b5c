// What `kindred-ts` means when the behaviour tests run again on two copies of the package (see `vitest.config.ts`).
// The exports that make a test's inputs come from a second copy. Those that take them, such as `summon`, the classes,
// `gen`, `pipeline` and the `mapK…` functions, come from the first.
import { expect } from "vitest";

export * from "../src/index.js";
export {
  // Keys, maps and steps
  key,
  namedKey,
  keyedBy,
  savedKey,
  keyFamily,
  savedFamily,
  entry,
  MapK,
  MutableMapK,
  ObservableMapK,
  Context,
  middleware,
  around,
  service,
  // Data types and effects
  Option,
  Either,
  Validated,
  Ior,
  NonEmptyArr,
  Eval,
  Reader,
  State,
  Writer,
  Task,
  Free,
  // Tokens and rules
  Arr,
  BigInteger,
  Bool,
  DateTime,
  Dict,
  Finite,
  Int,
  Json,
  MapOf,
  Num,
  Pair,
  SetOf,
  Str,
  Unknown,
  classToken,
  typeConstructor,
  typeToken,
  variable,
  given,
  rule,
  ByName,
  MaybeGiven,
  NotGiven,
  Outer,
  // Descriptions
  classStruct,
  constrain,
  enumeration,
  genericStruct,
  literal,
  newtype,
  nullable,
  oneOf,
  optional,
  partial,
  recursive,
  refine,
  struct,
  tuple,
  union,
  via,
  withDefault,
} from "kindred-ts-copy";

// `toEqual` tells two collections apart by their classes, and each copy has its own `MapK` and `Context`.
expect.addEqualityTesters([
  function (a: unknown, b: unknown, testers) {
    const [left, right] = [a, b].map(entriesOf);
    return left && right && this.equals(left, right, testers);
  },
]);

function entriesOf(value: any): unknown[] | undefined {
  const tag = value?.[Symbol.toStringTag];
  if (tag === "Context") return [tag, ...value.toMapK()];
  return tag === "MapK" ? [tag, ...value] : undefined;
}
