import fc from "fast-check";
import * as K from "kindred-ts";
import {
  Arr,
  constrain,
  Convert,
  DateTime,
  enumeration,
  given,
  Int,
  literal,
  nullable,
  Num,
  optional,
} from "kindred-ts";
import { recursive, rule, scope, Str, struct, summon, union, withDefault, withField } from "kindred-ts";
import { Arbitrary } from "kindred-ts/laws";
import { describe, expect, it } from "vitest";
import { holds } from "../support.js";
import { leaf, Node, Remote, Slice } from "./generic-models.js";
import { found } from "./helpers.js";
import { everyModel } from "./models.js";
import { realModels } from "./real-models.js";

const app = scope(given(Convert(DateTime, Int), (date) => date.getTime()));

const UserId = K.newtypeOf("UserId", Str);
const Name = constrain(Str, { minLength: 1 });
const Login = struct("Login", { at: DateTime, ip: Str });
const Pay = union("Pay", "kind", { card: { at: DateTime, pin: Str }, cash: {} });
const User = struct("User", { id: UserId, name: Name, password: Str, logins: Arr(Login), pay: Pay });

const Visit = struct("Visit", { at: Int });
const Payment = union("Payment", "type", { cash: {}, card: { at: Int }, gift: {} });
const Profile = struct("Profile", { id: Str, name: Name, logins: Arr(Visit), pay: Payment });

const login = { at: new Date(5), ip: "::1" };
const user = {
  id: UserId.wrap("u"),
  name: "Ada",
  password: "pw",
  logins: [login],
  pay: { kind: "card", at: new Date(7), pin: "1" },
} as const;

