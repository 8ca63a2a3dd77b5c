import { provide } from "kindred-ts";
import { summon } from "kindred-ts";
import { Show } from "kindred-ts";
import { Num } from "kindred-ts";
const label = (show: Show<number>, name: string, value: number) => `${name}: ${show.show(value)}`;
provide(summon(Show(Num)), label)("port", 80); // => 'port: 80'
 
export {};
