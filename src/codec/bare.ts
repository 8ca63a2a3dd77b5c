// The tokens of `Finite` and `Json`, before their instances are added, like those in `token/built-in.ts`. The angle
// brackets make their names reserved, so users' own tokens may be called "Finite" and "Json".
import { bareNum } from "../given/token/built-in.js";
import { define } from "../given/token/define.js";
import { leaf, type Leaf, type Subtype } from "../given/token/token.js";
import type { Json } from "./json-type.js";
import { nodeOf } from "../given/token/node.js";

export const bareFinite: Subtype<"<Finite>", number, typeof bareNum> = /* @__PURE__ */ define({
  name: "<Finite>",
  supertype: /* @__PURE__ */ nodeOf("supertype", bareNum),
  admits: Number.isFinite,
});

export const bareJson: Leaf<"<Json>", Json> = /* @__PURE__ */ leaf("<Json>");