describe("Convert", () => {
  it("pairs fields and cases by name, and leaves out what the target lacks, at every depth", () => {
    expect(app.summon(Convert(User, Profile))(user)).toStrictEqual({
      id: "u",
      name: "Ada",
      logins: [{ at: 5 }],
      pay: { type: "card", at: 7 },
    });
  });

  it("leaves out a field that the value has and its description lacks", () => {
    const row = { ...login, password: "pw" };
    expect(summon(Convert(Arr(Login), Arr(Login)))([row])).toStrictEqual([login]);
  });

  it.for([...everyModel, ...realModels].map((model) => [String(model), model] as const))(
    "takes %s to an equal value",
    ([, model]) => {
      const [convert, { equals }] = [found(Convert(model, model)), found(K.Eq(model))];
      holds(fc.property(found(Arbitrary(model)), (value) => equals(convert(value), value)));
    },
  );

  it("goes into each container", () => {
    const convert = (wrap: (item: any) => any, value: unknown) =>
      found<any>(Convert(wrap(Login), wrap(struct("Ip", { ip: Str }))))(value);
    const containers: [(item: any) => any, (item: unknown) => unknown][] = [
      [K.NonEmptyArr, (it) => [it]],
      [K.SetOf, (it) => new Set([it])],
      [K.Dict, (it) => Object.fromEntries([["__proto__", it]])],
      [K.Option, K.Option.some],
      [optional, (it) => it],
      [nullable, (it) => it],
      [(it) => K.MapOf(it, it), (it) => new Map([[it, it]])],
      [(it) => K.Pair(it, it), (it) => [it, it]],
      [(it) => K.tuple(Int, it), (it) => [1, it]],
      [(it) => K.Either(it, Int), K.Either.left],
      [(it) => K.Validated(it, Int), K.Validated.invalid],
      [(it) => K.Ior(it, it), (it) => K.Ior.both(it, it)],
      [Slice, (it) => ({ items: [it], total: 1 })],
      [Remote, (value) => ({ tag: "ok", value })],
      [Node, (value) => ({ value, children: [leaf(value)] })],
    ];
    for (const [wrap, holding] of containers) expect(convert(wrap, holding(login))).toEqual(holding({ ip: "::1" }));
  });

  it("lets a given win at any depth, also in a type that goes to itself", () => {
    expect(
      app.extend(given(Convert(Login, Visit), () => ({ at: -1 }))).summon(Convert(User, Profile))(user).logins,
    ).toEqual([{ at: -1 }]);
    expect(scope(given(Convert(Str, Str), (text) => `<${text}>`)).summon(Convert(User, User))(user).logins[0]?.ip).toBe(
      "<::1>",
    );
    const hidden = scope(given(Convert(UserId, Str), () => "***"));
    expect(hidden.summon(Convert(User, struct("Id", { id: optional(Str) })))(user)).toEqual({ id: "***" });
  });

  it("needs no source for an optional or a defaulted field", () => {
    const Card = struct("Card", { nick: optional(Str), tags: withDefault(Arr(Str), []), size: withDefault(Int, 10) });
    const convert = summon(Convert(struct("Given", { size: optional(Int) }), Card));
    expect([convert({}), convert({ size: 0 })]).toStrictEqual([
      { tags: [], size: 10 },
      { tags: [], size: 0 },
    ]);
    expect(convert({}).tags).not.toBe(convert({}).tags);
  });

  it("turns null into absence, and back", () => {
    const [Row, Reply] = [struct("Row", { note: nullable(Str) }), struct("Reply", { note: optional(Str) })];
    expect(summon(Convert(Row, Reply))({ note: null })).toStrictEqual({});
    expect(summon(Convert(Reply, Row))({})).toStrictEqual({ note: null });
  });

  it("takes an enumeration into a wider one, and a case with no namesake by a given", () => {
    const [Small, Large] = [enumeration("Small", ["b"]), enumeration("Large", ["a", "b"])];
    expect([summon(Convert(Small, Large))("b"), summon(Convert(Large, Str))("a")]).toEqual(["b", "a"]);
    expect(K.explain(Convert(Large, Small))).toBe("No given Convert<Large, Small>");
    const Cash = union("Cash", "kind", { cash: {} });
    expect(K.explain(Convert(Pay, Cash))).toBe("No given Convert<Pay.card, Cash>, needed by Cash.card");
    const cashOnly = scope(given(Convert(Pay.cases.card, Cash), () => ({ kind: "cash" as const })));
    expect(cashOnly.summon(Convert(Pay, Cash))(user.pay)).toEqual({ kind: "cash" });
  });

  it("lets nothing unchecked into a refinement, a constraint, an Int, a newtype or a literal", () => {
    const refused = [
      Convert(Str, Name),
      Convert(Num, Int),
      Convert(Num, K.Finite),
      Convert(
        Int,
        K.refine("Port", Int, (n) => n > 0),
      ),
      Convert(Str, UserId),
      Convert(UserId, K.newtypeOf("OrderId", Str)),
      Convert(literal("a"), literal("b")),
      Convert(Str, enumeration("Level", ["low"])),
      Convert(Arr(Int), K.NonEmptyArr(Int)),
      Convert(optional(Str), Str),
    ];
    for (const goal of refused) expect(K.explain(goal)).toMatch(/^No given Convert</);
  });

  it("checks each value that goes from one constraint to another", () => {
    const convert = summon(Convert(Name, constrain(Str, { maxLength: 2 })));
    expect(convert("Al")).toBe("Al");
    expect(() => convert("Ada")).toThrow(/not a valid/);
  });

  it("checks what a given makes of the base of a constraint", () => {
    const blank = scope(given(Convert(Str, Str), () => ""));
    expect(() => blank.summon(Convert(Name, Name))("Ada")).toThrow(/not a valid/);
  });

  it("does not lose a value where two keys become one", () => {
    const convert = scope(given(Convert(Str, Int), (text) => text.length)).summon(
      Convert(K.MapOf(Str, Int), K.MapOf(Int, Int)),
    );
    expect(() => convert(new Map(Object.entries({ a: 1, b: 2 })))).toThrow("Two keys of a map were converted to one");
  });

  it("treats __proto__ as any other field", () => {
    const fields = { ["__proto__"]: Int, constructor: optional(Str) };
    const converted = summon(Convert(struct("From", fields), struct("To", fields)))(JSON.parse('{"__proto__":1}'));
    expect(JSON.stringify(converted)).toBe('{"__proto__":1}');
  });

  it("goes between recursive types whose cycles differ in length", () => {
    interface List {
      readonly next?: List;
    }
    interface Even {
      readonly next?: { readonly next?: Even };
    }
    const List = recursive("List")
      .of<List>()
      .as((self) => struct("List", { next: optional(self) }));
    const Even = recursive("Even")
      .of<Even>()
      .as((self) => struct("Even", { next: optional(struct("Odd", { next: optional(self) })) }));
    const three = { next: { next: { next: {} } } };
    expect([summon(Convert(List, Even))(three), summon(Convert(Even, List))(three)]).toStrictEqual([three, three]);
    const loop: any = {};
    loop.next = loop;
    expect(() => summon(Convert(List, Even))(loop)).toThrow(K.NestingError);
  });
});

describe("withField", () => {
  const Badge = struct("Badge", { userId: Str, label: Name });
  const Source = withField(withField(User, "userId", "id"), "label", Name, ({ name }) => name.slice(1));

  it("renames and computes fields", () => {
    expect(summon(Convert(Source, Badge))(user)).toStrictEqual({ userId: "u", label: "da" });
  });

  it("checks a computed value against its token", () => {
    expect(() => summon(Convert(Source, Badge))({ ...user, name: "A" })).toThrow(
      "The computed field 'label' is not a valid",
    );
  });

  it("is refused where the target has no such field", () => {
    expect(K.explain(Convert(Source, struct("Id", { userId: Str })))).toBe("Id has no field label");
  });

  it("serves at any depth, as the need of a rule", () => {
    const Counted = withField(Login, "at", Int, ({ ip }) => ip.length);
    const deep = app.extend(rule(Convert(Login, Visit), [Convert(Counted, Visit)], (convert) => convert));
    expect(deep.summon(Convert(User, Profile))(user).logins).toEqual([{ at: 3 }]);
  });

  it("keeps two views of one type apart", () => {
    const Size = struct("Size", { size: Int });
    const by = (measure: (text: string) => number) =>
      summon(
        Convert(
          withField(Login, "size", Int, ({ ip }) => measure(ip)),
          Size,
        ),
      )(login);
    expect([by(() => 1), by(() => 2)]).toEqual([{ size: 1 }, { size: 2 }]);
  });
});
