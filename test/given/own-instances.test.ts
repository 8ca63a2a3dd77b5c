// A type's own instances win, over a scope's derivation and inside collections.
import {
  Arr,
  constrain,
  DateTime,
  derive,
  deriveLater,
  Eq,
  explain,
  given,
  Hash,
  Int,
  MapOf,
  Monoid,
} from "kindred-ts";
import { newtypeOf, Ord, Outer, recursive, rule, scope, SetOf, Show, Str, struct, summon } from "kindred-ts";
import { typeToken, withDefault } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";

describe("a scope's derivation", () => {
  const braces = scope(
    derive(Show, (fields) => ({
      show: (whole) => `{${fields.map((each) => each.instance.show(each.get(whole))).join(" ")}}`,
    })),
  );
  const Password = newtypeOf("Password", Str).with((self) => [given(Show(self), { show: () => "***" })]);

  it("replaces the default one, and not a given on a token or on its base", () => {
    const Old = newtypeOf("Old", Password);
    const Login = struct("Login", { user: Str, now: Password, old: Arr(Old) });
    const now = Password.wrap("hunter2");
    expect(braces.summon(Show(Login)).show({ user: "ada", now, old: [Old.wrap(now)] })).toBe("{ada *** [***]}");
  });

  it("is what a token's own rule decorates", () => {
    const Point = struct("Point", { x: Int }).with((self) => [
      rule(Show(self), [Outer(Show(self))], (inner) => ({ show: (point) => `at ${inner.show(point)}` })),
    ]);
    expect([summon(Show(Point)).show({ x: 1 }), braces.summon(Show(Point)).show({ x: 1 })]).toEqual([
      "at Point(x = 1)",
      "at {1}",
    ]);
  });
});

describe("a type with its own equality", () => {
  const lower = (text: string) => text.toLowerCase();
  const Email = newtypeOf("Email", Str).with((self) => [given(Eq(self), Eq.contramap(Str.eq, lower))]);
  const [a, b] = [Email.wrap("ADA"), Email.wrap("ada")];
  const User = struct("User", { email: Email });

  it("keeps it in sets and maps, at any depth", () => {
    expect(summon(Eq(SetOf(User))).equals(new Set([{ email: a }]), new Set([{ email: b }]))).toBe(true);
    expect(summon(Eq(MapOf(Email, Int))).equals(new Map([[a, 1]]), new Map([[b, 1]]))).toBe(true);
    expect(summon(Eq(MapOf(Email, Int))).equals(new Map([[a, 1]]), new Map([[b, 2]]))).toBe(false);
    expect(summon(Monoid(SetOf(Email))).combine(new Set([a]), new Set([b]))).toEqual(new Set([a]));
    expect(summon(Monoid(MapOf(Email, Int))).combine(new Map([[a, 1]]), new Map([[b, 2]]))).toEqual(new Map([[a, 3]]));
  });

  it("gets no derived Hash or Ord, and the error says why", () => {
    expect(explain(Hash(User))).toBe(
      "Email has its own Eq, so Hash<Email> is not derived: give that too, needed by User.email",
    );
    expect(explain(Ord(Email))).toMatch(/^Email has its own Eq, so Ord<Email> is not/);
    const Point = struct("Point", { x: Int });
    const ordered = scope(given(Ord(Point), { compare: () => 0, equals: () => true }));
    expect(ordered.explain(Hash(Point))).toMatch(/^Point has its own Ord, so Hash<Point> is not/);
    expect(scope(given(Hash(Email), Hash.contramap(Str.hash, lower))).trySummon(Hash(User)).tag).toBe("some");
  });

  it("gets none through `derives` either", () => {
    const Tag = recursive("Tag")
      .of<{ readonly text: string }>()
      .derives(Hash)
      .as(() => struct("Tag", { text: Str }));
    const alike = scope(given(Eq(Tag), { equals: () => true }), deriveLater(Ord));
    expect([alike.trySummon(Hash(Tag)).tag, alike.trySummon(Ord(Tag)).tag]).toEqual(["none", "none"]);
    expect(alike.summon(Eq(SetOf(Tag))).equals(new Set([{ text: "a" }]), new Set([{ text: "b" }]))).toBe(true);
    expect(scope(deriveLater(Ord)).summon(Ord(Tag)).compare({ text: "a" }, { text: "b" })).toBe(-1);
  });
});

it("merges equal keys by their Hash, and by identity where there is no equality", () => {
  const day = () => new Date(0);
  expect(summon(Monoid(MapOf(DateTime, Int))).combine(new Map([[day(), 1]]), new Map([[day(), 2]]))).toEqual(
    new Map([[day(), 3]]),
  );
  const Handle = typeToken("Handle").of<object>();
  expect(summon(Monoid(SetOf(Handle))).combine(new Set([{}]), new Set([{}])).size).toBe(2);
});

it("refuses a given for a token that has no name of its own", () => {
  for (const token of [constrain(Str, { minLength: 8 }), Arr(constrain(Str, {})), withDefault(Str, "")])
    expect(() => untyped(scope)(untyped(given)(untyped(Show)(token), {}))).toThrow(
      "name the type first, with newtypeOf",
    );
});
