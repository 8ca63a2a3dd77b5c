import type { Invariant } from "../../kind/markers.js";
import { requireFunction, requireString, wrongArgument } from "../../support/arguments.js";
import { fieldOf } from "../../support/fields.js";
import type { Unless } from "../search/checker/having.js";
import type { Fill } from "../search/checker/match.js";
import type { HasFields } from "../search/checker/pairs.js";
import type { PartsOf } from "../search/checker/parts.js";
import { define } from "../token/define.js";
import { nodeOf, type TokenNode } from "../token/node.js";
import type { Get, OneToken, Print, Term } from "../token/term.js";
import type { Companion } from "../token/token.js";
import type { Exactly } from "./constant.js";
import { productOf, type ProductShape } from "./shape.js";
import { withinLimits } from "./within-limits.js";
import type { TypeOf } from "../../kind/type-of.js";

/**
 * What `withField` makes: the type of `Base`, with one more field to read. It serves only as the first type of a pair.
 *
 * @inferred
 */
export interface WithField<in out Base extends Term, in out Name extends string, in out Token> extends Companion<
  `${Print<Base>}+${Name}`,
  []
> {
  readonly "~type": Invariant<TypeOf<Base>>;
  readonly "~form": "view";
  readonly "~parts": Omit<OwnParts<Base>, Name> & { readonly [_ in Name]: Token };
  readonly "~added": Name | Get<Base, "~added">;
}

/** The parts of a recursive type mention its `self`, which here has no type around it to be tied to. */
type OwnParts<Base extends Term> = string extends Base["~name"]
  ? {}
  : "~recursive" extends keyof Base
    ? Tied<PartsOf<Base>, Base>
    : PartsOf<Base>;

type Tied<Parts, Base extends Term> = {
  [Label in keyof Parts]: Fill<Extract<Parts[Label], Term>, [Base["~name"], Base]>;
};

type Readable<Base extends Term> = Unless<HasFields<Base> extends true ? never : "withField takes a struct", Base>;

/** A struct's fields as `withField` shows them, and the names that it added. */
interface View extends Pick<ProductShape, "parts" | "getter"> {
  readonly added: readonly string[];
}

export function viewOf(node: TokenNode): View | undefined {
  // Cast boundary: only `withField` sets this field.
  return fieldOf(node.token, "~view") as View | undefined;
}

/**
 * For `Convert`: gives the source a field under another name, or one that is computed. Calls nest.
 *
 * @example
 * const User = struct("User", { id: Int, first: Str, last: Str });
 * const Badge = struct("Badge", { userId: Int, label: Str });
 * const Source = withField(withField(User, "userId", "id"), "label", Str, (user) => `${user.first} ${user.last}`);
 * summon(Convert(Source, Badge))({ id: 7, first: "Ada", last: "Lovelace" }); // => { userId: 7, label: 'Ada Lovelace' }
 */
export function withField<
  Base extends Term,
  const Name extends string,
  const Old extends keyof OwnParts<Base> & string,
>(base: Readable<Base>, name: Exactly<Name>, renamedFrom: Exactly<Old>): WithField<Base, Name, OwnParts<Base>[Old]>;
/** A computed value that breaks a limit of `token`, as 1.5 does of `Int`, throws a `TypeError`. */
export function withField<Base extends Term, const Name extends string, Token extends OneToken<Token>>(
  base: Readable<Base>,
  name: Exactly<Name>,
  token: Token,
  compute: NoInfer<(value: TypeOf<Base>) => TypeOf<Token>>,
): WithField<Base, Name, Token>;
// Cast boundary: the result is a token, whose type exists only for the checker. The signatures above state it.
export function withField(base: unknown, name: string, source: unknown, compute?: Function): unknown {
  const from = nodeOf("base", base, "type");
  const shown = viewOf(from) ?? productOf(from);
  if (shown === undefined) throw wrongArgument("base", "a struct", base);
  requireString("name", name);
  const [node, get] = typeof source === "string" ? renamed(shown, source) : computedField(name, source, compute);
  const view: View = {
    parts: [...shown.parts.filter(({ label }) => label !== name), { label: name, node }],
    getter: (label) => (label === name ? get : shown.getter(label)),
    added: [...(viewOf(from)?.added ?? []), name],
  };
  return define({ name: `${from.text}+${name}`, members: { "~view": view } });
}

type Source = [node: TokenNode, get: (whole: unknown) => unknown];

function renamed({ parts, getter }: Omit<View, "added">, old: string): Source {
  const part = parts.find(({ label }) => label === old);
  if (part === undefined) throw new TypeError(`There is no field '${old}' to rename`);
  return [part.node, getter(old)];
}

function computedField(name: string, token: unknown, compute: Function | undefined): Source {
  const node = nodeOf("token", token, "type");
  requireFunction("compute", compute);
  const get = (whole: unknown): unknown => {
    const value: unknown = compute!(whole);
    if (!withinLimits(node, value)) throw new TypeError(`The computed field '${name}' is not a valid ${node.text}`);
    return value;
  };
  return [node, get];
}
