import { given } from "kindred-ts";
import { summon } from "kindred-ts";
import { typeToken } from "kindred-ts";
import { Show } from "kindred-ts";
import { Arr } from "kindred-ts";
interface Email {
  readonly address: string;
}
const Email = typeToken("Email")
  .of<Email>()
  .with((Email) => [given(Show(Email), { show: (email) => email.address })]);
summon(Show(Arr(Email))).show([{ address: "ada@example.org" }]); // => '[ada@example.org]'
 
export {};
