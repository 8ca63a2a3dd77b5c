import * as K from "kindred-ts";
import { Arr, Decoder, Either, Encoder, Int, nullable, optional, Str, struct, summon, withDefault } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";
import { codesOf, decode, encode, issuesOf, snakeCase } from "./helpers.js";
import { Money, Price } from "./models.js";
import { Event, Order, OrderPatch } from "./real-models.js";

describe("a default", () => {
  const Limit = struct("Limit", { most: withDefault(nullable(Int), 5), page: withDefault(Int, 1) });

  it("fills a missing field, and never a null", () => {
    expect(decode(Limit, {})).toEqual({ most: 5, page: 1 });
    expect(decode(Limit, { most: null, page: 0 })).toEqual({ most: null, page: 0 });
    expect(codesOf(Limit, { page: null })).toEqual(["page type"]);
    expect(encode(Limit, { most: null, page: 1 })).toEqual({ most: null, page: 1 });
  });

  it("is copied at every depth, for each result", () => {
    const Nested = K.tuple(Arr(Str), K.DateTime, K.SetOf(Int), K.MapOf(Str, Arr(Int)), K.Option(K.Dict(Int)));
    const make = (): K.TypeOf<typeof Nested> => [
      ["a"],
      new Date(0),
      new Set([1]),
      new Map([["k", [1]]]),
      K.Option.some({ n: 1 }),
    ];
    const original = make();
    const Holder = struct("Holder", { all: withDefault(Nested, original) });
    for (const [list, date, set, map, option] of [untyped(original), untyped(decode(Holder, {})).all]) {
      list.push("b");
      date.setTime(1);
      set.add(2);
      map.get("k").push(2);
      option.value.n = 2;
    }
    expect(decode(Holder, {})).toStrictEqual({ all: make() });
  });

  it("may be a function, which is called for each result", () => {
    let next = 0;
    expect(decode(Arr(struct("Row", { id: withDefault(Int, () => next++) })), [{}, { id: 9 }, {}])).toEqual([
      { id: 0 },
      { id: 9 },
      { id: 1 },
    ]);
  });

  it("is refused if it is invalid, cannot be copied, or could never apply", () => {
    expect(() => withDefault(K.constrain(Int, { min: 1 }), 0)).toThrow("The default is not a valid");
    expect(() => withDefault(Int, 1.5)).toThrow("The default is not a valid Int");
    const Inner = K.union("Inner", "is", { rows: { all: optional(Arr(K.Option(K.MapOf(Str, K.Pair(Str, Int))))) } });
    const holding = (n: number) =>
      withDefault(Inner, { is: "rows", all: [K.Option.some(new Map([["k", ["a", n] as const]]))] });
    expect(decode(struct("Outer", { inner: holding(1) }), {})).toHaveProperty("inner.is", "rows");
    expect(() => holding(1.5)).toThrow("The default is not a valid Inner");
    expect(() => withDefault(Price, new Money(1))).toThrow("pass a function that makes it");
    expect(() => withDefault(optional(Int), 1)).toThrow("drop optional");
    expect(() => K.constrain(withDefault(Int, 1), { min: 0 })).toThrow("Put withDefault outside constrain");
  });
});

describe("partial", () => {
  it("applies no default, and keeps constraints and nulls", () => {
    expect(decode(OrderPatch, {})).toStrictEqual({});
    expect(decode(OrderPatch, { extra: null })).toStrictEqual({ extra: null });
    expect(encode(OrderPatch, { extra: null })).toStrictEqual({ extra: null });
    expect(codesOf(OrderPatch, { quantity: 0, item_name: null })).toEqual(["item_name type", "quantity min"]);
  });

  it("takes fields that are picked, omitted or keyed by an enumeration", () => {
    const { extra: _extra, reference: _reference, ...kept } = Order.fields;
    expect(Object.keys(K.partial(kept))).toEqual(["itemName", "quantity", "price"]);
    const sizes = K.keyedBy(K.enumeration("Size", ["s", "l", "__proto__"]), Int);
    expect(codesOf(struct("Stock", sizes), { s: 1 })).toEqual(["l missing", "__proto__ missing"]);
    expect(codesOf(struct("Some", K.partial(sizes), { unknown: "refuse" }), { s: 1, m: 2 })).toEqual(["m unknown"]);
    expect(() => K.keyedBy(untyped(Str), Int)).toThrow("must be an enumeration of strings or numbers");
  });
});

