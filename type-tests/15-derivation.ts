/*
A record needs an equality, an order, a printer and a check of untrusted input. Each is the same walk over its fields.
This chapter describes the fields once, and lets the search write the walks, which is called **derivation**.
*/
import { Arr, Decoder, derive, given, Int, Num, optional, Ord, recursive, refine, scope, Show } from "kindred-ts";
import { Str, struct, summon, typeConstructor, typeToken, union } from "kindred-ts";
import { constrain, describing, Finite, fromText, JsonSchema, oneOf, partial, withDefault } from "kindred-ts";
import { key, MapK, mapKLoad, mapKSave, savedKey } from "kindred-ts";
import type { DecodeError, Derives, Either, Key, Kind, TypeOf } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

describe("Code that walks a type's fields by hand drifts from the type", () => {
  it("A type guard that forgets a field still compiles", () => {
    /*
    Someone added `age` to the interface, and nothing told them about the guard.
    */
    interface Person {
      readonly name: string;
      readonly age: number;
    }
    const isPerson = (input: unknown): input is Person =>
      typeof input === "object" && input !== null && "name" in input && typeof input.name === "string";
  });
});

describe("A type can be computed from a value that lists its fields", () => {
  it("A mapped type turns a record of tokens into a record of their types", () => {
    /*
    No code can list an interface's fields, since types are erased. So we go the other way. A record of tokens can be
    walked at run time, and each token remembers its type. `TypeOf` reads that type, as it read a newtype's.
    */
    const fields = { name: Str, age: Num };
    type Described = { [Name in keyof typeof fields]: TypeOf<(typeof fields)[Name]> };

    expectTypeOf<Described>().toEqualTypeOf<{ name: string; age: number }>();
  });
});

/*
`struct` does that, and gives a **description**: a token that knows its parts. `union` does it for each of several
cases. `Int` is a number that must be whole, and `optional` marks a field that may be absent.
*/
const Person = struct("Person", { name: Str, age: Int, email: optional(Str) });
type Person = TypeOf<typeof Person>;

const Shape = union("Shape", "kind", { circle: { radius: Num }, square: { side: Num } });
type Shape = TypeOf<typeof Shape>;
/*
> **In Scala** these are a `case class` and an `enum`, and the compiler supplies the description, as a `Mirror`.
*/

describe("A description gives a type", () => {
  it("`struct` describes a record", () => {
    expectTypeOf<Person>().toEqualTypeOf<{ readonly name: string; readonly age: number; readonly email?: string }>();
  });

  it("`union` describes cases that a tag tells apart", () => {
    expectTypeOf<Shape>().toEqualTypeOf<
      { readonly kind: "circle"; readonly radius: number } | { readonly kind: "square"; readonly side: number }
    >();
  });

  it("`refine` describes a newtype, whose values have passed a test", () => {
    const Port = refine("Port", Int, (n) => n > 0 && n < 65536);
    // @ts-expect-error Type 'number' is not assignable to type
    const unchecked: TypeOf<typeof Port> = -1;
  });

  it("A recursive type is written out, and its description is checked against it", () => {
    /*
    TypeScript cannot infer the type of a value that mentions itself. So you write both, and `recursive` keeps them from
    drifting.
    */
    interface Tree {
      readonly value: number;
      readonly children: readonly Tree[];
    }
    const tree = recursive("Tree").of<Tree>();

    const Tree = tree.as((Tree) => struct("Tree", { value: Num, children: Arr(Tree) }));
    // @ts-expect-error Tree.value is not described
    tree.as((Tree) => struct("Tree", { children: Arr(Tree) }));
  });
});

describe("`describing` ties a description to an interface that you already have", () => {
  /*
  An app may have its interfaces already, with doc comments and mutable arrays. A description's own type is read-only,
  so it cannot always take their place.
  */
  interface Customer {
    tags: string[];
    address: { street: string; city?: string };
  }
  const Address = struct("Address", { street: Str, city: optional(Str) });
  const described = struct("Customer", { tags: Arr(Str), address: Address });

  it("The token's type is then the interface itself", () => {
    // @ts-expect-error is 'readonly' and cannot be assigned to the mutable type 'string[]'
    const plain: Customer = valueOf<TypeOf<typeof described>>();

    const Customer = describing<Customer>()(described);
    expectTypeOf<TypeOf<typeof Customer>>().toEqualTypeOf<Customer>();
  });

  it("A difference at any depth is an error that names the field", () => {
    /*
    An annotation would miss this one, since a type that lacks an optional field is still assignable.
    */
    const Street = struct("Street", { street: Str });
    // @ts-expect-error Customer.address.city is not described
    describing<Customer>()(struct("Customer", { tags: Arr(Str), address: Street }));
  });
});

