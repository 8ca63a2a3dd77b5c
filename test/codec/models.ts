import {
  Arr,
  BigInteger,
  Bool,
  classStruct,
  DateTime,
  Dict,
  Either,
  enumeration,
  genericStruct,
  Int,
  literal,
  MapOf,
  newtypeOf,
  NonEmptyArr,
  nullable,
} from "kindred-ts";
import {
  Num,
  Option,
  optional,
  Pair,
  recursive,
  refine,
  SetOf,
  Str,
  struct,
  tuple,
  union,
  Ior,
  Validated,
  type TypeToken,
} from "kindred-ts";

export enum Level {
  Low,
  High,
}
export enum Colour {
  Red = "red",
  Green = "green",
}

export class Money {
  readonly #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

export const Person = struct("Person", { name: Str, age: Int, email: optional(Str), tags: Arr(Str) });
export const Shape = union("Shape", "kind", { circle: { radius: Num }, square: { side: Num }, dot: {} });
export const Levels = enumeration("Level", Level);
export const Colours = enumeration("Colour", Colour);
export const UserId = newtypeOf("UserId", Str);
export const Even = refine("Even", Int, (n) => n % 2 === 0);
export const Page = genericStruct("Page", (Item) => ({ items: Arr(Item), next: nullable(Item) }));
export const Price = classStruct("Money", { cents: Int }, ({ cents }) => new Money(cents));
export const Odd = struct("Odd", { ["__proto__"]: Num, constructor: optional(Str), toString: Option(Bool) });

export type Tree = { readonly value: number; readonly children: readonly Tree[] };
export const Tree = recursive("Tree")
  .of<Tree>()
  .as((self) => struct("Tree", { value: Int, children: Arr(self) }));

export type Chain = { readonly next?: Chain };
export const Chain = recursive("Chain")
  .of<Chain>()
  .as((self) => struct("Chain", { next: optional(self) }));

export type Expr =
  { readonly op: "add"; readonly left: Expr; readonly right: Expr } | { readonly op: "num"; readonly value: number };
export const Expr = recursive("Expr")
  .of<Expr>()
  .as((self) => union("Expr", "op", { add: { left: self, right: self }, num: { value: Num } }));

export const everyModel: TypeToken<any>[] = [
  Str,
  Num,
  Int,
  Bool,
  BigInteger,
  DateTime,
  Person,
  Shape,
  Levels,
  Colours,
  UserId,
  Even,
  Page(Option(Shape)),
  Price,
  Odd,
  Tree,
  Chain,
  Expr,
  literal("a"),
  literal(null),
  enumeration("Mixed", [1, "1", true, null]),
  tuple(Str, Option(Num), optional(Bool)),
  Option(Option(Option(Int))),
  Option(Dict(nullable(Int))),
  Option(struct("Some", { some: Option(Int) })),
  nullable(Option(optional(literal(null)))),
  struct("Absences", {
    a: optional(nullable(Int)),
    b: optional(Option(Int)),
    c: nullable(optional(Int)),
    d: optional(optional(Int)),
  }),
  NonEmptyArr(Bool),
  Dict(DateTime),
  SetOf(Person),
  MapOf(Str, Num),
  MapOf(Shape, SetOf(Num)),
  Pair(Int, Str),
  Either(Str, Option(Int)),
  Validated(Str, Int),
  Ior(Str, Option(Int)),
];
