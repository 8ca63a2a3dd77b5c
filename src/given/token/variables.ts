// The variables of the built-in rules.
import { kindVariable, variable, type KindVariable, type Variable } from "./token.js";

export const varA: Variable<"A"> = /* @__PURE__ */ variable("A");
export const varB: Variable<"B"> = /* @__PURE__ */ variable("B");
export const varF: KindVariable<"F"> = /* @__PURE__ */ kindVariable("F");
