// A type parameter must be repeated by everyone who mentions the type. A type member travels inside it,
// and is projected where it is needed. Here a member is an optional field that never exists at run time.
import { As, typeArg } from "kindred-ts";
import type { Abstract, Apply, ApplyBounded, ArgOf, ArrayK, Aux, BoundedKind, Defined, Interval } from "kindred-ts";
import type { Kind, LowerMember, Member, TypeArg } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

// Scala: trait Entity { type Key; def id: Key }
interface Entity {
  readonly Key?: Abstract;
  readonly id: Member<this, "Key">;
}
interface User extends Entity {
  readonly Key?: Defined<number>;
}
class Order implements Entity {
  declare readonly Key?: Defined<string>;
  constructor(readonly id: string) {}
}
const ada: User = { id: 7 };
const order = new Order("o1");

describe("a member is projected, also from an abstract type", () => {
  // Scala: class Dictionary[T <: Entity] { def get(key: T#Key): Option[T] }
  const index = <T extends Entity>(items: readonly T[]): Map<Member<T, "Key">, T> =>
    new Map(items.map((item) => [item.id, item]));

  it("keys a dictionary by its entity's own key", () => {
    expectTypeOf(index([ada])).toEqualTypeOf<Map<number, User>>();
    // @ts-expect-error 'string' is not assignable to parameter of type 'number'
    index([ada]).get(order.id);
  });

  it("keeps the keys of two abstract entities apart", () => {
    // @ts-expect-error is not assignable to parameter of type
    const refused = <T extends Entity, U extends Entity>(items: T[], other: U) => index(items).get(other.id);
  });

  // Scala: type Aux[K] = Entity { type Key = K }
  it("is named by `Aux`, where two types must share it", () => {
    const find = <K>(items: readonly Aux<Entity, "Key", K>[], id: NoInfer<K>) => items.find((item) => item.id === id);
    expectTypeOf(find([ada], 7)!.id).toEqualTypeOf<number>();
    // @ts-expect-error 'string' is not assignable to parameter of type 'number'
    find([ada], order.id);
  });

  // Scala: trait Foo[A <: Foo[A]] { type Bar }
  it("works under an F-bound", () => {
    interface Foo<A extends Foo<A>> {
      readonly Bar?: Abstract;
      readonly with: (bar: Member<A, "Bar">) => A;
    }
    interface Counter extends Foo<Counter> {
      readonly Bar?: Defined<number>;
    }
    const update = <A extends Foo<A>>(foo: A, bar: Member<A, "Bar">): A => foo.with(bar);
    expectTypeOf(update(valueOf<Counter>(), 1)).toEqualTypeOf<Counter>();
    // @ts-expect-error 'string' is not assignable to parameter of type 'number'
    update(valueOf<Counter>(), "one");
  });
});

describe("members save type parameters", () => {
  // Scala: trait Schema[+Row, -Checked]. Merging two pipes of two schemas takes twelve parameters.
  interface AnySchema {
    readonly Row?: Abstract;
    readonly Checked?: Abstract;
    readonly rows: readonly Member<this, "Row">[];
    readonly check: (value: LowerMember<this, "Checked">) => boolean;
  }
  interface Schema<Row, Checked> extends AnySchema {
    readonly Row?: Abstract<Row>;
    readonly Checked?: Interval<Checked, unknown>;
  }
  interface Pipe<In extends AnySchema = AnySchema, Out extends AnySchema = AnySchema> {
    readonly input: In;
    readonly output: Out;
  }
  type Merged<S extends AnySchema, T extends AnySchema> = Schema<
    Member<S, "Row"> | Member<T, "Row">,
    LowerMember<S, "Checked"> & LowerMember<T, "Checked">
  >;
  const mergeSchemas = <S extends AnySchema, T extends AnySchema>(s: S, t: T): Merged<S, T> => ({
    rows: [...s.rows, ...t.rows],
    check: (value) => s.check(value) && t.check(value),
  });
  const merge = <P extends Pipe, Q extends Pipe>(p: P, q: Q) => ({
    input: mergeSchemas<P["input"], Q["input"]>(p.input, q.input),
    output: mergeSchemas<P["output"], Q["output"]>(p.output, q.output),
  });

  it("so that two are enough: rows unite, and what validators need intersects", () => {
    const first = valueOf<Pipe<Schema<number, { a: 1 }>, Schema<Date, unknown>>>();
    const second = valueOf<Pipe<Schema<string, { b: 2 }>, Schema<null, unknown>>>();
    expectTypeOf(merge(first, second).input).toEqualTypeOf<Schema<number | string, { a: 1 } & { b: 2 }>>();
    expectTypeOf(merge(first, second).output.rows).toEqualTypeOf<readonly (Date | null)[]>();
    // @ts-expect-error Property 'b' is missing
    merge(first, second).input.check({ a: 1 });
  });
});

