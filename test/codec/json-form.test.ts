// The JSON form, version 1. Users store it: a sample here may be added to, and never changed.
import * as K from "kindred-ts";
import {
  Arr,
  Decoder,
  Either,
  Encoder,
  Int,
  MapOf,
  nullable,
  Num,
  Option,
  optional,
  Str,
  struct,
  summon,
  Ior,
  Validated,
} from "kindred-ts";
import { expect, it } from "vitest";
import { Colour, Colours, Expr, Level, Levels, Money, Odd, Page, Person, Price, Shape, UserId } from "./models.js";
import { Event, Order, Reply } from "./real-models.js";

const { some, none } = Option;
const samples: [K.TypeToken<any>, unknown, string][] = [
  [K.tuple(Str, K.Bool, Int), ["é", true, -1], '["é",true,-1]'],
  [Arr(Num), [1.5, NaN, Infinity, -Infinity], '[1.5,"NaN","Infinity","-Infinity"]'],
  [K.BigInteger, -(2n ** 64n), '"-18446744073709551616"'],
  [Arr(K.DateTime), [new Date(0), new Date(-8.64e15)], '["1970-01-01T00:00:00.000Z","-271821-04-20T00:00:00.000Z"]'],
  [Arr(Option(Int)), [some(1), none], "[1,null]"],
  [Arr(Option(Option(Int))), [some(some(1)), some(none), none], '[1,{"some":null},null]'],
  [Option(Option(Option(Int))), some(some(none)), '{"some":{"some":null}}'],
  [Option(K.Dict(Int)), some({ some: 1 }), '{"some":1}'],
  [
    K.tuple(nullable(Int), optional(Int), optional(nullable(Int))),
    [null, undefined, null],
    '[null,null,{"some":null}]',
  ],
  [
    struct("Patch", { a: optional(nullable(Int)), b: optional(nullable(Int)), c: Option(Int) }),
    { a: null, c: none },
    '{"a":null,"c":null}',
  ],
  [Person, { name: "Ada", age: 36, tags: ["x"] }, '{"name":"Ada","age":36,"tags":["x"]}'],
  [Arr(Shape), [{ kind: "circle", radius: 1 }, { kind: "dot" }], '[{"kind":"circle","radius":1},{"kind":"dot"}]'],
  [
    K.tuple(Levels, Colours, K.enumeration("Code", [200, 404]), K.literal("v1")),
    [Level.High, Colour.Red, 404, "v1"],
    '["High","red",404,"v1"]',
  ],
  [Page(UserId), { items: ["u1"], next: null }, '{"items":["u1"],"next":null}'],
  [Price, new Money(5), '{"cents":5}'],
  [
    Expr,
    { op: "add", left: { op: "num", value: 1 }, right: { op: "num", value: 2 } },
    '{"op":"add","left":{"op":"num","value":1},"right":{"op":"num","value":2}}',
  ],
  [K.Pair(K.SetOf(Int), K.NonEmptyArr(Int)), [new Set([2, 1]), [3]], "[[2,1],[3]]"],
  [MapOf(Str, Int), new Map([["__proto__", 1]]), '{"__proto__":1}'],
  [
    MapOf(Int, Str),
    new Map([
      [2, "b"],
      [1, "a"],
    ]),
    '[[2,"b"],[1,"a"]]',
  ],
  [Arr(Either(Str, Int)), [Either.left("no"), Either.right(1)], '[{"left":"no"},{"right":1}]'],
  [Arr(Ior(Str, Int)), [Ior.left("a"), Ior.right(1), Ior.both("a", 1)], '[{"left":"a"},{"right":1},{"both":["a",1]}]'],
  [Arr(Validated(Str, Int)), [Validated.invalid("a", "b"), Validated.valid(1)], '[{"invalid":["a","b"]},{"valid":1}]'],
  [
    Odd,
    { ["__proto__"]: 1, constructor: "c", toString: some(true) },
    '{"__proto__":1,"constructor":"c","toString":true}',
  ],
  [
    Order,
    { itemName: "Tea", quantity: 1, price: 2.5, reference: "r1", extra: { some: null } },
    '{"item_name":"Tea","quantity":1,"price":2.5,"reference":"r1","extra":{"some":null}}',
  ],
  [Event, { eventType: "signedIn", userName: "ada" }, '{"event_type":"signedIn","user_name":"ada"}'],
  [Reply, { ok: true, id: 7 }, '{"ok":true,"id":7}'],
  [Arr(nullable(K.Json)), [null, { some: null }], '[null,{"some":null}]'],
  [Arr(Option(K.Json)), [none, some(null)], '[null,{"some":null}]'],
];

it.each(samples)("%s is written and read as its sample", (type, value, text) => {
  expect(K.trySummon(Encoder(type)).map((encoder) => JSON.stringify(encoder.encode(value)))).toEqual(some(text));
  expect(K.trySummon(Decoder(type)).map((decoder) => decoder.decode(JSON.parse(text)))).toEqual(
    some(Either.right(value)),
  );
});

it("leaves out an absent field, whichever encoder it has", () => {
  const own = K.given(Encoder(optional(Str)), { encode: (text) => text ?? null });
  expect(
    K.scope(own)
      .summon(Encoder(struct("S", { a: optional(Str) })))
      .encode({}),
  ).toStrictEqual({});
});

it("refuses to write what could not be read back", () => {
  expect(() => summon(Encoder(Int)).encode(0.5)).toThrow(expect.objectContaining({ name: "EncodeError", type: "Int" }));
  expect(() => summon(Encoder(K.DateTime)).encode(new Date(NaN))).toThrow(
    "This value is not a valid Date, so it could not be decoded again",
  );
});
