// The tokens of JavaScript's own types, with no instances yet. A data type's is beside its values. Each type's
// companion adds its instances to the very same token, so a rule that only names a type, as `Decoder`'s do, imports the
// bare token and bundles no companion. The names are in angle brackets, which `typeToken` refuses, so a user's "Date"
// is never taken for ours.
import type { ArrayK, DictK, NativeMapK2, PairK2, SetK } from "../../kind/containers.js";
import type { Constructor, Constructor2 } from "./constructor.js";
import { takesNoDefault } from "./defaults.js";
import { define } from "./define.js";
import { nodeOf, type Sort } from "./node.js";
import { leaf, type Leaf, type Subtype } from "./token.js";

export const bareConstructor = <Token>(name: string, ...takes: Sort[]): Token =>
  define({ name, takes, ancestors: [], checkArgument: takesNoDefault });

/** As `bareConstructor`, for a type that shows as `[]` in the path of an error. */
export const bareList = <Token>(name: string): Token =>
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

export const bareArr: Constructor<"<Arr>", ArrayK> = /* @__PURE__ */ bareList("<Arr>");
export const bareDict: Constructor<"<Dict>", DictK> = /* @__PURE__ */ bareConstructor("<Dict>", "type");
export const bareSetOf: Constructor<"<Set>", SetK> = /* @__PURE__ */ bareConstructor("<Set>", "type");
export const bareMapOf: Constructor2<"<Map>", NativeMapK2> = /* @__PURE__ */ bareConstructor("<Map>", "type", "type");
export const barePair: Constructor2<"<Pair>", PairK2> = /* @__PURE__ */ bareConstructor("<Pair>", "type", "type");
