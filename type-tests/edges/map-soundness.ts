// Programs that would put a value of one type under a key of another.
import { createSlice } from "@reduxjs/toolkit";
import { reactive, ref } from "@vue/reactivity";
import { produce } from "immer";
import { ChainedMapK, Exists, HashMap, key, Keyed, MapK, MutableMapK, Num, ObservableMapK, WeakMapK } from "kindred-ts";
import type { AnyKey, Apply, ArrayK, CovariantKind, Draft, Key, KeyK, Kind, OptionK, Wildcard } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

const [port, password] = [key<number>("port"), key<string>("password")];
const config = MapK.of([port, 80], [password, "secret"]);

describe("a walked key, after a check", () => {
  it("takes no write after === or switch", () => {
    for (const each of config.keys()) {
      // @ts-expect-error is not assignable to parameter of type 'Key<
      if (each === port || each === password) config.set(each, "***");
      // @ts-expect-error is not assignable to parameter of type 'Key<
      if (port === each) config.update(each, () => "***");
      // @ts-expect-error is not assignable to type 'Key<
      if (each === port) MapK.of([each, "***"]);
      switch (each) {
        case port:
          // @ts-expect-error is not assignable to parameter of type 'Key<
          config.set(each, "***");
      }
    }
    // @ts-expect-error is not assignable to parameter of type 'Key<
    for (const [each] of config) if (each === port) config.set(each, "***");
    // @ts-expect-error is not assignable to parameter of type 'Key<
    for (const each of config.toMap().keys()) if (each === port) config.set(each, "***");
  });

  it("takes none whatever the type of the other key", <A>() => {
    for (const each of config.keys()) {
      // @ts-expect-error is not assignable to parameter of type 'Key<
      if (each === valueOf<Key<string & { brand: "id" }>>()) config.set(each, 1);
      // @ts-expect-error is not assignable to parameter of type 'Key<
      if (each === valueOf<Key<A>>()) config.set(each, 1);
      // @ts-expect-error is not assignable to parameter of type 'Key<
      if (each === key("since", { default: new Date() })) config.set(each, 1);
    }
  });

  it("can still be read, deleted and listed", () => {
    for (const each of config.keys()) {
      if (each !== port) continue;
      expectTypeOf(config.get(each)).toBeUnknown();
      expectTypeOf(config.getOrThrow(each)).toBeUnknown();
      expectTypeOf(config.delete(each).has(each)).toBeBoolean();
      expectTypeOf(each.label).toBeString();
    }
    const listed: AnyKey[] = [...config.keys()];
    const lists = config.mapValues<ArrayK>((value) => [value]);
    for (const each of lists.keys()) {
      const read: readonly unknown[] = lists.getOrThrow(each);
      if (each === port) expectTypeOf(lists.getOrThrow(each)).toEqualTypeOf<readonly unknown[]>();
    }
    const labels = <K extends KeyK>(map: MapK<K>): string[] => Array.from(map.keys(), (each) => each.label);
    const widened = <F extends CovariantKind>(some: Wildcard<F>): Apply<F, unknown> => some;
  });

  it("takes no write where it is of the user's class, after a check on a field either", () => {
    class Field<A> extends Keyed<A> {
      protected readonly secret = 1;
      constructor(readonly fallback?: A) {
        super();
      }
    }
    interface FieldK extends Kind {
      readonly type: Field<this["arg"]>;
    }
    const form = MapK.empty<FieldK>();
    for (const field of form.keys()) {
      // @ts-expect-error is not assignable to parameter of type 'Field<
      if (field === valueOf<Field<number>>()) form.set(field, "text");
      // @ts-expect-error is not assignable to parameter of type 'Field<
      if (field === valueOf<Field<Date[]>>()) form.set(field, "text");
      // @ts-expect-error is not assignable to parameter of type 'Field<
      if (field.fallback === 0) form.set(field, "text");
      // @ts-expect-error is not assignable to parameter of type 'Field<
      if (typeof field.fallback === "number") form.set(field, "text");
      // @ts-expect-error is not assignable to parameter of type 'Field<
      if (field === valueOf<Field<string & { brand: "id" }>>()) form.set(field, 1);
      expectTypeOf(form.get(field)).toBeUnknown();
    }
  });

  it("and nor does the content of an existential", () => {
    interface Box<A> {
      readonly get: () => A;
      readonly set: (value: A) => void;
    }
    interface BoxK extends Kind {
      readonly type: Box<this["arg"]>;
    }
    const [box, bounded] = [valueOf<Exists<BoxK>>().value, valueOf<Exists<BoxK, string | number>>().value];
    // @ts-expect-error is not assignable to parameter of type
    if (box === valueOf<Box<number>>()) box.set("text");
    // @ts-expect-error is not assignable to parameter of type
    if (bounded === valueOf<Box<number>>()) bounded.set("text");
  });
});

