import { summon } from "kindred-ts";
import { newtypeOf } from "kindred-ts";
import { Show } from "kindred-ts";
import { Arr } from "kindred-ts";
import { Str } from "kindred-ts";
const UserId = newtypeOf("UserId", Str);
summon(Show(Arr(UserId))).show([UserId.wrap("u1")]); // => '[u1]'
 
export {};
