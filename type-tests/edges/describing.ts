// `describing`, and the same check in `recursive` and `derives`.
import {
  Arr,
  Bool,
  constrain,
  DateTime,
  Decoder,
  describing,
  Dict,
  Either,
  enumeration,
  Eq,
  genericStruct,
  given,
} from "kindred-ts";
import {
  Hash,
  Int,
  Ior,
  literal,
  MapOf,
  newtypeOf,
  NonEmptyArr,
  nullable,
  oneOf,
  Option,
  optional,
  Pair,
} from "kindred-ts";
import { recursive, refine, scope, SetOf, Show, Str, struct, summon, tuple, typeConstructor, union } from "kindred-ts";
import { Validated, withDefault, type Derives, type Kind, type TypeOf } from "kindred-ts";
import { describe, expectTypeOf, it } from "../lesson.js";

interface Address {
  city: string;
  zip?: string;
}
const Address = struct("Address", { city: Str, zip: optional(Str) });
const Short = struct("Short", { city: Str });

describe("a description of an interface", () => {
  type Pay = { kind: "card"; last: string[]; cvc?: string } | { kind: "cash" };
  interface User {
    id: number;
    tags: string[];
    seen: Date | null;
    pay: Pay;
    role: "a" | "b";
    alias: string | string[];
    page: number;
  }
  const Pay = union("Pay", "kind", { card: { last: Arr(Str), cvc: optional(Str) }, cash: {} });
  const fields = {
    id: constrain(Int, { min: 1 }),
    tags: Arr(Str),
    seen: nullable(DateTime),
    pay: Pay,
    role: enumeration("Role", ["a", "b"]),
    alias: oneOf(Str, Arr(Str)),
    page: withDefault(Int, 1),
  };
  const asUser = describing<User>();

  it("has that interface as its type, with its mutable arrays", () => {
    const User = asUser(struct("User", fields));
    expectTypeOf<TypeOf<typeof User>>().toEqualTypeOf<User>();
    expectTypeOf(summon(Decoder(Arr(User)))).toEqualTypeOf<Decoder<readonly User[]>>();
    expectTypeOf(User.fields.tags).toEqualTypeOf(fields.tags);
    summon(Show(User.with((self) => [given(Show(self), { show: (user) => user.role })])));
    expectTypeOf(summon(Decoder(describing<string[]>()(Arr(Str))))).toEqualTypeOf<Decoder<string[]>>();
    describing<{ users: User[] }>()(struct("Team", { users: Arr(User) }));
  });

  it("names the field that differs", () => {
    // @ts-expect-error "User.extra is not in the type"
    asUser(struct("User", { ...fields, extra: optional(Str) }));
    // @ts-expect-error "User.pay.card.cvc is not described"
    asUser(struct("User", { ...fields, pay: union("Pay", "kind", { card: { last: Arr(Str) }, cash: {} }) }));
    // @ts-expect-error "User.pay.card is not described"
    asUser(struct("User", { ...fields, pay: union("Pay", "kind", { cash: {} }) }));
    // @ts-expect-error "User.tags[] has another type"
    asUser(struct("User", { ...fields, tags: Arr(Int) }));
    // @ts-expect-error "User.tags has another type"
    asUser(struct("User", { ...fields, tags: NonEmptyArr(Str) }));
    // @ts-expect-error "User.seen has another type"
    asUser(struct("User", { ...fields, seen: DateTime }));
    // @ts-expect-error "User.role has another type"
    asUser(struct("User", { ...fields, role: Str }));
    // @ts-expect-error "User.id is optional on only one side"
    asUser(struct("User", { ...fields, id: optional(Int) }));
    // @ts-expect-error "User.alias[] has another type"
    asUser(struct("User", { ...fields, alias: oneOf(Str, Arr(Int)) }));
    type Reply = { ok: true; ids: number[] } | { ok: false; why?: string };
    const Yes = struct("Yes", { ok: literal(true), ids: Arr(Int) });
    // @ts-expect-error "Reply.false.why is not described"
    describing<Reply>()(union("Reply", "ok", [Yes, struct("No", { ok: literal(false) })]));
  });

  it("takes no token that has its type already", () => {
    // @ts-expect-error this token has its type already
    describing<string>()(newtypeOf("Id", Str));
  });
});

