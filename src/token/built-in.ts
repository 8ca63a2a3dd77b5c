// The tokens of the built-in types, with no instances yet. Each type's companion adds its own to the very same
// token. So a rule that only names a type, as `Decoder`'s do, imports it from here and bundles no companion.
// Their names are in angle brackets, which `typeToken` refuses, so a user's "Date" is never taken for ours.
import type { EitherK2 } from "../data/either.js";
import type { NonEmptyArrK } from "../data/non-empty.js";
import type { OptionK } from "../data/option.js";
import type { ValidatedK2 } from "../data/validated.js";
import type { ArrayK, DictK, NativeMapK2, PairK2, SetK } from "../kind/containers.js";
import type { Constructor, Constructor2 } from "./constructor.js";
import { takesNoDefault } from "./defaults.js";
import { define } from "./define.js";
import { nodeOf, type Sort } from "./node.js";
import { leaf, type Leaf, type Subtype } from "./token.js";

const taking = <Token>(name: string, ...takes: Sort[]): Token =>
  define({ name, takes, ancestors: [], checkArgument: takesNoDefault });

const list = <Token>(name: string): Token =>
  define({ name, takes: ["type"], ancestors: [], segment: "[]", checkArgument: takesNoDefault });

export const bareStr: Leaf<"<string>", string> = /* @__PURE__ */ leaf("<string>");
export const bareNum: Leaf<"<number>", number> = /* @__PURE__ */ leaf("<number>");
export const bareBool: Leaf<"<boolean>", boolean> = /* @__PURE__ */ leaf("<boolean>");
export const bareBigInteger: Leaf<"<bigint>", bigint> = /* @__PURE__ */ leaf("<bigint>");
export const bareDateTime: Leaf<"<Date>", Date> = /* @__PURE__ */ leaf("<Date>");
export const bareUnknown: Leaf<"<unknown>", unknown> = /* @__PURE__ */ leaf("<unknown>");
export const bareInt: Subtype<"<Int>", number, typeof bareNum> = /* @__PURE__ */ define({
  name: "<Int>",
  supertype: /* @__PURE__ */ nodeOf("supertype", bareNum),
  admits: (value) => Number.isSafeInteger(value),
});

export const bareArr: Constructor<"<Arr>", ArrayK> = /* @__PURE__ */ list("<Arr>");
export const bareNonEmptyArr: Constructor<"<NonEmptyArr>", NonEmptyArrK> = /* @__PURE__ */ list("<NonEmptyArr>");
export const bareOption: Constructor<"<Option>", OptionK> = /* @__PURE__ */ taking("<Option>", "type");
export const bareDict: Constructor<"<Dict>", DictK> = /* @__PURE__ */ taking("<Dict>", "type");
export const bareSetOf: Constructor<"<Set>", SetK> = /* @__PURE__ */ taking("<Set>", "type");
export const bareMapOf: Constructor2<"<Map>", NativeMapK2> = /* @__PURE__ */ taking("<Map>", "type", "type");
export const barePair: Constructor2<"<Pair>", PairK2> = /* @__PURE__ */ taking("<Pair>", "type", "type");
export const bareEither: Constructor2<"<Either>", EitherK2> = /* @__PURE__ */ taking("<Either>", "type", "type");
export const bareValidated: Constructor2<"<Validated>", ValidatedK2> = /* @__PURE__ */ taking(
  "<Validated>",
  "type",
  "type",
);