describe("wire names", () => {
  const json = { item_name: "Tea", quantity: 2, price: 1.5, reference: 7, extra: [null] };

  it("are read and written, and problems are reported under them", () => {
    const order = decode(Order, json);
    expect(order).toStrictEqual({ itemName: "Tea", quantity: 2, price: 1.5, reference: 7, extra: [null] });
    expect(encode(Order, order)).toStrictEqual(json);
    expect(codesOf(Order, { ...json, item_name: " Tea" })).toEqual(["item_name pattern"]);
  });

  it("apply to a union's tag and to each case", () => {
    const wire = { event_type: "signedIn", user_name: "ada" };
    expect(decode(Event, wire)).toEqual({ eventType: "signedIn", userName: "ada" });
    expect(encode(Event, decode(Event, wire))).toEqual(wire);
    expect(issuesOf(Event, { event_type: "other" })).toMatchObject([
      { path: ["event_type"], code: "choice", bound: ["signedIn", "signedOut"] },
    ]);
  });

  it("may come from a record, may swap, and may be __proto__", () => {
    const Odd = struct(
      "Odd",
      { a: Int, b: Int, c: Int, toString: Int },
      { rename: untyped({ a: "b", b: "a", c: "__proto__" }) },
    );
    const text = '{"b":1,"a":2,"__proto__":3,"toString":4}';
    expect(decode(Odd, JSON.parse(text))).toEqual({ a: 1, b: 2, c: 3, toString: 4 });
    expect(JSON.stringify(encode(Odd, decode(Odd, JSON.parse(text))))).toBe(text);
  });

  it("apply to generic structs and classes", () => {
    const Page = K.genericStruct("Page", (Item) => ({ firstItem: Item }), { rename: snakeCase });
    expect(decode(Page(Int), { first_item: 1 })).toEqual({ firstItem: 1 });
    const Sum = K.classStruct("Sum", { cents: Int }, ({ cents }) => new Money(cents), { rename: { cents: "c" } });
    expect(encode(Sum, decode(Sum, { c: 5 }))).toEqual({ c: 5 });
  });

  it("must differ, which is checked at the declaration", () => {
    expect(() => struct("S", { userId: Int, user_id: Int }, { rename: snakeCase })).toThrow(
      "The fields 'userId' and 'user_id' have one wire name, 'user_id'",
    );
    expect(() => K.union("U", "kind", { a: { sort: Int } }, { rename: { sort: "kind" } })).toThrow("one wire name");
    expect(() => struct("S", { a: Int }, { rename: untyped(() => 1) })).toThrow("'rename.a' must be a string");
  });
});

describe("unknown fields", () => {
  it("are each reported at their own path, after the other problems", () => {
    const input = JSON.parse('[{"event_type":"signedIn","userName":"ada","__proto__":1}]');
    expect(codesOf(Arr(Event), input)).toEqual(["0/user_name missing", "0/userName unknown", "0/__proto__ unknown"]);
  });

  it("are reported up to 100", () => {
    const input = Object.fromEntries(Array.from({ length: 5000 }, (_, at) => [`f${at}`, at]));
    expect(issuesOf(OrderPatch, input)).toHaveLength(100);
  });

  it("are refused only in the struct that says so", () => {
    const Outer = struct("Outer", { inner: struct("Inner", {}) }, { unknown: "refuse" });
    expect(decode(Outer, { inner: { a: 1 } })).toEqual({ inner: {} });
    expect(() => struct("S", {}, { unknown: untyped("strict") })).toThrow('"ignore" or "refuse"');
  });
});

