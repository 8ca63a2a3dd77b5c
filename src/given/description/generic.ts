import type { Apply, Kind } from "../../kind/kind.js";
import type { Apply2, Kind2 } from "../../kind/kind2.js";
import type { Invariant } from "../../kind/markers.js";
import type { BodyK, BodyK2, TemplateFault } from "../search/checker/generic.js";
import type { Unless } from "../search/checker/having.js";
import type { PartsOf } from "../search/checker/parts.js";
import type { FormOf } from "../search/checker/places.js";
import type { Head } from "../token/constructor.js";
import { checkName } from "../token/define.js";
import type { Listed, RuleList } from "../token/rule.js";
import type { Applied, AppliedKind, Argument, Skolem, Term, TypeToken } from "../token/term.js";
import type { Allowed, Companion, Variable } from "../token/token.js";
import type { Item } from "./description.js";
import type { Differs } from "./differs.js";
import { Template } from "./template.js";
import { requireFunction } from "../../support/arguments.js";
import type { TypeOf } from "../../kind/type-of.js";

interface GenericHead<
  in out Name extends string,
  in out F,
  in out Body extends Term,
  in out Loops,
  in out Rules,
> extends Head<Name, F, Rules, never> {
  /** `"generic"` is the form that `deriveK` asks for. */
  readonly "~form": FormOf<Body> | (Body["~name"] extends "<OneOf>" ? never : "generic");
  readonly "~parts": PartsOf<Body>;
  readonly "~template": Body;
  readonly "~loops": Loops;
}

/**
 * The constructor that `generic` makes for one parameter.
 *
 * @inferred
 */
export interface Generic1<
  in out Name extends string,
  in out F extends Kind,
  in out Body extends Term,
  in out Loops,
  in out Rules extends unknown[] = [],
> extends GenericHead<Name, F, Body, Loops, Rules> {
  <X extends TypeToken<TypeOf<X>>>(item: Argument<X>): Applied<this, [X]>;
  /** Gives the constructor its own instances, which win over derived ones. */
  with<Own extends RuleList>(
    givens: (self: Generic1<Name, F, Body, Loops>) => Listed<Own>,
  ): Generic1<Name, F, Body, Loops, [...Rules, ...Own]>;
}

/**
 * The constructor that `generic` makes for two parameters. With one argument, it is a constructor of the second.
 *
 * @inferred
 */
export interface Generic2<
  in out Name extends string,
  in out F extends Kind2,
  in out Body extends Term,
  in out Loops,
  in out Rules extends unknown[] = [],
> extends GenericHead<Name, F, Body, Loops, Rules> {
  <X extends TypeToken<TypeOf<X>>>(first: Argument<X>): AppliedKind<this, [X]>;
  <X extends TypeToken<TypeOf<X>>, Y extends TypeToken<TypeOf<Y>>>(
    first: Argument<X>,
    second: Argument<Y>,
  ): Applied<this, [X, Y]>;
  /** Gives the constructor its own instances, which win over derived ones. */
  with<Own extends RuleList>(
    givens: (self: Generic2<Name, F, Body, Loops>) => Listed<Own>,
  ): Generic2<Name, F, Body, Loops, [...Rules, ...Own]>;
}

/**
 * A recursive generic type inside its own body, at its own parameters.
 *
 * @inferred
 */
export interface GenericSelf<in out Name extends string, in out A> extends Companion<Name, []> {
  readonly "~type": Invariant<A>;
  readonly "~self": true;
  readonly "~atOwnArguments": true;
}

type First = Variable<"first">;

type Checked<Body extends Term, A> = Unless<
  [TemplateFault<Body>] extends [never] ? Differs<Body, A> : TemplateFault<Body>,
  Body
>;

/**
 * What `generic(name)` returns.
 *
 * @inferred
 */
export interface GenericBuilder<Name extends string> {
  /** Gives the description of one parameter. Its type is worked out from the body. */
  as<Body extends Term>(
    body: (item: Item) => Unless<TemplateFault<Body>, Body>,
  ): Generic1<Name, BodyK<Body>, Body, false>;
  /** As `as`, for two parameters. */
  as2<Body extends Term>(
    body: (first: First, item: Item) => Unless<TemplateFault<Body>, Body>,
  ): Generic2<Name, BodyK2<Body>, Body, false>;
  /** States the kind, for a type that you already have or that holds itself. The body then also gets the type's own token. */
  of<F extends Kind>(): RecursiveGenericBuilder<Name, F>;
  /** As `of`, for two parameters. */
  of2<F extends Kind2>(): RecursiveGenericBuilder2<Name, F>;
}

/**
 * What `generic(name).of<F>()` returns.
 *
 * @inferred
 */
export interface RecursiveGenericBuilder<Name extends string, F extends Kind, Whole = Apply<F, Skolem<"item">>> {
  /** Gives the type its description. `body` gets a token for the parameter, and one for the type itself. */
  as<Body extends Term>(
    body: (item: Item, self: GenericSelf<Name, Whole>) => Checked<Body, Whole>,
  ): Generic1<Name, F, Body, true>;
}

/**
 * What `generic(name).of2<F>()` returns.
 *
 * @inferred
 */
export interface RecursiveGenericBuilder2<
  Name extends string,
  F extends Kind2,
  Whole = Apply2<F, Skolem<"first">, Skolem<"item">>,
> {
  /** Gives the type its description. `body` gets a token for each parameter, and one for the type itself. */
  as<Body extends Term>(
    body: (first: First, item: Item, self: GenericSelf<Name, Whole>) => Checked<Body, Whole>,
  ): Generic2<Name, F, Body, true>;
}

/**
 * Describes a struct, a union, a `oneOf` or a tuple that has one or two type parameters. The result is a constructor,
 * like `Arr`. Classes derive for it at any argument, and `Functor`, `Foldable` and `Traversable` for the constructor.
 *
 * @example
 * const Page = generic("Page").as((A) => struct("Page", { items: Arr(A), total: Int }));
 * summon(Show(Page(Str))).show({ items: ["a"], total: 1 }); // => 'Page<string>(items = [a], total = 1)'
 * summon(Functor(Page)).map({ items: [1, 2], total: 2 }, (n) => n * 10); // => { items: [ 10, 20 ], total: 2 }
 */
export function generic<const Name extends string>(name: Name & Allowed<Name>): GenericBuilder<Name>;
// Cast boundary: the result builds a token, whose type exists only for the checker. That type is worked out from the
// body, or checked against it.
export function generic(name: string): unknown {
  checkName(name);
  const taking =
    (loops: boolean, ...parameters: string[]) =>
    (body: Function): unknown =>
      describeGeneric(name, parameters, loops, body);
  return {
    as: taking(false, "item"),
    as2: taking(false, "first", "item"),
    of: () => ({ as: taking(true, "item") }),
    of2: () => ({ as: taking(true, "first", "item") }),
  };
}

export function describeGeneric(name: string, parameters: readonly string[], loops: boolean, body: Function): unknown {
  requireFunction("body", body);
  const template = new Template(checkName(name), parameters, body);
  // A mistake then shows at the declaration. A recursive body waits, as that of `recursive` does.
  if (!loops) template.body();
  return template.token(loops);
}
