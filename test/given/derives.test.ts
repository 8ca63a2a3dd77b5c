// Types that list their classes. `type-tests/edges/derives.ts` has what the compiler refuses.
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { Arr, constrain, Decoder, deriveLater, Dict, Either, Encoder, Eq, explain, fallback, given } from "kindred-ts";
import { genericStruct, Hash, Int, JsonSchema, literal, MapK, mapKLoad, mapKSave, MapOf, Monoid } from "kindred-ts";
import { NestingError, NonEmptyArr, nullable, oneOf, Option, optional, Ord, Outer, Pair, recursive } from "kindred-ts";
import { rule, savedKey, scope, SetOf, Show, Str, struct, summon, toJsonSchema, trySummon, tuple } from "kindred-ts";
import { typeToken, union, variable, withDefault, type Derives, type Term } from "kindred-ts";
import { Arbitrary } from "kindred-ts/laws";
import { describe, expect, it, vi } from "vitest";
import { holds, secondCopy, untyped } from "../support.js";

const classes = [Decoder, Encoder, JsonSchema, Ord, Hash, Show] as const;
type Listed<Name extends string, A> = Derives<Name, A, [...typeof classes]>;

interface User {
  readonly name: string;
  readonly posts: readonly Post[];
}
const User: Listed<"User", User> = recursive("User")
  .of<User>()
  .derives(...classes)
  .as(() => struct("User", { name: Str, posts: Arr(Post) }));

interface Post {
  readonly likes: number;
  readonly author?: User;
}
const Post: Listed<"Post", Post> = recursive("Post")
  .of<Post>()
  .derives(...classes)
  .as(() => struct("Post", { likes: Int, author: optional(User) }));

const ada: User = { name: "Ada", posts: [{ likes: 2, author: { name: "Bo", posts: [] } }] };
const Secret = typeToken("Secret").of<string>();

describe("two types that refer to each other", () => {
  it("have each class that they list, and its parents", () => {
    expect(summon(Show(User)).show(ada)).toBe(
      "User(name = Ada, posts = [Post(likes = 2, author = User(name = Bo, posts = []))])",
    );
    const copy = summon(Decoder(User)).decode(summon(Encoder(User)).encode(ada));
    expect(copy).toEqual(Either.right(ada));
    expect(summon(Eq(User)).equals(ada, structuredClone(ada))).toBe(true);
    expect(summon(Hash(User)).hash(ada)).toBe(summon(Hash(User)).hash(structuredClone(ada)));
    expect(summon(Ord(Post)).compare({ likes: 2, author: ada }, ada.posts[0]!)).toBe(-1);
  });

  it.each([true, false])("work whichever is summoned first: %s", (userFirst) => {
    const app = scope();
    const uses = [() => app.summon(Show(User)).show(ada), () => app.summon(Show(Arr(Post))).show(ada.posts)];
    for (const use of userFirst ? uses : uses.toReversed()) expect(use()).toContain("author = User(name = Bo");
  });

  it("are explained with each body once", () => {
    expect(explain(Show(Post)).split("\n")).toEqual([
      "Show<Post>: derivation in Show's companion",
      "  Show<Int>: supertype rule in Show's companion",
      "    Show<number>: given Show<number> in number's companion",
      "  Show<Optional<User>>: derivation in Show's companion",
      "    Show<User>: derivation in Show's companion",
      "      Show<string>: given Show<string> in string's companion",
      "      Show<Arr<Post>>: rule Show<Arr<?A>> in Arr's companion",
      "        Show<Post>: as above",
    ]);
  });

  it("work in a second copy of the package", async () => {
    const copy = await secondCopy();
    expect(copy.summon(copy.Decoder(copy.Arr(User))).decode([ada])).toEqual(copy.Either.right([ada]));
  });
});