describe("a mutable map", () => {
  it("does not pass for a native WeakMap or Map", () => {
    // @ts-expect-error is not assignable to type 'WeakMap<AnyKey, unknown>'
    const mutable: WeakMap<AnyKey, unknown> = MutableMapK.empty();
    // @ts-expect-error is not assignable to type 'WeakMap<AnyKey, unknown>'
    const observable: WeakMap<AnyKey, unknown> = ObservableMapK.empty();
    // @ts-expect-error is not assignable to type 'WeakMap<AnyKey, unknown>'
    const weak: WeakMap<AnyKey, unknown> = WeakMapK.empty();
    // @ts-expect-error is not assignable to type 'WeakMap<AnyKey, unknown>'
    const draft: WeakMap<AnyKey, unknown> = valueOf<Draft>();
    // @ts-expect-error is not assignable to type 'Map<AnyKey, unknown>'
    const native: Map<AnyKey, unknown> = MutableMapK.empty();
  });

  it("checks its writes inside Vue's reactive state", () => {
    const state = reactive({ store: ObservableMapK.empty(), mutable: MutableMapK.empty(), weak: WeakMapK.empty() });
    // @ts-expect-error 'string' is not assignable to parameter of type 'number'
    state.store.set(port, "eighty");
    // @ts-expect-error 'string' is not assignable to parameter of type 'number'
    state.mutable.set(port, "eighty");
    // @ts-expect-error 'string' is not assignable to parameter of type 'number'
    state.weak.set(port, "eighty");
    // @ts-expect-error 'string' is not assignable to parameter of type 'number'
    ref(MutableMapK.empty()).value.set(port, "eighty");
    expectTypeOf(state.store.get(port)).toEqualTypeOf<number | undefined>();
  });
});

describe("every map", () => {
  const maps = {
    plain: MapK.empty(),
    optional: MapK.empty<KeyK, OptionK>(),
    mutable: MutableMapK.empty(),
    store: ObservableMapK.empty(),
    weak: WeakMapK.empty(),
    hashed: HashMap.empty<number, readonly string[]>(Num.hash),
    chain: ChainedMapK.of(config),
  };

  it("keeps its type inside Vue's reactive state", () => {
    const state = reactive(maps);
    const back: typeof maps = state;
    state.chain = maps.chain;
    state.store = maps.store;
  });

  it("can be assigned and read in an Immer draft", () => {
    produce(maps, (draft) => {
      draft.plain = draft.plain.set(port, 1);
      draft.hashed = draft.hashed.set(1, []);
      draft.optional = maps.optional;
      draft.mutable = maps.mutable;
      draft.store = maps.store;
      draft.weak = maps.weak;
      const back: typeof maps = draft;
      // @ts-expect-error 'string' is not assignable to parameter of type 'number'
      draft.plain.set(port, "eighty");
      // @ts-expect-error is not assignable to type
      draft.plain = MapK.empty<KeyK, ArrayK>();
    });
  });

  it("and in a Redux Toolkit reducer", () => {
    createSlice({
      name: "settings",
      initialState: { map: MapK.empty() },
      reducers: { open: (state) => void (state.map = state.map.set(port, 1)) },
    });
  });
});

describe("setObject", () => {
  const keys = { port, password };
  const query = valueOf<Record<string, string>>();

  it("refuses a union that holds a dictionary of another type", () => {
    // @ts-expect-error A dictionary's values are not checked: decode it first
    config.setObject(keys, valueOf<boolean>() ? query : { port: 8080 });
    // @ts-expect-error A dictionary's values are not checked: decode it first
    config.setObject(keys, valueOf<{ port: number } | Record<string, unknown>>());
  });

  it("refuses a dictionary whose names follow a pattern, or are numbers", () => {
    // @ts-expect-error A dictionary's values are not checked: decode it first
    config.setObject(keys, valueOf<Record<`p${string}`, string>>());
    // @ts-expect-error A dictionary's values are not checked: decode it first
    config.setObject({ 0: port }, valueOf<Record<number, string>>());
    // @ts-expect-error A dictionary's values are not checked: decode it first
    config.setObject({ "0": port }, valueOf<Record<number, string>>());
  });

  it("takes a union whose members all fit", () => {
    config.setObject(keys, valueOf<{ port: number } | { password: string }>());
    config.setObject({ port }, valueOf<{ port: number } | Record<string, number>>());
    config.setObject(valueOf<Record<string, Key<string>>>(), query);
  });
});
