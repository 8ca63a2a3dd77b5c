import {
  Arr,
  Decoder,
  derive,
  Encoder,
  given,
  Int,
  Num,
  optional,
  Ord,
  recursive,
  scope,
  Show,
  Str,
  struct,
  summon,
} from "kindred-ts";
import {
  bySupertype,
  fromStandardSchema,
  newtypeOf,
  toStandardSchema,
  typeConstructor,
  union,
  type Kind,
  type TypeOf,
} from "kindred-ts";

const Person = struct("Person", { name: Str, age: Int, email: optional(Str), tags: Arr(Str) });
type Person = TypeOf<typeof Person>;
const Shape = union("Shape", "kind", { circle: { radius: Num }, square: { side: Num } });

summon(Ord(Shape)).compare({ kind: "circle", radius: 9 }, { kind: "square", side: 1 }); // => -1
summon(Encoder(Person)).encode({ name: "Ada", age: 36, tags: [] }); // => { name: 'Ada', age: 36, tags: [] }
summon(Decoder(Person))
  .decode({ name: "Ada", tags: [1] })
  .mapError((error) => error.issues);
// => Left([
//      { path: [ 'age' ], message: 'Expected an integer, got nothing' },
//      { path: [ 'tags', 0 ], message: 'Expected a string, got number' }
//    ])
interface Tree {
  readonly children: readonly Tree[];
}
const Tree = recursive("Tree")
  .of<Tree>()
  .as((Tree) => struct("Tree", { children: Arr(Tree) }));
summon(Decoder(Tree)).decode({ children: [{ children: [] }] }).tag; // => 'right'
scope(given(Show(Str), { show: JSON.stringify }))
  .summon(Show(Person))
  .show({ name: "Ada", age: 36, tags: ["x"] });
// => 'Person(name = "Ada", age = 36, email = undefined, tags = ["x"])'
interface RedactK extends Kind {
  readonly type: (value: this["arg"]) => unknown;
}
const Redact = typeConstructor("Redact")
  .of<RedactK>()
  .with((Redact) => [
    given(Redact(Str), (text) => text),
    bySupertype(Redact),
    derive(Redact, {
      product: (fields) => (whole) =>
        Object.fromEntries(fields.map(({ name, get, instance }) => [name, instance(get(whole))])),
      sum:
        (_, { caseOf }) =>
        (whole) => ({ [caseOf(whole).name]: caseOf(whole).instance(whole) }),
    }),
  ]);

const Password = newtypeOf("Password", Str).with((Password) => [given(Redact(Password), () => "***")]);
const Login = union("Login", "by", { password: { user: Str, password: Password }, guest: {} });
summon(Redact(Login))({ by: "password", user: "ada", password: Password.wrap("hunter2") });
// => { password: { user: 'ada', password: '***' } }
const schema = toStandardSchema(summon(Decoder(Shape)));
fromStandardSchema(schema).decode({ kind: "square", side: 1 }); // => Right({ kind: 'square', side: 1 })
