import { summon } from "kindred-ts";
import { Fn } from "kindred-ts";
import { Profunctor } from "kindred-ts";
const onText = summon(Profunctor(Fn)).dimap(Math.sqrt, (text: string) => Number(text), String);
onText("81"); // => '9'
 
export {};
