// A generic description's parts at its arguments. Its body is a template, in which `?item` stands for the last
// parameter, `?first` for the other, and `self` for the whole. `description/template.ts` is the twin at run time.
import type { Kind } from "../../../kind/kind.js";
import type { Kind2 } from "../../../kind/kind2.js";
import type { Flatten, StructOf } from "../../token/struct-of.js";
import type { Applied, AppliedKind, Get, Term } from "../../token/term.js";
import type { Companion, Leaf } from "../../token/token.js";
import type { GraphNode, Reachable, Unchecked } from "./depth.js";
import type { TypeOf } from "../../../kind/type-of.js";

/** `PartsAt<{ items: Arr<?item> }, Page, [Str]>` is `{ items: Arr<Str> }`. `Root` takes the place of `self`. */
export type PartsAt<Template, Root, Args extends readonly Term[]> = {
  [Label in keyof Template]: Substitute<Template[Label], Root, Args>;
};

type Substitute<T, Root, Args extends readonly Term[]> = T extends Term
  ? "~head" extends keyof T
    ? Reapply<keyof T, Get<T, "~head">, SubstituteAll<T["~args"], Root, Args>>
    : T["~name"] extends "?item"
      ? Args[Args["length"] extends 1 ? 0 : 1]
      : T["~name"] extends "?first"
        ? Args[0]
        : "~atOwnArguments" extends keyof T
          ? Reapply<never, Root, Args>
          : UsesParameter<T> extends true
            ? Reapply<never, InnerOf<T, Root, Args["length"]>, Args>
            : T
  : never;

type SubstituteAll<Ts, Root, Args extends readonly Term[]> = Ts extends readonly [infer First, ...infer Rest]
  ? Prepend<Substitute<First, Root, Args>, SubstituteAll<Rest, Root, Args>>
  : [];

// These take their arguments as plain parameters, for the reason given in `match.ts`.
type Prepend<First, Rest extends unknown[]> = Rest extends unknown ? [First, ...Rest] : never;

export type Reapply<Members, Head, Args> = [Head, Args] extends [infer H extends Term, infer A extends readonly Term[]]
  ? "~kind" extends Members
    ? AppliedKind<H, A>
    : Applied<H, A>
  : never;

type InnerOf<T extends Term, Root, Arity> = Arity extends unknown ? InnerGeneric<T, Root, Arity> : never;

/** A struct or a union in a body, which uses a parameter, as a constructor of the same parameters: `Remote.ok<Int>`. */
export interface InnerGeneric<in out Body extends Term, in out Root, in out Arity> extends Companion<
  Body["~name"],
  []
> {
  readonly "~kind": Arity extends 1 ? BodyK<Body, Root> : BodyK2<Body, Root>;
  readonly "~form": Get<Body, "~form"> | "generic";
  readonly "~parts": Get<Body, "~parts">;
  readonly "~template": Body;
  readonly "~root": Root;
}

/**
 * The kind of a generic description of one parameter, which is worked out from its body.
 *
 * @inferred
 */
export interface BodyK<Body, Root = never> extends Kind {
  readonly type: TypeAt<Body, Root, [Leaf<"item", this["arg"]>]>;
}

/**
 * The kind of a generic description of two parameters.
 *
 * @inferred
 */
export interface BodyK2<Body, Root = never> extends Kind2 {
  readonly type: TypeAt<Body, Root, [Leaf<"first", this["arg1"]>, Leaf<"item", this["arg2"]>]>;
}

type TypeAt<Body, Root, Args extends readonly Term[]> = "~head" extends keyof Body
  ? TypeOf<Substitute<Body, Root, Args>>
  : TypeOfParts<Body, PartsAt<Get<Body, "~parts">, Root, Args>>;

type TypeOfParts<Body, Parts> = "~tag" extends keyof Body
  ? TypeOf<Parts[keyof Parts]>
  : "~case" extends keyof Body
    ? Flatten<Omit<TypeOf<Body>, keyof Parts> & StructOf<Parts>>
    : StructOf<Parts>;

type UsesParameter<T extends Term> = "~parts" extends keyof T
  ? "?" extends Reachable<Within<T>>["id"]
    ? true
    : false
  : false;

/** A named token as a node of a graph, whose edges lead to the named tokens in its parts. */
interface Within<in out T extends Term> {
  readonly id: "~atOwnArguments" extends keyof T ? "?" : T["~name"] extends `?${string}` ? "?" : T["~name"];
  readonly needs: "~kind" extends keyof T ? never : WithinEach<Get<T, "~parts">[keyof Get<T, "~parts">]>;
  readonly fault: IsTemplate<T> extends true ? never : UsesParameter<T> extends true ? Unsupported<T> : never;
}

type WithinEach<T> = T extends Term
  ? string extends T["~name"]
    ? never
    : T["~args"]["length"] extends 0
      ? Within<T>
      : WithinEach<T["~args"][number]>
  : never;

/** Whether a named description can be made again at other arguments: a plain struct, case or union. */
type IsTemplate<T> = [keyof Get<T, "~givens">, keyof T & ("~body" | "~kind")] extends [never, never]
  ? keyof T & ("fields" | "~case" | "~tag") extends never
    ? false
    : true
  : false;

type Unsupported<T extends Term> = keyof Get<T, "~givens"> extends never
  ? `${T["~name"]} uses a parameter, so it must be a struct, a union or a generic description of its own`
  : `${T["~name"]} uses a parameter, so it cannot have givens: give them to a generic description, by its 'with'`;

/** Why `Body` cannot be the body of a generic description, or `never`. */
export type TemplateFault<Body extends Term> = true extends
  IsTemplate<Body> | (Body["~name"] extends "<OneOf>" | "<Tuple>" ? true : false)
  ? Unchecked<FaultsFrom<WithinEach<Body>>, keyof Get<Body, "~parts"> extends unknown ? "" : never>
  : keyof Get<Body, "~givens"> extends never
    ? NoTemplate
    : "~parts" extends keyof Body
      ? "The body cannot have givens: give them to the generic description, by its 'with'"
      : NoTemplate;

type FaultsFrom<Nodes extends GraphNode> = Get<Reachable<Nodes>, "fault"> & string;

type NoTemplate = "The body must be a struct, a union, a oneOf or a tuple";
