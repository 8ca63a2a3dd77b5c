import { summon } from "kindred-ts";
import { struct } from "kindred-ts";
import { recursive } from "kindred-ts";
import { Show } from "kindred-ts";
import { Arr } from "kindred-ts";
interface Tree {
  readonly children: readonly Tree[];
}
const Tree = recursive("Tree")
  .of<Tree>()
  .as((Tree) => struct("Tree", { children: Arr(Tree) }));
summon(Show(Tree)).show({ children: [{ children: [] }] }); // => 'Tree(children = [Tree(children = [])])'
 
export {};
