import { type Apply } from "kindred-ts";
import { type Kind } from "kindred-ts";
interface TwiceK extends Kind {
  readonly type: [this["arg"], this["arg"]];
}
const point: Apply<TwiceK, number> = [1, 2];
 
export {};
