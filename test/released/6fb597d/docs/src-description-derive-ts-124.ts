import { type ConstK } from "kindred-ts";
import { typeConstructor } from "kindred-ts";
import { given } from "kindred-ts";
import { summon } from "kindred-ts";
import { derive } from "kindred-ts";
import { struct } from "kindred-ts";
import { Str } from "kindred-ts";
const Columns = typeConstructor("Columns")
  .of<ConstK<number>>()
  .with((Columns) => [
    given(Columns(Str), 1),
    derive(Columns, (fields) => fields.reduce((sum, field) => sum + field.instance, 0)),
  ]);
summon(Columns(struct("Name", { first: Str, last: Str }))); // => 2
 
export {};
