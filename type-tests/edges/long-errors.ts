import { Arr, Decoder, given, Int, scope, Show, Str, struct, summon, typeToken, type Why } from "kindred-ts";
import { describe, expectTypeOf, it } from "../lesson.js";

const Blob = typeToken("Blob").of<Uint8Array>();
const A = struct("A", { data: Blob, id: Int });
const B = struct("B", { a: A });
const C = struct("C", { b: Arr(B) });
const D = struct("D", { c: C });
const E = struct("E", { d: D });
const F = struct("F", { e: E });
const G = struct("G", { f: F });

describe("an error", () => {
  it("keeps both ends of a long route", () => {
    const [short, long] = [Decoder(F), Decoder(G)];
    expectTypeOf<Why<typeof short>>().toEqualTypeOf<"No given Decoder<Blob>, needed by F.e.d.c.b[].a.data">();
    expectTypeOf<Why<typeof long>>().toEqualTypeOf<"No given Decoder<Blob>, needed by G.f.e.….b[].a.data">();
  });

  it("takes a field of the type itself before a longer route", () => {
    // @ts-expect-error '"No given Decoder<Blob>, needed by Both.own"'
    summon(Decoder(struct("Both", { far: C, own: Blob, further: G, name: Str })));
  });

  it("has one route to an ambiguity", () => {
    const shown = given(Show(Blob), { show: String });
    // @ts-expect-error '"Ambiguous givens for Show<Blob>, needed by Both.own"'
    scope(shown, shown).summon(Show(struct("Both", { far: C, own: Blob })));
  });
});
