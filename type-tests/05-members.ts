/*
A type parameter must be repeated by everyone who mentions the type. A **type member** travels inside the type, as a
field does, and only code that needs it asks for it.
*/
import type { Abstract, Apply, ApplyBounded, Aux, BoundedKind, Defined, Interval, Kind } from "kindred-ts";
import type { LowerMember, Member, PromiseK } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

describe("Plain TypeScript has two ways to say that an entity has a key, and each has a cost", () => {
  it("A type parameter spreads to every signature, and is not always inferred", () => {
    /*
    Users have numeric ids, and orders have strings. With the key as a parameter, `index` must declare it too. No
    argument mentions `K` directly, so it is inferred as `unknown`.
    */
    interface Entity<K> {
      readonly id: K;
    }
    const index = <K, T extends Entity<K>>(items: readonly T[]) => new Map(items.map((item) => [item.id, item]));

    expectTypeOf(index([{ id: 7 }])).toEqualTypeOf<Map<unknown, { id: number }>>();
  });

  it("An indexed access needs no parameter, but can be written to unsoundly", () => {
    /*
    `T["id"]` reads the type off a field, and often that is enough. But it needs a field of that very type. And code
    that knows only `Entity` sees the key as `unknown`, so it may pass anything.
    */
    interface Entity {
      readonly id: unknown;
      readonly hasId: (id: this["id"]) => boolean;
    }
    const lookForDate = (entity: Entity) => entity.hasId(new Date());
  });
});

/*
Here is the entity with a member. `Key` is an optional phantom field, so no value has it. `Abstract` leaves it open,
`Defined` settles it, and `Member<T, "Key">` reads it, which is called **projection**.
*/
interface Entity {
  readonly Key?: Abstract;
  readonly id: Member<this, "Key">;
}
interface User extends Entity {
  readonly Key?: Defined<number>;
}
class Order implements Entity {
  // In a class, `declare` keeps the field from existing at run time.
  declare readonly Key?: Defined<string>;
  constructor(readonly id: string) {}
}

const ada: User = { id: 7 };
const order = new Order("o1");
/*
> **In Scala** this is `trait Entity { type Key; def id: Key }`, and the projection is `T#Key`.
*/

describe("A member is projected where it is needed", () => {
  const index = <T extends Entity>(items: readonly T[]): Map<Member<T, "Key">, T> =>
    new Map(items.map((item) => [item.id, item]));

  it("One type parameter brings its members along", () => {
    expectTypeOf(index([ada])).toEqualTypeOf<Map<number, User>>();
    // @ts-expect-error 'string' is not assignable to parameter of type 'number'
    index([ada]).get(order.id);
  });

  it("The members of two abstract types are kept apart", () => {
    // @ts-expect-error is not assignable to parameter of type
    const refused = <T extends Entity, U extends Entity>(items: T[], other: U) => index(items).get(other.id);
  });

  it("Nothing can be passed as a member that is still abstract", () => {
    /*
    This closes the hole in `T["id"]`. Whatever the key of `T` is, there is no reason to think that a date is one.
    */
    // @ts-expect-error 'Date' is not assignable to parameter of type
    const refused = <T extends Entity>(items: T[]) => index(items).get(new Date());
  });

  it("`Aux` turns a member back into a parameter, where two types must share it", () => {
    /*
    `Aux<Entity, "Key", K>` is an entity whose key is `K`. `NoInfer` is TypeScript's own: it makes the list alone decide
    what `K` is.
    */
    const find = <K>(items: readonly Aux<Entity, "Key", K>[], id: NoInfer<K>) => items.find((item) => item.id === id);

    expectTypeOf(find([ada], 7)?.id).toEqualTypeOf<number | undefined>();
    // @ts-expect-error 'string' is not assignable to parameter of type 'number'
    find([ada], order.id);
    /*
    > **In Scala** this is the Aux pattern: `type Aux[K] = Entity { type Key = K }`.
    */
  });
});

describe("A member is a range of types", () => {
  /*
  Underneath, the field holds two bounds. The lower one is in a contravariant phantom and the upper one in a covariant
  phantom, so by the rules of [chapter 3](03-variance.ts) a narrower range is a subtype of a wider one.

  | Spelling         | Lower bound | Upper bound |
  | ---------------- | ----------- | ----------- |
  | `Abstract`       | `never`     | `unknown`   |
  | `Abstract<U>`    | `never`     | `U`         |
  | `Interval<L, U>` | `L`         | `U`         |
  | `Defined<A>`     | `A`         | `A`         |

  This logger's level is some kind of string, and includes `"error"` at least. `Member` reads the upper bound, and
  `LowerMember` the lower.
  */
  interface Logger {
    readonly Level?: Interval<"error", string>;
    readonly current: Member<this, "Level">;
    readonly log: (level: LowerMember<this, "Level">, text: string) => void;
  }

  it("Values come out at the upper bound, and go in at the lower", () => {
    const logger = valueOf<Logger>();

    expectTypeOf(logger.current).toEqualTypeOf<string>();
    logger.log("error", "Every logger has this level");
    // @ts-expect-error '"debug"' is not assignable to parameter of type '"error"'
    logger.log("debug", "Not every logger has this one");
  });

  it("A subtype may narrow the range, and may not leave it", () => {
    interface Verbose extends Logger {
      readonly Level?: Defined<"error" | "debug">;
    }
    valueOf<Verbose>().log("debug", "This one has it");

    // @ts-expect-error Interface 'Quiet' incorrectly extends interface 'Logger'
    interface Quiet extends Logger {
      readonly Level?: Defined<"info">;
    }
  });

  it("Bounds that cross are refused", () => {
    // @ts-expect-error A lower bound must be a subtype of its upper bound
    type Refused = Interval<string, number>;
  });
});

describe("Members and kinds work together", () => {
  it("A member can be a kind", () => {
    /*
    Chapter 1 gave a store the parameter `F`. As a member, it stays out of the signatures that do not care about it.
    */
    interface Store {
      readonly Answer?: Abstract<Kind>;
    }
    interface RemoteStore extends Store {
      readonly Answer?: Defined<PromiseK>;
    }
    type Found<S extends Store, A> = Apply<Member<S, "Answer">, A>;

    expectTypeOf<Found<RemoteStore, User>>().toEqualTypeOf<Promise<User>>();
  });

  /*
  The other way round, a kind may want to read its argument's fields. A `Kind` must take every type, as
  [chapter 2](02-build-a-kind.ts) showed. A `BoundedKind` takes only those within a bound, and is applied by
  `ApplyBounded`.
  */
  interface ByIdK extends BoundedKind<Entity> {
    readonly type: Map<this["arg"]["id"], this["arg"]>;
  }

  it("A bounded kind applies within its bound, and nowhere else", () => {
    expectTypeOf<ApplyBounded<ByIdK, User>>().toEqualTypeOf<Map<number, User>>();
    // @ts-expect-error 'Date' … 'Entity'
    type Refused = ApplyBounded<ByIdK, Date>;
  });

  it("A bounded kind cannot be passed as a `Kind`", () => {
    // @ts-expect-error 'ByIdK' … 'Kind'
    type Refused = Apply<ByIdK, User>;
  });
});