it("lets a struct codec of one's own keep nulls, defaults and wire names", () => {
  const own = K.scope(
    K.derive(Decoder, (fields, { make }) => ({
      decode: (input) =>
        K.Arr.traversable
          .traverse(Either.monad<K.DecodeError>(), fields, (field) =>
            Decoder.field(field, untyped(input)[field.wireName]),
          )
          .map(make),
    })),
    K.derive(Encoder, (fields) => ({
      encode: (whole) =>
        Object.fromEntries(
          fields.flatMap((field) => {
            const json = Encoder.field(field, field.get(whole));
            return json === undefined ? [] : [[field.wireName, json]];
          }),
        ),
    })),
  );
  const Patch = struct("Patch", { dueDay: optional(nullable(Int)) }, { rename: snakeCase });
  for (const json of [{}, { due_day: null }, { due_day: 3 }])
    expect(
      own
        .summon(Decoder(Patch))
        .decode(json)
        .map(own.summon(Encoder(Patch)).encode),
    ).toStrictEqual(Either.right(json));
  expect(own.summon(Decoder(struct("Query", { page: withDefault(Int, 1) }))).decode({})).toEqual(
    Either.right({ page: 1 }),
  );
});

it("shows a user's class the wire names, defaults, limits, descriptions and a second class", () => {
  const Help = K.typeConstructor("Help")
    .of<K.ConstK<string>>()
    .with((Help) => [
      K.given(Help(Int), "integer"),
      K.derive(Help, (fields, product) => {
        if (product.form === "wrapper")
          return fields[0]!.instance + (product.constraints ? ` to ${Number(product.constraints.max)}` : "");
        const lines = fields.map(({ wireName, instance, default: fallback, trySummon }) => {
          const shown = trySummon(K.Show).map(({ show }) => fallback && show(fallback.make()));
          return `--${wireName}: ${instance} [${shown.getOrElse(() => "?")}]`;
        });
        return `${product.description} ${lines.join()}`;
      }),
    ]);
  const options = { rename: snakeCase, description: "Runs jobs." };
  const Flags = struct("Flags", { maxJobs: withDefault(K.constrain(Int, { max: 8 }), 2) }, options);
  expect(summon(Help(Flags))).toBe("Runs jobs. --max_jobs: integer to 8 [2]");
  const hex = K.scope(K.given(K.Show(Int), { show: (n) => `0x${n}` }));
  expect(hex.summon(Help(Flags))).toBe("Runs jobs. --max_jobs: integer to 8 [0x2]");
});

describe("a generic struct", () => {
  const Box = K.genericStruct("Box", (Item) => ({ value: Item }));

  it("keeps a field that its type requires, where the item is optional", () => {
    expect(decode(Box(optional(Str)), {})).toStrictEqual({ value: undefined });
    expect(encode(Box(optional(Str)), { value: undefined })).toStrictEqual({});
  });

  it("carries givens of its own", () => {
    const Quiet = Box.with((Box) => [K.given(K.Show(Box(Str)), { show: () => "a box" })]);
    expect(summon(K.Show(Arr(Quiet(Str)))).show([{ value: "a" }])).toBe("[a box]");
    expect(summon(K.Show(Quiet(Int))).show({ value: 1 })).toBe("Box<Int>(value = 1)");
  });

  it("may constrain, default and choose its item", () => {
    const List = K.genericStruct("List", (Item) => ({
      items: withDefault(K.constrain(Arr(Item), { maxLength: 1 }), []),
      one: optional(K.oneOf(Arr(Item), K.Bool)),
    }));
    expect(decode(List(Int), { one: [1] })).toEqual({ items: [], one: [1] });
    expect(codesOf(List(Int), { items: [1, 2], one: ["a"] })).toEqual(["items maxLength", "one/0 type"]);
  });
});