describe("a member is an interval", () => {
  // Scala: trait Node { type Peer >: this.type <: Named }
  interface Named {
    readonly name: string;
  }
  interface Node extends Named {
    readonly Peer?: Interval<this, Named>;
    readonly rank: number;
  }

  it("that values enter at the lower bound and leave at the upper", () => {
    const bounds = As.refl<LowerMember<Node, "Peer">, Member<Node, "Peer">>();
    expectTypeOf(bounds.coerce(valueOf<Node>())).toEqualTypeOf<Named>();
    // @ts-expect-error Property 'rank' is missing
    bounds.coerce({ name: "not a node" });
  });

  it("whose bounds cannot cross", () => {
    // @ts-expect-error A lower bound must be a subtype of its upper bound
    type Refused = Interval<string | number, string & number>;
  });

  it("and where an intersection crosses them, there is no evidence to turn a string into a number", () => {
    type Both = { T?: Interval<string, unknown> } & { T?: Interval<never, number> } & { T?: Defined<string> };
    // @ts-expect-error Type 'string' does not satisfy the constraint 'never'
    As.refl<string, Member<Both, "T">>();
    // @ts-expect-error is not assignable to parameter of type 'never'
    As.refl<LowerMember<Both, "T">, Member<Both, "T">>().coerce("text");
  });
});

describe("a member can be a kind", () => {
  // Scala: trait Store { type Result[_]; type Index[_ <: Entity] }
  interface Store {
    readonly Result?: Abstract<Kind>;
    readonly Index?: Abstract<BoundedKind<Entity>>;
  }
  interface ByIdK extends BoundedKind<Entity> {
    readonly type: Map<this["arg"]["id"], this["arg"]>;
  }
  interface MemoryStore extends Store {
    readonly Result?: Defined<ArrayK>;
    readonly Index?: Defined<ByIdK>;
  }
  type Found<S extends Store, A> = Apply<Member<S, "Result">, A>;

  it("that a subtype defines", () => {
    expectTypeOf<Found<MemoryStore, User>>().toEqualTypeOf<readonly User[]>();
    expectTypeOf<ApplyBounded<Member<MemoryStore, "Index">, User>>().toEqualTypeOf<Map<number, User>>();
    // @ts-expect-error 'Date' … 'Entity'
    type Refused = ApplyBounded<Member<MemoryStore, "Index">, Date>;
  });
});

describe("one type argument can be given, and what it holds projected", () => {
  // Scala: def first[T <: Foo[?]]: T#A
  interface Foo<A> {
    readonly Item?: Abstract<A>;
    readonly item: A;
  }
  interface FooK extends Kind {
    readonly type: Foo<this["arg"]>;
  }
  interface Numbers extends Foo<number> {}
  interface Words extends Foo<string> {}

  it("by member, or from the supertype", () => {
    const pair = <T extends Foo<unknown>, B>(_type: TypeArg<T>, other: B) => valueOf<[Member<T, "Item">, B]>();
    expectTypeOf(pair(typeArg<Numbers>(), new Date())).toEqualTypeOf<[number, Date]>();
    expectTypeOf<ArgOf<FooK, Words>>().toEqualTypeOf<string>();
  });

  it("by subtype evidence", () => {
    const itemOf = <T, A>(evidence: As<T, Foo<A>>, value: T): A => evidence.coerce(value).item;
    expectTypeOf(itemOf(As.refl<Numbers>(), valueOf<Numbers>())).toEqualTypeOf<number>();
    expectTypeOf(itemOf(As.refl<Words>(), valueOf<Words>())).toEqualTypeOf<string>();
  });
});