describe("a scope", () => {
  it("has its givens win at every depth, and leaves other scopes alone", () => {
    const quoting = scope(given(Show(Str), { show: JSON.stringify }));
    expect(quoting.summon(Show(User)).show(ada)).toContain('author = User(name = "Bo"');
    expect(summon(Show(User)).show(ada)).toContain("author = User(name = Bo");
  });

  it("can replace or decorate the instance of the type itself, also inside the other type", () => {
    const byName = scope(given(Show(User), { show: ({ name }) => `@${name}` }));
    expect(byName.summon(Show(Post)).show(ada.posts[0]!)).toBe("Post(likes = 2, author = @Bo)");
    const marked = scope(
      rule(Show(Post), [Outer(Show(Post))], (inner) => ({ show: (post) => `<${inner.show(post)}>` })),
    );
    expect(marked.summon(Show(Post)).show({ likes: 1, author: { name: "Bo", posts: [{ likes: 0 }] } })).toBe(
      "<Post(likes = 1, author = User(name = Bo, posts = [<Post(likes = 0, author = undefined)>]))>",
    );
  });

  it("that is ambiguous inside the type compiles, and throws", () => {
    const twice = scope(given(Show(Int), { show: String }), given(Show(Int), { show: String }));
    expect(() => twice.summon(Show(User))).toThrow(/^Ambiguous givens for Show<Int>, needed by Post\.likes$/);
    expect(twice.trySummon(Show(User))).toEqual(Option.none);
  });
});

