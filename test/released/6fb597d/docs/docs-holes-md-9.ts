import { Exists, key, MapK, mapRecord, MutableMapK, Option } from "kindred-ts";
import type { AnyKey, Apply, ArrayK, Defined, Key, Kind, Member, OptionK, VarianceOf } from "kindred-ts";

const port = key<number>("port");
MapK.empty().set(port, JSON.parse('"80"')).get(port); // => '80'
const config = MapK.of([port, 80], [key<string>("host"), "a"]);
let crossed = MapK.empty();
config.mapValues<ArrayK>((_, outer) => {
  config.mapValues<ArrayK>((inner) => ((crossed = crossed.set(outer, inner)), []));
  return [];
});
crossed.get(port); // => 'a'
interface Form {
  port: number;
  host: string;
}
const formKeys: { [Name in keyof Form]: Key<Form[Name]> } = { port, host: key("host") };
const put = <Name extends keyof Form>(map: MapK, name: Name, value: Form[Name]) => map.set(formKeys[name], value);

let form = MapK.empty();
for (const name of ["port", "host"] as const) form = put(form, name, "");
form.get(port); // => ''
MapK.empty().setObject<{ a: number } | { a: string }, { a: string }>({ a: port }, { a: "80" }).get(port); // => '80'
const copied = MapK.of([port, 80]).mapValues((value) => ({ ...value }));
copied.get(port); // => {}
interface Store {
  set(key: AnyKey, value: unknown): unknown;
}
const mutable = MutableMapK.empty();
const store: Store = mutable;
store.set(port, "eighty");
mutable.get(port); // => 'eighty'
class Cell<A> {
  private readonly values: A[] = [];
  readonly add = (value: A): A[] => (this.values.push(value), this.values);
}
interface CellK extends Kind {
  readonly type: Cell<this["arg"]>;
}
const numbers = new Cell<number>();
const cell = Exists.pack<CellK, number | string>()(numbers).value;
if (cell === numbers) cell.add("text");
numbers.add(1); // => [ 'text', 1 ]
interface MutableArrayK extends Kind {
  readonly type: this["arg"][];
}
const believed: VarianceOf<MutableArrayK> = "covariant";
const [first] = config;
const alias: { 1: unknown } = first!;
alias[1] = "eighty";
MapK.from([first!]).get(port); // => 'eighty'
const text = { port: "80" };
const forgotten: {} = text;
MapK.empty().setObject({ port }, forgotten).get(port); // => '80'

const wider = { a: Option.some(1), b: 2 };
const narrower: { a: Option<number> } = wider;
const seen = mapRecord<OptionK, ArrayK>((option) => (option.tag === "some" ? [option.value] : []));
Object.keys(seen(narrower)); // => [ 'a', 'b' ]
const query: Record<string, string> = { port: "80" };
MapK.empty()
  .setObject(formKeys, { ...query, host: "a" })
  .get(port); // => '80'

const load = (options: { port?: number }) => MapK.empty().setObject({ port }, options);
load(query).get(port); // => '80'
const label = <T extends { Label?: Defined<string> }>(): Member<T, "Label"> => "text";
const impossible: number = label<{ Label?: Defined<string> & Defined<number> }>();
impossible; // => 'text'
interface PickyK extends Kind {
  readonly type: this["arg"] extends "a" ? number : boolean;
}
const measured: VarianceOf<PickyK> = "bivariant";
const special: Apply<PickyK, "a"> = 1;
port["~type"]; // => undefined
