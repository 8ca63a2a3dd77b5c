import { type IdK } from "kindred-ts";
import { type Kind } from "kindred-ts";
import { Keyed } from "kindred-ts";
import { MapK } from "kindred-ts";
class Field<A> extends Keyed<A> {
  constructor(readonly label: string, readonly blank: A) {
    super();
  }
}
interface FieldK extends Kind {
  readonly type: Field<this["arg"]>;
}
const age = new Field("age", 0);
MapK.empty<FieldK, IdK>().set(age, 36).get(age); // => 36
 
export {};
