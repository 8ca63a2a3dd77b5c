import { fieldGetter } from "../../support/fields.js";
import type { Head } from "../token/constructor.js";
import type { Applied, Argument, Arguments, OneToken, Term } from "../token/term.js";
import { takesNoDefault, type NoDefault } from "../token/defaults.js";
import { describe } from "./describe.js";

type Checked<Items> = { [I in keyof Items]: Argument<OneToken<Items[I]> & NoDefault> };

/** The type of `tuple`. */
export interface TupleConstructor extends Head<"<Tuple>", "spread", [], never> {
  <Items extends [Term, ...Term[]]>(...items: Arguments<Items> & NoInfer<Checked<Items>>): Applied<this, Items>;
  readonly "~form": "product";
}

/**
 * Describes a tuple of one or more types.
 *
 * @example
 * summon(Show(tuple(Str, Num, Bool))).show(["a", 1, true]); // => '(a, 1, true)'
 */
export const tuple: TupleConstructor = /* @__PURE__ */ describe({
  name: "<Tuple>",
  takes: "types",
  builtIn: true,
  checkArgument: takesNoDefault,
  shape: ({ args }) => ({
    is: "product",
    about: { form: "tuple" },
    parts: args.map((node, at) => ({ label: String(at), node })),
    getter: (label) => fieldGetter(Number(label)),
    make: (values) => [...values],
  }),
});
