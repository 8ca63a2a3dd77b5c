// `newtypeOf` and `refine`: a base type under a new name. Each inherits its base's instances as a subtype does,
// and a derivation sees it as a product with one field.
import { none, some, type Option } from "../../data/values/option.js";
import type { Invariant } from "../../kind/markers.js";
import { newtypeCompanion, type Newtype, type NewtypeCompanion } from "../../kind/newtype.js";
import { requireFunction, requireString } from "../../support/arguments.js";
import type { Listed, RuleList } from "../token/rule.js";
import { checkName } from "../token/define.js";
import { refuseDefault } from "../token/defaults.js";
import { describe } from "./describe.js";
import type { ProductShape } from "./shape.js";
import { admits, failedTest, passes, wrapperShape } from "./wrapper-shape.js";
import type { Allowed, Companion } from "../token/token.js";
import { nodeOf } from "../token/node.js";
import type { TypeOf } from "../../kind/type-of.js";
import type { OneToken } from "../token/term.js";

type BaseOf<Base> = Extract<TypeOf<Base>, {}>;

/** A parameter type that refuses a base which can be `null` or `undefined`, since neither can carry a brand. */
type Brandable<Base> = Base & ([TypeOf<Base>] extends [{}] ? unknown : "A base type cannot hold null or undefined");

/**
 * The token that `newtypeOf` makes.
 *
 * @inferred
 */
export interface NewtypeToken<in out Name extends string, in out Base, in out Rules extends unknown[] = []>
  extends Companion<Name, Rules>, Omit<NewtypeCompanion<Name, BaseOf<Base>>, "name"> {
  readonly "~form": "product" | "subtype";
  readonly "~parts": { "": Base };
  readonly "~supertype": Base;
  /** Gives the type its own instances, which win over those of its base. */
  with<Own extends RuleList>(
    givens: (self: NewtypeToken<Name, Base>) => Listed<Own>,
  ): NewtypeToken<Name, Base, [...Rules, ...Own]>;
}

/**
 * The type of a refinement. It has a second brand, so that a newtype of the same name does not pass for it.
 *
 * @inferred
 */
export type Refined<Name extends string, Base extends {}> = Newtype<Name, Base> & {
  readonly "~checked": Record<Name, true>;
};

/**
 * The token that `refine` makes.
 *
 * @inferred
 */
export interface Refinement<
  in out Name extends string,
  in out Base,
  in out Rules extends unknown[] = [],
> extends Companion<Name, Rules> {
  readonly "~type": Invariant<Refined<Name, BaseOf<Base>>>;
  readonly "~form": "refined" | "subtype";
  readonly "~parts": { "": Base };
  readonly "~supertype": Base;
  /** The value at the refined type, if it passes the test. */
  readonly from: (value: BaseOf<Base>) => Option<Refined<Name, BaseOf<Base>>>;
  /** Gives the type its own instances, which win over those of its base. */
  with<Own extends RuleList>(
    givens: (self: Refinement<Name, Base>) => Listed<Own>,
  ): Refinement<Name, Base, [...Rules, ...Own]>;
}

function defineWrapper(name: string, base: unknown, members: object, check?: ProductShape["check"]): unknown {
  const supertype = nodeOf("base", base, "type");
  refuseDefault(name, supertype);
  const shape = wrapperShape(name, supertype, check);
  return describe({ name: checkName(name), supertype, shape: () => shape, members });
}

/**
 * A `newtype` that is also a token, and gets its instances from its base.
 *
 * @example
 * const UserId = newtypeOf("UserId", Str);
 * summon(Show(Arr(UserId))).show([UserId.wrap("u1")]); // => '[u1]'
 */
export function newtypeOf<const Name extends string, Base extends OneToken<Base>>(
  name: Name & Allowed<Name>,
  base: Brandable<Base>,
): NewtypeToken<Name, Base>;
// Cast boundary: the result is a token, whose type exists only for the checker. The signature above states it.
export function newtypeOf(name: string, base: unknown): unknown {
  return defineWrapper(name, base, newtypeCompanion(name));
}

/**
 * Describes the values of a base type that pass a test, as a distinct, branded type. Only decoding and `from` make its
 * values. A decoder reports `message` for any other. To keep the plain type, use `constrain`.
 *
 * @example
 * const Port = refine("Port", Int, (n) => n > 0 && n < 65536);
 * [Port.from(80), Port.from(0), Port.from(1.5)]; // => [ Some(80), None, None ]
 */
export function refine<const Name extends string, Base extends OneToken<Base>>(
  name: Name & Allowed<Name>,
  base: Brandable<Base>,
  test: (value: TypeOf<Base>) => boolean,
  message?: string,
): Refinement<Name, Base>;
// Cast boundary: the result is a token, whose type exists only for the checker. The signature above states it.
export function refine(
  name: string,
  base: unknown,
  test: (value: unknown) => boolean,
  message: string = `Expected a valid ${name}`,
): unknown {
  requireFunction("test", test);
  requireString("message", message);
  const { definition } = nodeOf("base", base, "type");
  const holds = (value: unknown): boolean => admits(definition, value) && test(value);
  const from = (value: unknown): Option<unknown> => (holds(value) ? some(value) : none);
  const failure = failedTest(message);
  return defineWrapper(name, base, { from }, (value) => (passes(holds, value) ? undefined : failure));
}
