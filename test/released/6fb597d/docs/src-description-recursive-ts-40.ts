import { summon } from "kindred-ts";
import { struct } from "kindred-ts";
import { recursive } from "kindred-ts";
import { type Derives } from "kindred-ts";
import { Show } from "kindred-ts";
import { Arr } from "kindred-ts";
interface User {
  readonly friends: readonly User[];
}
const User: Derives<"User", User, [typeof Show]> = recursive("User")
  .of<User>()
  .derives(Show)
  .as(() => struct("User", { friends: Arr(User) }));
summon(Show(User)).show({ friends: [] }); // => 'User(friends = [])'
   
export {};