describe("a body", () => {
  it("is listed once, when an instance is first needed", () => {
    const body = vi.fn(() => struct("Tag", { text: Str }));
    const Tag = recursive("Tag").of<{ readonly text: string }>().derives(Eq, Show).as(body);
    const goal = Eq(Arr(Tag));
    expect(body).toHaveBeenCalledTimes(0);
    summon(goal);
    scope().summon(Show(Tag));
    expect(body).toHaveBeenCalledTimes(1);
  });

  it("gives its own instances to the type, or decorates the derived one", () => {
    interface Login {
      readonly secret: string;
    }
    const Login = recursive("Login")
      .of<Login>()
      .derives(Show, Encoder)
      .as(() =>
        struct("Login", { secret: Str }).with((body) => [
          given(Show(body), { show: () => "***" }),
          rule(Encoder(body), [Outer(Encoder(body))], (inner) => ({ encode: (login) => [inner.encode(login)] })),
        ]),
      );
    expect(summon(Show(Arr(Login))).show([{ secret: "a" }])).toBe("[***]");
    expect(summon(Encoder(Login)).encode({ secret: "a" })).toEqual([{ secret: "a" }]);
  });

  it("may be a tuple or a generic struct, which takes the type's name", () => {
    type Chain = readonly [number, Chain | null];
    const Chain: Listed<"Chain", Chain> = recursive("Chain")
      .of<Chain>()
      .derives(...classes)
      .as(() => tuple(Int, nullable(Chain)));
    expect(summon(Decoder(Chain)).decode([1, [2, null]])).toEqual(Either.right([1, [2, null]]));
    expect(toJsonSchema(summon(JsonSchema(Chain)))).toMatchObject({ title: "Chain", type: "array" });

    const Page = genericStruct("Page", (Item) => ({ items: Arr(Item) }));
    interface Book {
      readonly items: readonly Book[];
    }
    const Book: Derives<"Book", Book, [typeof Show]> = recursive("Book")
      .of<Book>()
      .derives(Show)
      .as(() => Page(Book));
    expect(summon(Show(Book)).show({ items: [{ items: [] }] })).toBe("Book(items = [Book(items = [])])");
  });

  it("may be another such type, or a recursive one", () => {
    const Author = recursive("Author")
      .of<User>()
      .derives(Show, JsonSchema)
      .as(() => User);
    expect(summon(Show(Author)).show({ name: "Bo", posts: [] })).toBe("User(name = Bo, posts = [])");

    interface Tree {
      readonly children: readonly Tree[];
    }
    const Forest = recursive("Forest")
      .of<Tree>()
      .derives(Show)
      .as(() =>
        recursive("Tree")
          .of<Tree>()
          .as((Tree) => struct("Tree", { children: Arr(Tree) })),
      );
    expect(summon(Show(Forest)).show({ children: [{ children: [] }] })).toBe(
      "Forest(children = [Tree(children = [])])",
    );
  });

  it("may hold the type in every container, with every class", () => {
    interface Nest {
      readonly option: Option<Nest>;
      readonly dict: Readonly<Record<string, Nest>>;
      readonly either: Either<string, Nest>;
      readonly pairs: readonly (readonly [Nest, number])[];
      readonly set: ReadonlySet<Nest>;
      readonly map: ReadonlyMap<string, Nest>;
      readonly some: NonEmptyArr<Nest> | null;
      readonly few: readonly Nest[];
    }
    const Nest: Derives<"Nest", Nest, [typeof Decoder, typeof Encoder, typeof JsonSchema, typeof Hash, typeof Show]> =
      recursive("Nest")
        .of<Nest>()
        .derives(Decoder, Encoder, JsonSchema, Hash, Show)
        .as(() =>
          struct("Nest", {
            option: Option(Nest),
            dict: Dict(Nest),
            either: Either(Str, Nest),
            pairs: Arr(Pair(Nest, Int)),
            set: SetOf(Nest),
            map: MapOf(Str, Nest),
            some: nullable(NonEmptyArr(Nest)),
            few: withDefault(constrain(Arr(Nest), { maxLength: 3 }), []),
          }),
        );
    const fits = new Ajv2020().compile(toJsonSchema(summon(JsonSchema(Nest))));
    const [hash, show] = [summon(Hash(Nest)), summon(Show(Nest))];
    holds(
      fc.property(scope(deriveLater(Arbitrary)).summon(Arbitrary(Nest)), (nest) => {
        const json = summon(Encoder(Nest)).encode(nest);
        const copy = summon(Decoder(Nest)).decode(json);
        expect(fits(json)).toBe(true);
        expect(copy.map((read) => [hash.equals(read, nest), hash.hash(read), show.show(read)])).toEqual(
          Either.right([true, hash.hash(nest), show.show(nest)]),
        );
      }),
      25,
    );
  });

  it("makes values too, as a Monoid does", () => {
    interface Tally {
      readonly count: number;
      readonly parts: readonly Tally[];
    }
    const Tally: Derives<"Tally", Tally, [typeof Monoid]> = recursive("Tally")
      .of<Tally>()
      .derives(Monoid)
      .as(() => struct("Tally", { count: Int, parts: Arr(Tally) }));
    const { empty, combine } = summon(Monoid(Tally));
    expect(combine({ count: 1, parts: [empty] }, { count: 2, parts: [] })).toEqual({ count: 3, parts: [empty] });
  });

  it("is refused where it is no description, or is only the type again", () => {
    const declare = (name: string, body: () => unknown) => untyped(recursive(name).of()).derives(Show).as(body);
    const Self: Term = declare("Self", () => Self);
    const Ping: Term = declare("Ping", () => Pong);
    const Pong: Term = declare("Pong", () => Ping);
    const Loop: Term = declare("Loop", () => untyped(oneOf)(Str, Loop));
    for (const token of [declare("Text", () => Str), Self])
      expect(() => trySummon(untyped(Show)(token))).toThrow("Argument 'body' must be a description");
    for (const token of [Ping, Pong, Loop])
      expect(() => trySummon(untyped(Show)(token))).toThrow(`${token["~name"]} is a member of itself`);
    expect(() => trySummon(untyped(Show)(declare("Early", () => undefined)))).toThrow("an import cycle");
    expect(() => untyped(recursive("Tag").of()).derives(Show, Str)).toThrow(
      "Argument 'classes[1]' must be a token for a constructor, not string",
    );
  });
});

