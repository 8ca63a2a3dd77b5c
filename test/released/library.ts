// A package that exports what it infers from ours. Its declarations must be able to name every type.
import * as K from "kindred-ts";
import { key, Keyed, MapK, Option, type ArrayK, type Kind, type OptionK, type ReadonlyMapK } from "kindred-ts";

export const port = key<number>("port");
export const host = key("host", { default: "localhost" });
export const config = MapK.of([port, 80]).set(host, "example.org");
export const optional = config.mapValues<OptionK>((value) => Option.some(value));
export const zipped = config.zip(config.mapValues<ArrayK>((value) => [value]));
export const parts = [[...config], [...config.keys()], config.toMap(), config.toObject({ port, host })] as const;
export const read = <K extends Kind, V extends Kind>(map: ReadonlyMapK<K, V>) => [...map.entries(), ...map.values()];
export class Field<A> extends Keyed<A> {}

const A = K.variable("A");
export const data = [
  Option.some(1).map(String),
  K.Either.right(1).map(String),
  K.Validated.valid(1).map(String),
  K.NonEmptyArr.from([1]),
] as const;
export const lazy = [
  K.Task.pure(1).attempt(),
  K.State.get<number>().map(String),
  K.Eval.pure(1).memoize(),
  K.Writer.tell(1).map(String),
  K.Reader.ask<1>().map(String),
] as const;
export const stacked = [
  K.OptionT.lift(K.Task.pure(1)).map(String),
  K.EitherT.lift(K.Task.pure(1)).run(K.Task.monad),
  K.StateT.monad<K.TaskK, 1>(),
  K.ReaderT.ask<K.TaskK, 1>(),
] as const;
export const instances = [
  K.Num.ord,
  Option.monad,
  K.Either.monad<1>(),
  K.Arr.traversable,
  K.Functor.compose(Option.monad, K.Arr.monad),
  K.Task.parallel,
] as const;
export const traversed = K.Applicative.all(Option.monad, { a: Option.some(1) });
export const block = K.gen(K.Either.monad(), function* (bind) {
  return yield* bind(K.Either.left("no"));
});
export const Id = K.newtypeOf("Id", K.Str);
export const Person = K.struct("Person", {
  id: Id,
  age: K.refine("Age", K.Int, Boolean),
  email: K.optional(K.Str),
  at: K.tuple(K.Num, K.nullable(K.literal(1))),
});
export const Shape = K.union("Shape", "kind", { dot: {}, owned: { by: Person, size: K.enumeration("Size", ["s"]) } });
export const Page = K.genericStruct("Page", (Item) => ({ items: K.Arr(Item) }));
export interface Tree {
  readonly children: readonly Tree[];
}
export const Tree = K.recursive("Tree")
  .of<Tree>()
  .as((self) => K.struct("Tree", { children: K.Arr(self) }));
export const Link = K.classToken("URL", URL).with((self) => [K.given(K.Show(self), { show: String })]);
export const Size = K.typeConstructor("Size")
  .of<K.ConstK<number>>()
  .with((self) => [K.derive(self, (fields) => fields.length), K.bySupertype(self)]);
export const app = K.scope(
  K.rule(K.Show(K.Arr(A)), [K.MaybeGiven(K.Show(A)), K.ByName(K.Eq(A))], () => ({ show: String })),
).extend();
export const summoned = [
  K.summon(K.Show(Option(K.Num))),
  K.summonEach({ a: K.Show(K.Num) }),
  K.summonAll(K.Show(K.Num), K.Ord(K.Num)),
  K.trySummon(K.Show(K.Num)),
  app.summoner(K.Show),
] as const;
export const goals = [
  K.Monad(K.Either(K.Str)),
  K.Monad(K.OptionT(K.Task)),
  K.Show(K.Id(K.Num)),
  Shape.cases.dot,
] as const;
export const decoded = [
  K.summon(K.Decoder(Page(Shape))).decode(1),
  K.summon(K.Encoder(Person)),
  K.toStandardSchema(K.summon(K.Decoder(Tree))),
  K.Decoder.map(K.summon(K.Decoder(Person)), ({ id }) => id),
] as const;
export const user = K.namedKey("user").of<string>();
export const step = K.middleware({ adds: [user] }, (context) => context.set(user, ""));
export const routes = [
  K.Context.empty().set(user, "").pick(user),
  K.pipeline<never, 1>().use(step),
  K.pipeline<never, 1>().handle(() => 1),
] as const;
export const family = [
  K.MutableMapK.empty(),
  K.WeakMapK.empty(),
  K.ObservableMapK.empty(),
  K.ChainedMapK.of(config),
  K.IdentityMap.from([[1, 1]]).set(1, 2),
] as const;
export const kinds = [
  K.Exists.pack<ArrayK>()([1]),
  K.Is.refl<1>().toAs(),
  K.newtype("N").of<string>(),
  K.mapRecord<K.IdK, ArrayK>((value) => [value]),
] as const;
export const problem = (error: K.GivenError) => error.problem;
export const builders = [
  K.recursive("T").of<string>(),
  K.namedKey("k"),
  K.typeConstructor("C"),
  K.typeToken("T"),
] as const;
export const transformed = [
  K.OptionT.pure<ArrayK, number>(1).map(String),
  K.EitherT.pure<ArrayK, number>(1).map(String),
  K.ReaderT.pure<ArrayK, number>(1).map(String),
  K.StateT.pure<ArrayK, string, number>(1).map(String),
] as const;
