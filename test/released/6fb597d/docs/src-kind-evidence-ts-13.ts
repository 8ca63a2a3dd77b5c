import { type ArrayK } from "kindred-ts";
import { As } from "kindred-ts";
As.refl<"a", string>().substitute<ArrayK>(["a"]); // => [ 'a' ]
 
export {};
