// Existentials of bounded kinds, of triples, and of two related types.
import { entry, Exists, key, MapK, Option } from "kindred-ts";
import type { BoundedKind, Exists2, IdK, KeyK, Kind, Kind2, OptionK, Product3K, UnboundK } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

interface Box<A> {
  readonly get: () => A;
  readonly set: (value: A) => void;
}
interface BoxK extends Kind {
  readonly type: Box<this["arg"]>;
}

describe("a hidden type links the parts of a value", () => {
  // Scala: Set[Item[D] forSome { type D <: Data }]
  interface Data {
    readonly size: number;
  }
  interface Item<D extends Data> {
    readonly data: D;
    readonly process: (data: D) => string;
  }
  interface ItemK extends BoundedKind<Data> {
    readonly type: Item<this["arg"]>;
  }

  it("lets each processor take its own data, and no other item's", () => {
    const hide = Exists.pack<UnboundK<ItemK>, Data>();
    const text = hide({ data: { size: 2, text: "hi" }, process: (data) => data.text });
    const items = new Set([text, hide(valueOf<Item<{ size: number; pixels: number[] }>>())]);
    for (const item of items) {
      item.open(({ data, process }) => `${data.size}: ${process(data)}`);
      // @ts-expect-error is not assignable to parameter of type
      item.open(({ process }) => text.open(({ data }) => process(data)));
    }
  });

  // Scala: Set[Job[D, P] forSome { type D <: Data; type P <: Processor[D] }]
  it("bounds a hidden processor by the hidden type of its data", () => {
    interface Processor<D> {
      readonly process: (data: D) => string;
    }
    interface ProcessorK extends Kind {
      readonly type: Processor<this["arg"]>;
    }
    type Job<D, P> = { readonly data: D; readonly processor: P; readonly restart: (processor: P) => P };
    interface JobK extends Kind2 {
      readonly type: Job<this["arg1"], this["arg2"]>;
    }
    type Text = Data & { readonly text: string };
    type Image = Data & { readonly pixels: number[] };
    type Speller = Processor<Text> & { readonly language: string };

    const hide = Exists.pack2<JobK, ProcessorK, Data>();
    const spelling = hide(valueOf<Job<Text, Speller>>());
    for (const job of new Set([spelling, hide(valueOf<Job<Image, Processor<Data>>>())])) {
      expectTypeOf(job).toEqualTypeOf<Exists2<JobK, ProcessorK, Data>>();
      job.open(({ data, processor, restart }) => `${data.size}: ${restart(processor).process(data)}`);
      // @ts-expect-error is not assignable to parameter of type
      job.open(({ processor }) => spelling.open(({ data }) => processor.process(data)));
      // @ts-expect-error is not assignable to parameter of type 'B'
      job.open(({ restart }) => restart({ process: () => "not the hidden processor" }));
    }
    // @ts-expect-error is not assignable to parameter of type
    hide(valueOf<Job<Image, Speller>>());
  });

  // Scala: (K[A], V[A], A) forSome { type A }
  it("links pairs and triples of any kinds", () => {
    const port = key<number>("port");
    const triple = Exists.pack<Product3K<KeyK, OptionK, IdK>>();
    const pair = entry<KeyK, OptionK>();
    const triples = [triple([port, Option.some(1), 0]), triple([key<string>("host"), Option.none, ""])];
    const pairs = triples.map((linked) => linked.open(([own, , fallback]) => pair(own, Option.some(fallback))));
    expectTypeOf(MapK.from(pairs)).toEqualTypeOf<MapK<KeyK, OptionK>>();
    // @ts-expect-error is not assignable to type 'number'
    triple([port, Option.some(1), "zero"]);
    // @ts-expect-error is not assignable to parameter of type 'Option<number>'
    pair(port, valueOf<Option<string>>());
  });

  // Scala: Move[A, B] forSome { type A; type B <: A }
  it("relates two hidden types", () => {
    type Move<To, From> = { readonly to: Box<To>; readonly from: Box<From> };
    interface MoveK extends Kind2 {
      readonly type: Move<this["arg1"], this["arg2"]>;
    }
    const [wide, narrow] = [valueOf<Box<string | number>>(), valueOf<Box<string>>()];
    const move = Exists.pack2<MoveK, "subtype">()({ to: wide, from: narrow });
    move.open(({ to, from }) => to.set(from.get()));
    // @ts-expect-error 'A' is not assignable to parameter of type 'B'
    move.open(({ to, from }) => from.set(to.get()));
    // @ts-expect-error is not assignable to type 'Box<string>'
    Exists.pack2<MoveK, "subtype">()({ to: narrow, from: wide });
  });
});
