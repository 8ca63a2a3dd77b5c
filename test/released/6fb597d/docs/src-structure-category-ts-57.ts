import { summon } from "kindred-ts";
import { Fn } from "kindred-ts";
import { Category } from "kindred-ts";
summon(Category(Fn)).andThen((text: string) => text.length, Math.sqrt)("four"); // => 2
 
export {};
