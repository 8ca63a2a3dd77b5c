// `derives`, `Derives` and `deriveLater`: types that list their classes, and are then known by name.
import { Arr, Decoder, deriveLater, Encoder, Eq, given, Hash, Int, literal, Monad, Monoid, oneOf } from "kindred-ts";
import { optional, Ord, recursive, savedKey, scope, Show, Str, struct, summon, summonFor } from "kindred-ts";
import { typeToken, union } from "kindred-ts";
import type { Derives, Having, SavedKey, Term, TypeOf } from "kindred-ts";
import { Arbitrary } from "kindred-ts/laws";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

interface User {
  readonly name: string;
  readonly posts: readonly Post[];
}
const User: Derives<"User", User, [typeof Decoder, typeof Encoder, typeof Ord]> = recursive("User")
  .of<User>()
  .derives(Decoder, Encoder, Ord)
  .as(() => struct("User", { name: Str, posts: Arr(Post) }));

interface Post {
  readonly author?: User;
}
const Post: Derives<"Post", Post, [typeof Decoder, typeof Encoder, typeof Ord]> = recursive("Post")
  .of<Post>()
  .derives(Decoder, Encoder, Ord)
  .as(() => struct("Post", { author: optional(User) }));

const Secret = typeToken("Secret").of<string>();

describe("a type that lists its classes", () => {
  it("has them and their parents, also as a part of another", () => {
    expectTypeOf<TypeOf<typeof User>>().toEqualTypeOf<User>();
    expectTypeOf(summon(Decoder(User))).toEqualTypeOf<Decoder<User>>();
    expectTypeOf(summon(Eq(Arr(Post)))).toEqualTypeOf<Eq<readonly Post[]>>();
    expectTypeOf(summon(Ord(struct("Pin", { post: Post })))).toEqualTypeOf<Ord<{ readonly post: Post }>>();
  });

  it("has no other class, though its body would", () => {
    // @ts-expect-error "No given Show<User>"
    summon(Show(User));
    // @ts-expect-error "No given Hash<Post>, needed by Pin.posts[]"
    summon(Hash(struct("Pin", { posts: Arr(Post) })));
  });

  it("takes a given from a scope", () => {
    const app = scope(given(Show(User), { show: ({ name }) => name }));
    expectTypeOf(app.summon(Show(Arr(User)))).toEqualTypeOf<Show<readonly User[]>>();
  });

  it("meets a context bound, and so makes a saved key", () => {
    const decoderOf = <T extends Term>(token: Having<typeof Decoder, T>) => summonFor(Decoder, token);
    expectTypeOf(decoderOf(Post)).toEqualTypeOf<Decoder<Post>>();
    expectTypeOf(savedKey("owner", User)).toEqualTypeOf<SavedKey<User>>();
    const Tag = recursive("Tag")
      .of<{ readonly text: string }>()
      .derives(Decoder)
      .as(() => struct("Tag", { text: Str }));
    // @ts-expect-error No given Encoder<Tag>
    savedKey("tag", Tag);
  });

  it("is a member of a oneOf and a case of a union, under their own checks", () => {
    expectTypeOf(summon(Decoder(oneOf(Str, User)))).toEqualTypeOf<Decoder<string | User>>();
    // @ts-expect-error Two members of this oneOf can both be of one type
    oneOf(User, User);
    const Quit = recursive("Quit")
      .of<{ readonly type: "quit" }>()
      .derives(Eq)
      .as(() => struct("Quit", { type: literal("quit") }));
    const Event = union("Event", "type", [Quit, struct("Join", { type: literal("join"), user: User })]);
    summon(Eq(Event));
    // @ts-expect-error "No given Ord<Quit>, needed by Event.quit"
    summon(Ord(Event));
  });
});

