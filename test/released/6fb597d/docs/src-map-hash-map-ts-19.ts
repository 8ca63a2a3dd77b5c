import { HashMap } from "kindred-ts";
import { Arr } from "kindred-ts";
import { Num } from "kindred-ts";
HashMap.empty<readonly number[], string>(Arr.hash(Num.hash)).set([1, 2], "a").get([1, 2]); // => 'a'
 
export {};
