import { type Kind } from "kindred-ts";
import { typeConstructor } from "kindred-ts";
import { given } from "kindred-ts";
import { summon } from "kindred-ts";
import { Str } from "kindred-ts";
interface Size<A> {
  readonly size: (value: A) => number;
}
interface SizeK extends Kind {
  readonly type: Size<this["arg"]>;
}
const Size = typeConstructor("Size")
  .of<SizeK>()
  .with((Size) => [given(Size(Str), { size: (text) => text.length })]);
summon(Size(Str)).size("four"); // => 4
 
export {};
