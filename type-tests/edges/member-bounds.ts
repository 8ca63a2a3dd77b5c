// Type members under F-bounds, with crossed bounds, and as a way to give one type argument.
import { As, typeArg } from "kindred-ts";
import type {
  Abstract,
  Apply,
  ApplyBounded,
  ArgOf,
  ArrayK,
  BoundedKind,
  Defined,
  Interval,
  Kind,
  LowerMember,
  Member,
  TypeArg,
} from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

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

  it("merges with two parameters: rows unite, and what validators need intersects", () => {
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

  it("lets values enter at the lower bound and leave at the upper", () => {
    const bounds = As.refl<LowerMember<Node, "Peer">, Member<Node, "Peer">>();
    expectTypeOf(bounds.coerce(valueOf<Node>())).toEqualTypeOf<Named>();
    // @ts-expect-error Property 'rank' is missing
    bounds.coerce({ name: "not a node" });
  });

  // Scala: trait Linked { type Peer >: this.type <: Named; def self: Peer = this }
  it("lets `this` enter its own member, by evidence that a subclass gives", () => {
    abstract class Linked implements Named {
      declare readonly Peer?: Interval<this, Named>;
      abstract readonly name: string;
      protected abstract readonly isPeer: As<this, Member<this, "Peer">>;

      self(): Member<this, "Peer"> {
        return this.isPeer.coerce(this);
      }
      withoutEvidence(): Member<this, "Peer"> {
        // @ts-expect-error Type 'this' is not assignable to type
        return this;
      }
    }
    class Person extends Linked {
      declare readonly Peer?: Defined<Person>;
      readonly name = "Ada";
      readonly age = 36;
      protected readonly isPeer: As<this, Member<this, "Peer">> = As.refl();
    }
    expectTypeOf(new Person().self()).toEqualTypeOf<Person>();

    abstract class Stranger extends Linked {
      // @ts-expect-error Property 'Peer' in type 'Stranger' is not assignable to the same property in base type
      declare readonly Peer?: Defined<Person>;
    }
  });

  it("refuses bounds that cross", () => {
    // @ts-expect-error A lower bound must be a subtype of its upper bound
    type Refused = Interval<string | number, string & number>;
  });

  it("gives no evidence where an intersection crosses the bounds", () => {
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

  it("is defined by a subtype", () => {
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

  it("projects by member, or from the supertype", () => {
    const pair = <T extends Foo<unknown>, B>(_type: TypeArg<T>, other: B) => valueOf<[Member<T, "Item">, B]>();
    expectTypeOf(pair(typeArg<Numbers>(), new Date())).toEqualTypeOf<[number, Date]>();
    expectTypeOf<ArgOf<FooK, Words>>().toEqualTypeOf<string>();
  });

  it("projects by subtype evidence", () => {
    const itemOf = <T, A>(evidence: As<T, Foo<A>>, value: T): A => evidence.coerce(value).item;
    expectTypeOf(itemOf(As.refl<Numbers>(), valueOf<Numbers>())).toEqualTypeOf<number>();
    expectTypeOf(itemOf(As.refl<Words>(), valueOf<Words>())).toEqualTypeOf<string>();
  });
});