describe("the check looks inside every container", () => {
  interface Cell<A> {
    readonly held: A;
  }
  interface CellK extends Kind {
    readonly type: Cell<this["arg"]>;
  }
  const Cell = typeConstructor("Cell").of<CellK>();
  const Page = genericStruct("Page", (Item) => ({ items: Arr(Item) }));

  it("and passes what agrees", () => {
    interface All {
      some: [Address, ...Address[]];
      set: Set<Address>;
      map: Map<Address, Address[]>;
      dict: Record<string, Address>;
      option: Option<Address>;
      either: Either<Address, Address>;
      validated: Validated<Address, boolean | null>;
      ior: Ior<string, Address>;
      pair: [Address, string];
      tuple: [string, string, Address];
      cell: Cell<Address>;
      page: { items: Address[] };
    }
    describing<All>()(
      struct("All", {
        some: NonEmptyArr(Address),
        set: SetOf(Address),
        map: MapOf(Address, Arr(Address)),
        dict: Dict(Address),
        option: Option(Address),
        either: Either(Address, Address),
        validated: Validated(Address, nullable(enumeration("Flag", [true, false]))),
        ior: Ior(Str, Address),
        pair: Pair(Address, Str),
        tuple: tuple(Str, Str, Address),
        cell: Cell(Address),
        page: Page(Address),
      }),
    );
  });

  it("and finds an optional field that is left out", () => {
    // @ts-expect-error "NonEmptyArr<Short>[].zip is not described"
    describing<[Address, ...Address[]]>()(NonEmptyArr(Short));
    // @ts-expect-error "Set<Short>[].zip is not described"
    describing<Set<Address>>()(SetOf(Short));
    // @ts-expect-error .1.zip is not described"
    describing<Map<string, Address>>()(MapOf(Str, Short));
    // @ts-expect-error "Dict<Short>[].zip is not described"
    describing<Record<string, Address>>()(Dict(Short));
    // @ts-expect-error "Option<Short>.zip is not described"
    describing<Option<Address>>()(Option(Short));
    // @ts-expect-error .0.zip is not described"
    describing<Either<Address, string>>()(Either(Short, Str));
    // @ts-expect-error .1.zip is not described"
    describing<Validated<string, Address>>()(Validated(Str, Short));
    // @ts-expect-error .1.zip is not described"
    describing<Ior<string, Address>>()(Ior(Str, Short));
    // @ts-expect-error .0.zip is not described"
    describing<[Address, string]>()(Pair(Short, Str));
    // @ts-expect-error .0.zip is not described"
    describing<[Address]>()(tuple(Short));
    // @ts-expect-error "Cell<Short>.zip is not described"
    describing<Cell<Address>>()(Cell(Short));
    // @ts-expect-error "Page<Short>.items[].zip is not described"
    describing<{ items: Address[] }>()(Page(Short));
    // @ts-expect-error .zip is not described"
    describing<string | Address>()(oneOf(Str, Short));
    // @ts-expect-error has another type
    describing<{ a?: string }>()(Dict(Str));
  });
});

describe("a recursive type and one that derives", () => {
  interface Tree {
    tags: string[];
    kids: { tree: Tree; note?: string }[];
  }

  it("may have mutable arrays, and get the same errors", () => {
    const tree = recursive("Tree").of<Tree>();
    tree.as((self) =>
      struct("Tree", { tags: Arr(Str), kids: Arr(struct("Kid", { tree: self, note: optional(Str) })) }),
    );
    // @ts-expect-error "Tree.kids[].note is not described"
    tree.as((self) => struct("Tree", { tags: Arr(Str), kids: Arr(struct("Kid", { tree: self })) }));
    // @ts-expect-error "Tree.kids[].note is not described"
    tree.derives(Eq).as((self) => struct("Tree", { tags: Arr(Str), kids: Arr(struct("Kid", { tree: self })) }));
  });

  it("is not taken for a like interface with a further field", () => {
    interface Book {
      sequel?: Book & { year?: number };
    }
    const book = recursive("Book").of<Book>().derives(Eq);
    // @ts-expect-error "Book.sequel has another type"
    const Book: Derives<"Book", Book, [typeof Eq]> = book.as(() => struct("Book", { sequel: optional(Book) }));
  });
});

describe("what could never take effect", () => {
  const one = withDefault(Int, 1);

  it("is refused: a default inside a constructor", () => {
    // @ts-expect-error NoDefault
    optional(one);
    // @ts-expect-error NoDefault
    nullable(one);
    // @ts-expect-error NoDefault
    Option(one);
    // @ts-expect-error NoDefault
    Arr(one);
    // @ts-expect-error NoDefault
    MapOf(Str, one);
    // @ts-expect-error NoDefault
    tuple(one);
  });

  it("is refused: a function that makes no default of the type", () => {
    const Person = struct("Person", { name: Str });
    withDefault(Person, { name: "Ada" });
    withDefault(Person, () => ({ name: "Ada" }));
    // @ts-expect-error is not assignable
    withDefault(Person, () => 42);
    // @ts-expect-error is not assignable
    withDefault(Person, async () => ({ name: "Ada" }));
  });

  it("is refused: a given for a constrained token", () => {
    // @ts-expect-error A given cannot be for constrain(…) or withDefault(…)
    scope(given(Show(constrain(Str, { minLength: 8 })), { show: () => "***" }));
  });

  it("is refused: a Hash that would ignore the type's own Eq", () => {
    const Email = newtypeOf("Email", Str).with((self) => [given(Eq(self), { equals: () => true })]);
    summon(Eq(SetOf(Email)));
    // @ts-expect-error "Email has its own Eq, so Hash<Email> is not derived: give that too, needed by User.email"
    summon(Hash(struct("User", { email: Email })));
  });

  it("is refused: a newtype in the place of a refinement of the same name", () => {
    const Checked = refine("Id", Str, (text) => text.length === 36);
    // @ts-expect-error is not assignable to type 'Refined<"Id", string>'
    const id: TypeOf<typeof Checked> = newtypeOf("Id", Str).wrap("no");
  });
});

describe("a oneOf of one JSON type", () => {
  interface Create {
    kind: "create";
    force?: boolean | undefined;
  }
  interface Delete {
    kind: "delete";
    force?: boolean | undefined;
  }
  const Create = struct("Create", { kind: literal("create"), force: optional(Bool) });
  const Delete = struct("Delete", { kind: literal("delete"), force: optional(Bool) });

  it("pairs each member with the type that has its fields and literals", () => {
    describing<Create | Delete | Create[] | Delete[]>()(oneOf(Create, Delete, Arr(Create), Arr(Delete)));
    describing<string>()(oneOf(literal("auto"), Str));
    // @ts-expect-error has another type
    describing<Create | Delete | { kind: "rename" }>()(oneOf(Create, Delete));
    // @ts-expect-error has another type
    describing<Create | number>()(oneOf(Create, literal("auto"), Int));
  });
});
