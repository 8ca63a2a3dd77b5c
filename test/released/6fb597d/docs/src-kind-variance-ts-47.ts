import { type FnK2 } from "kindred-ts";
import { type AssertVariance } from "kindred-ts";
type Checked = AssertVariance<FnK2, ["contravariant", "covariant"]>;
 
export {};
