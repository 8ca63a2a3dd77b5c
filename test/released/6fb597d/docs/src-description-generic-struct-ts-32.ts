import { summon } from "kindred-ts";
import { type Item } from "kindred-ts";
import { genericStruct } from "kindred-ts";
import { Show } from "kindred-ts";
import { Arr } from "kindred-ts";
import { Int } from "kindred-ts";
import { Str } from "kindred-ts";
const Page = genericStruct("Page", (Item) => ({ items: Arr(Item), total: Int }));
summon(Show(Page(Str))).show({ items: ["a"], total: 1 }); // => 'Page<string>(items = [a], total = 1)'
 
export {};
