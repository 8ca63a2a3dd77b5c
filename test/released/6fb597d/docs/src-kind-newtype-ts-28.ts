import { newtype } from "kindred-ts";
import { type TypeOf } from "kindred-ts";
const UserId = newtype("UserId").of<string>();
type UserId = TypeOf<typeof UserId>;
UserId.wrap("u1"); // => 'u1'
 
export {};
