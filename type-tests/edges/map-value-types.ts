// What a key lets into a map, and what an entry's callback may do.
import { key, Keyed, MapK, openEntry, Option } from "kindred-ts";
import type { IdK, Kind, OptionK } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

const port = key<number>("port");
const host = key("host", { default: "localhost" });
const config = MapK.of([port, 80], [host, "example.org"]);

describe("a key fixes the type of its value", () => {
  // Scala: def get[A](key: K[A]): Option[V[A]]
  it("reads at the key's type", () => {
    expectTypeOf(config.get(port)).toEqualTypeOf<number | undefined>();
    expectTypeOf(config.getOrDefault(host)).toEqualTypeOf<string>();
    expectTypeOf(config.toObject({ port, host })).toEqualTypeOf<{ port?: number; host?: string }>();
  });

  it("infers nothing from the value, so a wider one is refused", () => {
    // @ts-expect-error 'string' is not assignable to parameter of type 'number'
    config.set(port, "80");
    // @ts-expect-error 'undefined' is not assignable to type 'number'
    config.set(port, valueOf<number | undefined>());
    // @ts-expect-error 'string' is not assignable to type 'number'
    config.set(port, valueOf<string | number>());
    // @ts-expect-error 'number' is not assignable to type 'string'
    MapK.of([port, 80], [host, 80]);
  });
});

describe("both kinds are yours to choose", () => {
  // Scala: MapK[Field, Option]
  class Field<A> extends Keyed<A> {
    constructor(
      readonly label: string,
      readonly blank: A,
    ) {
      super();
    }
  }
  interface FieldK extends Kind {
    readonly type: Field<this["arg"]>;
  }
  const age = new Field("age", 0);
  const form = MapK.empty<FieldK, OptionK>();

  it("wraps each value in the value kind", () => {
    expectTypeOf(form.set(age, Option.some(1)).getOrThrow(age)).toEqualTypeOf<Option<number>>();
    // @ts-expect-error 'number' is not assignable to parameter of type 'Option<number>'
    form.set(age, 1);
    // @ts-expect-error 'string' is not assignable to parameter of type 'number'
    MapK.empty<FieldK, IdK>().set(age, "old");
  });
});

describe("a callback works for every entry, whatever its type", () => {
  it("knows that the value belongs to the key, and to no other", () => {
    config.forEach((value, own) => {
      config.set(own, value);
      // @ts-expect-error 'A' is not assignable to parameter of type 'number'
      config.set(port, value);
      // @ts-expect-error is not assignable to parameter of type
      config.forEach((inner) => config.set(own, inner));
    });
  });

  it("loses the link when an entry is destructured, and keeps it when the entry is opened", () => {
    for (const entry of config) {
      const [own, value] = entry;
      expectTypeOf(own.label).toEqualTypeOf<string>();
      expectTypeOf(value).toBeUnknown();
      // @ts-expect-error is not assignable to parameter of type 'Key<
      config.set(own, value);
      openEntry(entry, (linkedValue, linkedKey) => config.set(linkedKey, linkedValue));
    }
  });
});
