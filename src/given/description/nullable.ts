import type { Kind } from "../../kind/kind.js";
import type { Head } from "../constructor.js";
import { define } from "../runtime/define.js";
import type { Applied, OneToken } from "../term.js";
import type { Variable } from "../token.js";

export interface OrK<Absent> extends Kind {
  readonly type: this["arg"] | Absent;
}

/** A constructor that is a description at every argument. `Template` is its parts, in terms of `Item`. */
export interface Generic<
  in out Name extends string,
  in out F extends Kind,
  in out Template,
  in out Form extends string,
> extends Head<Name, F, [], never> {
  <X extends OneToken<X>>(item: X): Applied<this, [X]>;
  readonly "~form": Form;
  readonly "~parts": Template;
}

/** The argument of a generic description, while its parts are being listed. */
export type Item = Variable<"item">;

export interface OptionalConstructor extends Generic<"Optional", OrK<undefined>, { "": Item }, "sum"> {
  readonly "~optional": true;
}

export interface NullableConstructor extends Generic<"Nullable", OrK<null>, { "": Item }, "sum"> {}

function orAbsent<Token>(name: string, absent: null | undefined): Token {
  return define({
    name,
    takes: ["type"],
    shape: ({ args: [item] }) => ({
      is: "sum",
      about: { form: "nullable", absent },
      constants: [{ value: absent, label: absent }],
      parts: [{ label: "", node: item! }],
      caseOf: (whole) => (whole === absent ? 0 : 1),
    }),
  });
}

/** `A | undefined`. As a field of a struct, it may be left out. */
export const optional: OptionalConstructor = /* @__PURE__ */ orAbsent("Optional", undefined);

/** `A | null`. */
export const nullable: NullableConstructor = /* @__PURE__ */ orAbsent("Nullable", null);