describe("The search derives an instance from those of the parts", () => {
  it("A described type has `Ord` and `Show` with no rule of yours", () => {
    expectTypeOf(summon(Ord(Arr(Shape)))).toEqualTypeOf<Ord<readonly Shape[]>>();
    expectTypeOf(summon(Show(Person))).toEqualTypeOf<Show<Person>>();
  });

  it("A derived `Decoder` turns unknown input into the type, or into an error", () => {
    /*
    This replaces the type guard. A `DecodeError` lists each problem with its path. The opposite class is `Encoder`,
    which writes JSON.
    */
    const input: unknown = JSON.parse('{ "name": "Ada", "age": 36 }');
    expectTypeOf(summon(Decoder(Person)).decode(input)).toEqualTypeOf<Either<DecodeError, Person>>();
  });

  /*
  `Bytes` is a bare token, with no description and no instances.
  */
  const Bytes = typeToken("Bytes").of<Uint8Array>();
  const Upload = struct("Upload", { name: Str, content: Bytes });
  const Author = struct("Author", { person: Person, files: Arr(Upload) });

  it("A part that lacks the instance is named, with the path to it", () => {
    // @ts-expect-error "No given Show<Bytes>, needed by Author.files[].content"
    summon(Show(Author));
  });

  it("A given for a part is used at any depth", () => {
    /*
    The search tries derivation only after your givens and rules, so those always come first.
    */
    scope(given(Show(Bytes), { show: (bytes) => `${bytes.length} bytes` })).summon(Show(Author));
    scope(given(Show(Upload), { show: (upload) => upload.name })).summon(Show(Author));
  });
});

describe("A type can list its classes, and is then known by its name alone", () => {
  /*
  A description's type spells out all its parts, and each `summon` walks them again. In a large app that is slow, and
  two types cannot mention each other. `derives` checks the listed classes once, where the type is declared. The token's
  type, `Derives`, holds only the name, the type and that list, so it is short enough to write.
  */
  interface Team {
    readonly members: readonly Player[];
  }
  interface Player {
    readonly name: string;
    readonly coaches: readonly Team[];
  }

  const Team: Derives<"Team", Team, [typeof Decoder]> = recursive("Team")
    .of<Team>()
    .derives(Decoder)
    .as(() => struct("Team", { members: Arr(Player) }));

  const Player: Derives<"Player", Player, [typeof Decoder]> = recursive("Player")
    .of<Player>()
    .derives(Decoder)
    .as(() => struct("Player", { name: Str, coaches: Arr(Team) }));
  /*
  > **In Scala** this is `case class Team(members: List[Player]) derives Decoder`.
  */

  it("Two types that mention each other have the classes that they list", () => {
    expectTypeOf(summon(Decoder(Arr(Team)))).toEqualTypeOf<Decoder<readonly Team[]>>();
  });

  it("A class that is not listed is missing", () => {
    // @ts-expect-error No given Show<Team>
    summon(Show(Team));
  });

  it("A part that lacks a listed class is an error at the declaration", () => {
    const Photo = typeToken("Photo").of<Blob>();
    const badge = recursive("Badge").of<{ readonly photo: Blob }>().derives(Decoder);
    // @ts-expect-error No given Decoder<Photo>
    badge.as(() => struct("Badge", { photo: Photo }));
  });
});

