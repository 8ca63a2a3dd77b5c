import { summon } from "kindred-ts";
import { optional } from "kindred-ts";
import { struct } from "kindred-ts";
import { recursive } from "kindred-ts";
import { type Derives } from "kindred-ts";
import { Eq } from "kindred-ts";
interface Folder {
  readonly parent?: Folder;
}
const Folder: Derives<"Folder", Folder, [typeof Eq]> = recursive("Folder")
  .of<Folder>()
  .derives(Eq)
  .as(() => struct("Folder", { parent: optional(Folder) }));
summon(Eq(Folder)).equals({}, { parent: {} }); // => false
 
export {};
