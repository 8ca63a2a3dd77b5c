import { type Abstract } from "kindred-ts";
import { type Defined } from "kindred-ts";
import { type Member } from "kindred-ts";
import { type Key } from "kindred-ts";
interface Entity {
  readonly Key?: Abstract;
  readonly id: Member<this, "Key">;
}
interface User extends Entity {
  readonly Key?: Defined<number>;
}
const ada: User = { id: 7 };
 
export {};