describe("A description states a fact once, for every class to read", () => {
  /*
  A request's body has rules that no type states. `constrain` adds limits to a token, and `withDefault` says what a
  missing field stands for, and goes outermost. The decoder enforces both, and any other class can read them.
  */
  const Order = struct("Order", {
    item: constrain(Str, { minLength: 1, maxLength: 80 }),
    quantity: withDefault(constrain(Int, { min: 1 }), 1),
  });

  it("Limits and defaults leave the type plain", () => {
    expectTypeOf<TypeOf<typeof Order>>().toEqualTypeOf<{ readonly item: string; readonly quantity: number }>();
  });

  it("A limit that does not suit the type is refused", () => {
    // @ts-expect-error 'maxLength' does not exist in type
    constrain(Int, { maxLength: 3 });
  });

  it("`partial` makes the description of a patch from that of the whole", () => {
    /*
    A description's `fields` is the record that you passed, so picking and omitting are plain JavaScript too.
    */
    const Patch = struct("Patch", partial(Order.fields));
    expectTypeOf<TypeOf<typeof Patch>>().toEqualTypeOf<{ readonly item?: string; readonly quantity?: number }>();
  });

  it("`oneOf` describes a union with no tag", () => {
    /*
    Its decoder finds the member from the input itself. `Finite` is a number that JSON can hold, where `Num` also has
    `NaN` and the infinities.
    */
    const Reference = oneOf(Str, Finite);
    expectTypeOf<TypeOf<typeof Reference>>().toEqualTypeOf<string | number>();
  });

  it("`JsonSchema` is derived as any other class is, and names a part that it lacks", () => {
    summon(JsonSchema(Order));
    // @ts-expect-error No given JsonSchema<Photo>, needed by Album.cover
    summon(JsonSchema(struct("Album", { cover: typeToken("Photo").of<Blob>() })));
  });

  it("The scope `fromText` gives another decoder for the same description", () => {
    /*
    In a query string, a quantity is the text `"2"`. `fromText` is an ordinary scope, with givens that parse numbers,
    booleans and dates. Givens win at any depth, so the description needs no change.
    */
    const query = fromText.summon(Decoder(Order)).decode(new URLSearchParams("item=tea&quantity=2"));
    expectTypeOf(query).toEqualTypeOf<Either<DecodeError, TypeOf<typeof Order>>>();
  });
});

describe("A key that carries its own decoder and encoder lets a host save what it does not know", () => {
  it("A plain key cannot check what is loaded for it", () => {
    /*
    The host of [chapter 9](09-typed-maps.ts) must save its plugins' state, and load it tomorrow. A key's type is erased,
    so nothing can tell whether the stored JSON still fits.
    */
    const load = <A>(own: Key<A>, stored: unknown) =>
      // @ts-expect-error 'unknown' is not assignable to parameter of type
      MapK.empty().set(own, stored);
  });

  /*
  `savedKey` takes a name for the JSON, and a token. It summons the token's `Decoder` and `Encoder`, and keeps them in
  the key, so they share the key's hidden type.
  */
  const owner = savedKey("shop.owner", Person);

  it("`savedKey` refuses a token that cannot be written and read", () => {
    /*
    Its parameter is a `Having`, as in [chapter 14](14-givens.ts).
    */
    // @ts-expect-error No given Decoder<Socket>
    savedKey("chat.socket", typeToken("Socket").of<WebSocket>());
  });

  it("`mapKLoad` takes unknown input, and gives a map that reads at each key's type", () => {
    /*
    `mapKSave` writes each entry with its key's encoder, and `mapKLoad` reads it with that key's decoder. An entry that
    no longer fits is listed in `problems` and kept, and the others still load. [Saved maps](../docs/saved-maps.md) also
    shows how to upgrade one.
    */
    const stored: unknown = mapKSave(MapK.of([owner, { name: "Ada", age: 36 }]));
    const loaded = mapKLoad(stored, [owner]).map(({ map }) => map.get(owner));

    expectTypeOf(loaded).toEqualTypeOf<Either<DecodeError, Person | undefined>>();
  });

  it("A plain key cannot be passed to `mapKLoad`", () => {
    // @ts-expect-error 'Key<number>' is
    mapKLoad({}, [owner, key<number>("cursor")]);
  });
});

describe("Your own class can be derived too", () => {
  /*
  Every description is a **product**, which has all of its parts, as a record does, or a **sum**, which is one of its
  cases, as a union is. Tell `derive` how your class combines over each. This class counts the words in a value, and
  its instance is a bare function.

  Each field has a hidden type, as in [chapter 6](06-existentials.ts): `field.instance` takes what `field.get` gives.
  */
  interface WordsK extends Kind {
    readonly type: (value: this["arg"]) => number;
  }
  const Words = typeConstructor("Words")
    .of<WordsK>()
    .with((Words) => [
      given(Words(Str), (text) => text.split(" ").length),
      derive(Words, {
        product: (fields) => (whole) => fields.reduce((sum, field) => sum + field.instance(field.get(whole)), 0),
        sum: (_, sum) => (whole) => sum.caseOf(whole).instance(whole),
      }),
    ]);

  it("`product` and `sum` are enough to derive a class for a union of records", () => {
    const Post = union("Post", "kind", { note: { text: Str }, article: { title: Str, body: Str } });
    expectTypeOf(summon(Words(Post))).toEqualTypeOf<(value: TypeOf<typeof Post>) => number>();
  });

  it("A part that lacks your class is named, with the path to it", () => {
    // @ts-expect-error "No given Words<number>, needed by Rated.stars"
    summon(Words(struct("Rated", { text: Str, stars: Num })));
  });
});
