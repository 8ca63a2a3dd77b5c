import type { Kind } from "../../kind/kind.js";
import type { Generic, Item } from "./description.js";
import { takesNoDefault } from "../token/defaults.js";
import { describe } from "./describe.js";

/** The kind of `A | Absent`: `OrK<null>` applied to `string` is `string | null`. */
export interface OrK<Absent> extends Kind {
  readonly type: this["arg"] | Absent;
}

/** The type of `optional`. */
export interface OptionalConstructor extends Generic<"<Optional>", OrK<undefined>, { "": Item }, "sum"> {
  readonly "~optional": true;
}

/** The type of `nullable`. */
export interface NullableConstructor extends Generic<"<Nullable>", OrK<null>, { "": Item }, "sum"> {}

function orAbsent<Token>(name: string, absent: null | undefined): Token {
  return describe({
    name,
    takes: ["type"],
    builtIn: true,
    checkArgument: takesNoDefault,
    optional: absent === undefined,
    shape: ({ args: [item] }) => ({
      is: "sum",
      about: { form: "nullable", absent },
      constants: [{ value: absent, label: absent }],
      parts: [{ label: "", node: item! }],
      caseOf: (whole) => (whole === absent ? 0 : 1),
    }),
  });
}

/** Describes `A | undefined`. As a field of a struct, it may be left out. */
export const optional: OptionalConstructor = /* @__PURE__ */ orAbsent("<Optional>", undefined);

/** Describes `A | null`. As a field of a struct, it must be present. */
export const nullable: NullableConstructor = /* @__PURE__ */ orAbsent("<Nullable>", null);
