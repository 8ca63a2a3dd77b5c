import { type ApplyBounded } from "kindred-ts";
import { type BoundedKind } from "kindred-ts";
interface IdOfK extends BoundedKind<{ id: unknown }> {
  readonly type: this["arg"]["id"];
}
const id: ApplyBounded<IdOfK, { id: number; name: string }> = 7;
 
export {};