describe("a class that is not listed", () => {
  interface Vault {
    readonly owner: User;
    readonly secrets: readonly string[];
  }
  const Vault = recursive("Vault")
    .of<Vault>()
    .derives()
    .as(() => struct("Vault", { owner: User, secrets: Arr(Secret) }));
  const vault = { owner: { name: "Bo", posts: [] }, secrets: ["a"] };

  it("is missing at run time too, unless a fallback has it", () => {
    // @ts-expect-error "No given Arbitrary<User>"
    expect(() => summon(Arbitrary(User))).toThrow(/^No given Arbitrary<User>$/);
    const lenient = scope(fallback(Show(variable("A")), [], () => ({ show: () => "?" })));
    expect(lenient.summon(Show(Vault)).show(vault)).toBe("?");
  });

  it("can be derived later, for every type that the first one reaches", () => {
    const users = scope(deriveLater(Arbitrary)).summon(Arbitrary(User));
    const [decoder, encoder] = [summon(Decoder(User)), summon(Encoder(User))];
    holds(fc.property(users, (user) => void expect(decoder.decode(encoder.encode(user))).toEqual(Either.right(user))));
    const sample = fc.sample(users, { numRuns: 50, seed: 1 });
    expect(sample.some(({ posts }) => posts.some(({ author }) => author?.posts.length))).toBe(true);
  });

  it("is derived later with the scope's givens, and names a part that has none", () => {
    const later = scope(deriveLater(Show));
    expect(() => later.summon(Show(Arr(Vault)))).toThrow(/^No given Show<Secret>, needed by Vault\.secrets\[]$/);
    expect(later.trySummon(Show(Vault))).toEqual(Option.none);
    const masked = later.extend(given(Show(Secret), { show: () => "***" }));
    expect(masked.summon(Show(Vault)).show(vault)).toBe("Vault(owner = User(name = Bo, posts = []), secrets = [***])");
  });

  it("is derived later without losing the instance that a body carries", () => {
    const Pin = recursive("Pin")
      .of<{ readonly digits: string }>()
      .derives(Show)
      .as(() => struct("Pin", { digits: Str }).with((body) => [given(Show(body), { show: () => "****" })]));
    expect(scope(deriveLater(Show)).summon(Show(Pin)).show({ digits: "1234" })).toBe("****");
  });
});

describe("bad data gets the errors that it gets with `recursive`", () => {
  interface Link {
    readonly id: number;
    readonly next?: Link;
  }
  const Plain = recursive("Link")
    .of<Link>()
    .as((self) => struct("Link", { id: Int, next: optional(self) }));
  const Link: Listed<"Link", Link> = recursive("Link")
    .of<Link>()
    .derives(...classes)
    .as((self) => struct("Link", { id: Int, next: optional(self) }));
  const links = (length: number) => Array.from({ length }).reduce<Link>((next) => ({ id: 1, next }), { id: 0 });
  const cyclic: { id: number; next?: Link } = { id: 1 };
  cyclic.next = cyclic;

  it.each<[string, unknown, "left" | "right"]>([
    ["no object", 7, "left"],
    ["wrong and missing fields", { id: "1", next: { next: [] } }, "left"],
    ["the deepest value allowed", links(512), "right"],
    ["one level more", links(513), "left"],
    ["a cycle", cyclic, "left"],
  ])("in a decoder: %s", (_, input, tag) => {
    const [actual, expected] = [summon(Decoder(Link)), summon(Decoder(Plain))].map((decoder) => decoder.decode(input));
    expect(actual!.tag).toBe(tag);
    expect(actual!.map(() => 0).mapError(({ issues }) => issues)).toEqual(
      expected!.map(() => 0).mapError(({ issues }) => issues),
    );
  });

  it("in the other classes, also for a cycle through two types", () => {
    const posts: Post[] = [];
    const user = { name: "Ada", posts };
    posts.push({ likes: 0, author: user });
    const twin = structuredClone(user);
    const uses = [
      () => summon(Show(Link)).show(cyclic),
      () => summon(Show(User)).show(user),
      () => summon(Encoder(User)).encode(user),
      () => summon(Hash(User)).hash(user),
      () => summon(Ord(User)).compare(user, twin),
      () => summon(Eq(Post)).equals(user.posts[0]!, twin.posts[0]!),
    ];
    for (const use of uses) expect(use).toThrow(NestingError);
    expect(summon(Decoder(User)).decode(user)).toMatchObject({ error: { issues: [{ code: "nesting" }] } });
    expect(summon(Decoder(User)).decode(ada).tag).toBe("right");
  });
});