describe("the declaration", () => {
  const vault = recursive("Vault").of<{ readonly drawers: readonly { readonly secrets: readonly string[] }[] }>();
  const body = struct("Vault", { drawers: Arr(struct("Drawer", { secrets: Arr(Secret) })) });
  const point = recursive("Point").of<{ readonly x: number; readonly label?: string }>().derives(Eq);

  it("refuses a class that a part lacks, with the path to that part", () => {
    vault.derives().as(() => body);
    // @ts-expect-error "No given Eq<Secret>, needed by Vault.drawers[].secrets[]"
    vault.derives(Eq).as(() => body);
  });

  it("refuses a class that another such type does not list", () => {
    const team = recursive("Team").of<{ readonly members: readonly User[] }>();
    team.derives(Eq, Decoder).as(() => struct("Team", { members: Arr(User) }));
    // @ts-expect-error "No given Show<User>, needed by Team.members[]"
    team.derives(Eq, Show).as(() => struct("Team", { members: Arr(User) }));
  });

  it("refuses a class that the body's form does not derive", () => {
    const light = recursive("Light").of<{ readonly is: "on" } | { readonly is: "off" }>();
    // @ts-expect-error "No given Monoid<Light>"
    light.derives(Monoid).as(() => union("Light", "is", { on: {}, off: {} }));
  });

  it("refuses a body that describes another type", () => {
    point.as(() => struct("Point", { x: Int, label: optional(Str) }));
    // @ts-expect-error Point.x has another type
    point.as(() => struct("Point", { x: Str, label: optional(Str) }));
    // @ts-expect-error Point.label is not described
    point.as(() => struct("Point", { x: Int }));
    // @ts-expect-error Point.label is optional on only one side
    point.as(() => struct("Point", { x: Int, label: Str }));
    // @ts-expect-error Point.y is not in the type
    point.as(() => struct("Point", { x: Int, label: optional(Str), y: optional(Int) }));
  });

  it("refuses a body that is no description", () => {
    const name = recursive("Name").of<string>().derives(Eq);
    // @ts-expect-error The body must be a struct, a union, a tuple or another description
    name.as(() => Str);
  });

  it("refuses an annotation with another name, type or list of classes", () => {
    const token = point.as(() => struct("Point", { x: Int, label: optional(Str) }));
    type Point = TypeOf<typeof token>;
    const same: Derives<"Point", Point, [typeof Eq]> = token;
    // @ts-expect-error is not assignable to type 'Derives<"Dot"
    const renamed: Derives<"Dot", Point, [typeof Eq]> = token;
    // @ts-expect-error is not assignable to type 'Derives<"Point", object
    const wider: Derives<"Point", object, [typeof Eq]> = token;
    // @ts-expect-error [EqCompanion, ShowCompanion]
    const more: Derives<"Point", Point, [typeof Eq, typeof Show]> = token;
  });

  it("refuses classes that are not listed exactly, and a token that is no class", () => {
    // @ts-expect-error Classes must be listed exactly
    vault.derives(...valueOf<(typeof Eq)[]>()).as(() => body);
    const either = recursive("Id").of<{ readonly id: number }>().derives(valueOf<typeof Eq | typeof Show>());
    // @ts-expect-error Classes must be listed exactly
    either.as(() => struct("Id", { id: Int }));
    // @ts-expect-error is not assignable to parameter of type
    vault.derives(Str);
    // @ts-expect-error No given Monad<Vault>
    vault.derives(Monad).as(() => body);
  });
});

describe("deriveLater", () => {
  const testing = scope(deriveLater(Arbitrary));

  it("gives its class to every such type, in its scope", () => {
    expectTypeOf(testing.summon(Arbitrary(Arr(User)))).toEqualTypeOf<Arbitrary<readonly User[]>>();
    // @ts-expect-error "No given Arbitrary<User>"
    summon(Arbitrary(User));
  });

  it("gives no other class, and nothing to another token", () => {
    // @ts-expect-error "No given Show<User>"
    testing.summon(Show(User));
    // @ts-expect-error "No given Arbitrary<Secret>, needed by Login.secret"
    testing.summon(Arbitrary(struct("Login", { user: User, secret: Secret })));
  });
});
