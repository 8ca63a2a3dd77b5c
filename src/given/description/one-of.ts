import type { bareNum } from "../token/built-in.js";
import type { Head } from "../token/constructor.js";
import { nodeOf, type TokenNode } from "../token/node.js";
import type { Applied, OneToken, Term } from "../token/term.js";
import { takesNoDefault, type NoDefault } from "../token/defaults.js";
import { describe } from "./describe.js";
import type { SumShape } from "./shape.js";
import { canReadShape, representationsOf, runtimeType } from "./representation.js";
import type { TypeOf } from "../../kind/type-of.js";

/** What `oneOf` applies to its members: `oneOf(Str, Int)` has the type `Applied<OneOf, [typeof Str, typeof Int]>`. */
export interface OneOf extends Head<"<OneOf>", "anyOf", [], never> {
  readonly "~form": "sum";
}

/**
 * The JSON types that a member writes, as far as its type tells, in the words of the error message:
 * `JsonTypesOf<typeof DateTime>` is `"a string"`. The check at run time finds the rest, such as what an `Option` holds.
 */
type JsonTypesOf<Token extends Term, A = TypeOf<Token>> =
  | (Token["~name"] extends (typeof bareNum)["~name"] ? "a string" : never)
  | (A extends string | bigint | Date
      ? "a string"
      : A extends number
        ? "a number"
        : A extends boolean
          ? "a boolean"
          : A extends null | undefined
            ? "null"
            : A extends ReadonlyMap<unknown, unknown>
              ? never
              : A extends readonly unknown[] | ReadonlySet<unknown>
                ? "an array"
                : "an object");

/** The JSON types that member `I` shares with the others. For `[Str, DateTime]` and `"0"`, it is `"a string"`. */
type Overlap<Members extends Term[], I extends keyof Members> = JsonTypesOf<Members[I] & Term> &
  { [J in keyof Members]: J extends I ? never : JsonTypesOf<Members[J]> }[number];

/** The members, with an error message in place of each one that overlaps another. */
type Distinct<Members extends Term[]> = {
  [I in keyof Members]: [Overlap<Members, I>] extends [never]
    ? OneToken<Members[I]> & NoDefault
    : `Two members of this oneOf can both be ${Overlap<Members, I>}`;
};

/**
 * Describes a union with no tag field, such as `string | string[]`. No two members may be written as the same JSON
 * type, since that is how a decoder picks one. `Num` also writes the string `"NaN"`, so beside a string use `Finite` or
 * `Int`.
 *
 * @example
 * const Author = oneOf(Str, struct("Person", { name: Str }));
 * summon(Decoder(Arr(Author))).decode(["Ada", { name: "Grace" }]); // => Right([ 'Ada', { name: 'Grace' } ])
 */
export function oneOf<Members extends [Term, Term, ...Term[]]>(
  ...members: Members & NoInfer<Distinct<Members>>
): Applied<OneOf, Members>;
// Cast boundary: the result is a token, whose type exists only for the checker. The signature above states it.
export function oneOf(...members: unknown[]): unknown {
  if (members.length < 2) throw new TypeError(`oneOf takes two or more tokens, not ${members.length}`);
  const nodes = members.map((member, at) => nodeOf(`members[${at}]`, member, "type"));
  // Throws now for members that overlap. Where one is recursive, that waits for the first search for an instance.
  if (nodes.every(canReadShape)) oneOfShape(nodes);
  return constructor(...members);
}

const constructor = /* @__PURE__ */ describe<(...members: unknown[]) => unknown>({
  name: "<OneOf>",
  takes: "types",
  builtIn: true,
  checkArgument: takesNoDefault,
  shape: ({ args }) => oneOfShape(args),
});

function oneOfShape(members: readonly TokenNode[]): SumShape {
  const representations = members.map((member) => representationsOf(member));
  /** For each JSON type, or each run-time type, the index of the one member that has it. */
  const owners = (side: 0 | 1, verb: string): Map<string, number> => {
    const found = new Map<string, number>();
    representations.forEach((ways, at) => {
      for (const way of ways) {
        const earlier = found.get(way[side]) ?? at;
        if (earlier !== at) {
          const [first, second] = [members[earlier]!.text, members[at]!.text];
          throw new TypeError(`oneOf cannot tell ${first} from ${second}: both can ${verb} ${way[side]}`);
        }
        found.set(way[side], at);
      }
    });
    return found;
  };
  const [writers, holders] = [owners(1, "write the JSON type"), owners(0, "be a value of the type")];
  return {
    is: "sum",
    about: {
      form: "oneOf",
      jsonTypes: representations.map((ways) => [...new Set(ways.map(([, writes]) => writes))]),
      indexFor(input) {
        const type = runtimeType(input);
        if (JSON_TYPES.has(type)) return writers.get(type) ?? -1;
        // Decoders also take a `Date`, a `Set` and a `bigint` as they are, and a `Map` for an object.
        return holders.get(type) ?? (type === "Map" ? writers.get("object") : undefined) ?? -1;
      },
    },
    constants: [],
    parts: members.map((node, at) => ({ label: String(at), node })),
    // An instance of a `classStruct` may be a `Map` or a `Date` too.
    caseOf: (whole) =>
      holders.get(runtimeType(whole)) ?? (whole && typeof whole === "object" ? (holders.get("object") ?? -1) : -1),
  };
}

const JSON_TYPES: ReadonlySet<string> = /* @__PURE__ */ new Set([
  "null",
  "boolean",
  "number",
  "string",
  "array",
  "object",
]);
