import type { bareNum } from "../token/built-in.js";
import type { Head } from "../token/constructor.js";
import { nodeOf } from "../token/node.js";
import type { Applied, Get, OneToken, Term } from "../token/term.js";
import { takesNoDefault, type NoDefault } from "../token/defaults.js";
import { describe } from "./describe.js";
import type { Identical } from "./differs.js";
import { isVia, oneOfShape } from "./one-of-shape.js";
import { canReadShape } from "./representation.js";
import { requireDistinct } from "./tell-apart.js";
import type { TypeOf } from "../../kind/type-of.js";

/**
 * What `oneOf` applies to its members: `oneOf(Str, Int)` has the type `Applied<OneOf, [typeof Str, typeof Int]>`.
 *
 * @inferred
 */
export interface OneOf extends Head<"<OneOf>", "anyOf", [], never> {
  readonly "~form": "sum";
}

/**
 * The JSON type of which a member may write any value, in the words of the error message: `WideType<typeof DateTime>` is
 * `"a string"`. A literal, an object or a union has none. The check at run time finds the rest.
 */
type WideType<Token, A = TypeOf<Token>> = "~via" extends keyof Token
  ? WideType<Token["~via"]>
  : Get<Token, "~name"> extends (typeof bareNum)["~name"]
    ? "a string" | "a number"
    : [A] extends [bigint | Date]
      ? "a string"
      : [A] extends [string | number]
        ? {} extends { [_ in `${A}`]: 0 }
          ? [A] extends [string]
            ? "a string"
            : [A] extends [number]
              ? "a number"
              : never
          : never
        : never;

/** What a value is in memory, which is all that tells a `via` from the other members. */
type SortOf<A> = { [Name in keyof Sorts]: Overlaps<A, Sorts[Name], Name> }[keyof Sorts] | OtherObject<A>;

interface Sorts {
  "a string": string;
  "a number": number | bigint;
  "a boolean": boolean;
  absent: null | undefined;
  "an array": readonly unknown[] | never[];
}

type Overlaps<A, Sort, Name> = A extends Sort ? Name : Sort extends A ? Name : never;
type OtherObject<A> = A extends Sorts[keyof Sorts] ? never : "an object";

/** What two members both are, so that nothing could tell them apart, or `never`. */
type Shared<One, Other> =
  | (WideType<One> & WideType<Other>)
  | (Identical<TypeOf<One>, TypeOf<Other>> extends true ? "of one type" : never)
  | ("~via" extends keyof One | keyof Other ? SortOf<TypeOf<One>> & SortOf<TypeOf<Other>> : never);

type Overlap<Members extends Term[], I extends keyof Members> = {
  [J in keyof Members]: J extends I ? never : Shared<Members[I], Members[J]>;
}[number];

/** The members, with an error message in place of each one that overlaps another. */
type Distinct<Members extends Term[]> = {
  [I in keyof Members]: [Overlap<Members, I>] extends [never]
    ? OneToken<Members[I]> & NoDefault
    : `Two members of this oneOf can both be ${Overlap<Members, I>}`;
};

/**
 * Describes a union with no tag field, such as `string | string[]`. Among members of one JSON type, it chooses by their
 * literals, then by the most fields named, then by required fields and JSON types. `Num` also writes the string
 * `"NaN"`, so beside a string use `Finite` or `Int`.
 *
 * @example
 * const Place = oneOf(Str, struct("File", { uri: Str }), struct("Line", { uri: Str, line: Int }));
 * summon(Decoder(Arr(Place))).decode(["here", { uri: "a", line: 1 }]); // => Right([ 'here', { uri: 'a', line: 1 } ])
 */
export function oneOf<Members extends [Term, Term, ...Term[]]>(
  ...members: Members & NoInfer<Distinct<Members>>
): Applied<OneOf, Members>;
// Cast boundary: the result is a token, whose type exists only for the checker. The signature above states it.
export function oneOf(...members: unknown[]): unknown {
  if (members.length < 2) throw new TypeError(`oneOf takes two or more tokens, not ${members.length}`);
  const head = nodeOf("oneOf", constructor);
  const nodes = members.map((member, at) => nodeOf(`members[${at}]`, member, "type"));
  for (const node of nodes) takesNoDefault(node, head);
  const whole = head.apply(nodes);
  // Throws now for members that are alike. What a recursive type hides waits for the first search for an instance.
  if (nodes.every(canReadShape) && whole.shape) requireDistinct(nodes, canReadShape);
  return whole.token;
}

const constructor = /* @__PURE__ */ describe<object>({
  name: "<OneOf>",
  takes: "types",
  builtIn: true,
  // Only a generic description calls this, for members that the checker did not compare.
  checkArgument(argument, head) {
    takesNoDefault(argument, head);
    if (canReadShape(argument) && isVia(argument))
      throw new TypeError(`${argument.text} is a via, so a generic oneOf could not tell its values`);
  },
  shape: ({ args }) => oneOfShape(args),
});