describe("with the other descriptions and codecs", () => {
  it("has one entry in $defs for each type", () => {
    const schema = toJsonSchema(summon(JsonSchema(Arr(User))));
    expect(schema).toMatchObject({
      items: { $ref: "#/$defs/User" },
      $defs: {
        User: { properties: { posts: { items: { $ref: "#/$defs/Post" } } } },
        Post: { properties: { author: { $ref: "#/$defs/User" } }, required: ["likes"] },
      },
    });
    expect(Object.keys(untyped(schema).$defs)).toEqual(["User", "Post"]);
    const fits = new Ajv2020().compile(schema);
    expect([fits([ada]), fits([{ name: "Ada", posts: [{ likes: 1, author: {} }] }])]).toEqual([true, false]);
  });

  it("is a member of a oneOf, or is one", () => {
    const decoder = summon(Decoder(Arr(oneOf(Str, User))));
    expect(decoder.decode(["Bo", ada])).toEqual(Either.right(["Bo", ada]));

    type Outline = string | readonly Outline[];
    const Outline: Listed<"Outline", Outline> = recursive("Outline")
      .of<Outline>()
      .derives(...classes)
      .as(() => oneOf(Str, Arr(Outline)));
    expect(summon(Decoder(oneOf(Int, Outline))).decode(["a", ["b"]])).toEqual(Either.right(["a", ["b"]]));
    expect(summon(Decoder(Outline)).decode(["a", [1]])).toMatchObject({ error: { issues: [{ path: [1, 0] }] } });
    expect(summon(Show(Outline)).show(["a", ["b"]])).toBe("[a, [b]]");
  });

  it("is a case of a tagged union, or is one", () => {
    type Formula = Digit | Sum;
    interface Digit {
      readonly op: "digit";
      readonly value: number;
    }
    interface Sum {
      readonly op: "sum";
      readonly terms: readonly Formula[];
    }
    const Formula: Listed<"Formula", Formula> = recursive("Formula")
      .of<Formula>()
      .derives(...classes)
      .as(() => union("Formula", "op", [Digit, Sum]));
    const Digit = struct("Digit", { op: literal("digit"), value: Int });
    const Sum: Listed<"Sum", Sum> = recursive("Sum")
      .of<Sum>()
      .derives(...classes)
      .as(() => struct("Sum", { op: literal("sum"), terms: Arr(Formula) }));

    const sum: Sum = { op: "sum", terms: [{ op: "sum", terms: [{ op: "digit", value: 1 }] }] };
    const json = summon(Encoder(Sum)).encode(sum);
    expect(scope().summon(Decoder(Formula)).decode(json)).toEqual(Either.right(sum));
    expect(scope().summon(Decoder(Sum)).decode(json)).toEqual(Either.right(sum));
    expect(summon(Decoder(Sum)).decode({ op: "sum", terms: [{ op: "x" }] })).toMatchObject({
      error: { issues: [{ path: ["terms", 0, "op"] }] },
    });
    expect(new Ajv2020().validate(toJsonSchema(summon(JsonSchema(Formula))), sum)).toBe(true);
    holds(
      fc.property(scope(deriveLater(Arbitrary)).summon(Arbitrary(Formula)), (formula) =>
        summon(Eq(Formula)).equals(formula, structuredClone(formula)),
      ),
    );
  });

  it("is a union of named cases", () => {
    type Path = { readonly step: "end" } | { readonly step: "on"; readonly rest: Path };
    const Path: Listed<"Path", Path> = recursive("Path")
      .of<Path>()
      .derives(...classes)
      .as(() => union("Path", "step", { on: { rest: Path }, end: {} }));
    const path: Path = { step: "on", rest: { step: "end" } };
    expect(summon(Decoder(Path)).decode(path)).toEqual(Either.right(path));
    expect(fc.sample(scope(deriveLater(Arbitrary)).summon(Arbitrary(Path)), { seed: 1 })).toContainEqual(path);
  });

  it("is the type of a saved key", () => {
    const owner = savedKey("blog.owner", User);
    const json = JSON.parse(JSON.stringify(mapKSave(MapK.of([owner, ada]))));
    expect(mapKLoad(json, [owner]).map(({ map }) => map.get(owner))).toEqual(Either.right(ada));
  });
});
