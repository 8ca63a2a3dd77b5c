import { Keyed, MapK, Option, type Kind, type OptionK } from "kindred-ts";

class Field<A> extends Keyed<A> {
  constructor(
    readonly label: string,
    readonly parse: (text: string) => A,
  ) {
    super();
  }
}
interface FieldK extends Kind {
  readonly type: Field<this["arg"]>;
}

const age = new Field("age", Number);
const form = MapK.empty<FieldK, OptionK>().set(age, Option.none);
form.mapValues((_, field) => Option.some(field.parse("36"))); // => MapK(age -> Some(36))
