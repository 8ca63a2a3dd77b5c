// The tokens of `Finite` and `Json`, with no instances yet, as `token/built-in.ts` has those of the other types.
// Their names are reserved, so users' own tokens may be called "Finite" and "Json".
import { bareNum } from "../token/built-in.js";
import { define } from "../token/define.js";
import { nodeOf } from "../token/node.js";
import { leaf, type Leaf, type Subtype } from "../token/token.js";
import type { Json } from "./json-type.js";

export const bareFinite: Subtype<"<Finite>", number, typeof bareNum> = /* @__PURE__ */ define({
  name: "<Finite>",
  supertype: /* @__PURE__ */ nodeOf("supertype", bareNum),
  admits: Number.isFinite,
});

export const bareJson: Leaf<"<Json>", Json> = /* @__PURE__ */ leaf("<Json>");
