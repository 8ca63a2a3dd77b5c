// What derivation needs to know of a description: its parts, and the way down to one that fails.
import type { Applied, Key, Print, Spread, Term } from "../../token/term.js";
import type { Fill } from "./match.js";
import type { Failure, NeededBy, WithStatus } from "./outcome.js";
import type { Forget, Path, PathOf } from "./path.js";

/** The tokens that a description is made of, by label. A wrapper's one part has the label `""`. */
export type PartsOf<T extends Term> = T extends { readonly "~head": infer Head }
  ? Head extends { readonly "~kind": Spread }
    ? { [I in keyof T["~args"] & `${number}`]: T["~args"][I] }
    : Head extends { readonly "~parts": infer Template }
      ? Instantiate<Template, T["~args"][0]>
      : {}
  : T extends { readonly "~parts": infer Parts }
    ? Parts
    : {};

/** A generic description's parts, at one argument. */
export type Instantiate<Template, Argument> = {
  [Label in keyof Template]: Template[Label] extends infer Part extends Term ? Fill<Part, ["?item", Argument]> : never;
};

/** The path on which a description's parts are searched. A recursive type's are by name. */
export type Inside<P extends Path, Goal extends Term, Subject extends Term> = Subject extends {
  readonly "~recursive": true;
}
  ? PathOf<Forget<P, Subject["~name"]>["open"], P["knots"] | Key<Goal>, P["owners"] | [Subject["~name"], Subject]>
  : Subject["~args"]["length"] extends 0
    ? Forget<P, Subject["~name"]>
    : P;

export type PartFailed<O, Class extends Term, Subject extends Term, Label extends string | number> = O extends Failure
  ? Label extends ""
    ? NeededBy<O, Applied<Class, [Subject]>, never>
    : Failure<
        O["status"],
        O["why"],
        `, needed by ${Print<Subject>}.${Label}${O["route"]}`,
        `.${Label}${O["route"]}`,
        never
      >
  : never;

export type Worst<F extends Failure> = WithStatus<
  F,
  "unseen" extends F["status"] ? "unseen" : "missing" extends F["status"] ? "missing" : "ambiguous"
>;
