import { key, Keyed, MapK, mapRecord, Option } from "kindred-ts";
import type { Apply, ArrayK, Defined, Kind, Member, OptionK, VarianceOf } from "kindred-ts";

const port = key<number>("port");
MapK.empty().set(port, JSON.parse('"80"')).get(port); // => '80'
const config = MapK.of([port, 80], [key<string>("host"), "a"]);
let crossed = MapK.empty();
config.mapValues<ArrayK>((_, outer) => {
  config.mapValues<ArrayK>((inner) => ((crossed = crossed.set(outer, inner)), []));
  return [];
});
crossed.get(port); // => 'a'
MapK.empty().setObject<{ a: number } | { a: string }, { a: string }>({ a: port }, { a: "80" }).get(port); // => '80'
class Field<A> extends Keyed<A> {
  constructor(readonly fallback?: A) {
    super();
  }
}
interface FieldK extends Kind {
  readonly type: Field<this["arg"]>;
}
const age = new Field(0);
let form = MapK.empty<FieldK>().set(age, 36);
for (const field of form.keys()) if (field.fallback === 0) form = form.set(field, "text");
form.get(age); // => 'text'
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
const label = <T extends { Label?: Defined<string> }>(): Member<T, "Label"> => "text";
const impossible: number = label<{ Label?: Defined<string> & Defined<number> }>();
impossible; // => 'text'
interface PickyK extends Kind {
  readonly type: this["arg"] extends "a" ? number : boolean;
}
const measured: VarianceOf<PickyK> = "bivariant";
const special: Apply<PickyK, "a"> = 1;
port["~type"]; // => undefined
