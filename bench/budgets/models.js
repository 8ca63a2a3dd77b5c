import { appCost } from "../app-program.js";
import { instantiations } from "../checker.js";
import { convertCost, treeCosts } from "../derivation-programs.js";
import { shapeCost } from "../large-programs.js";
import { heldTypes, mistakeCost, mistakes, sharedParts } from "../ordinary-models.js";

const shape = (name) => (compiler) => shapeCost(compiler, name, 100).cost;

const percent = ({ generic, plain }) => Math.round((100 * generic) / plain);

/** By name: what a program costs on a compiler, and its budget on 5.9. */
const programs = {
  "64 types that hold themselves and earlier ones": [(compiler) => instantiations(compiler, heldTypes(64)), 90_000],
  "20 structs that share parts, four classes": [(compiler) => instantiations(compiler, sharedParts(20)), 50_000],
  "an app of 100 modules": [(compiler) => appCost(compiler, 100).instantiations, 650_000],
  "100 recursive types": [shape("recursive types that hold each other"), 180_000],
  "100 types that derive": [shape("types that derive, and all refer to each other"), 300_000],
  "a union of 100 cases": [shape("a union"), 60_000],
  "a generic tree, in hundredths of a plain one": [(compiler) => percent(treeCosts(compiler)), 150],
  "converting 100 structs, for each": [(compiler) => convertCost(compiler, 100), 12_000],
  "converting 100 structs with a mistake, for each": [(compiler) => convertCost(compiler, 100, true), 12_000],
  ...Object.fromEntries(
    Object.keys(mistakes).map((name) => [`${name}, under 100`, [(compiler) => mistakeCost(compiler, name, 100), 1e6]]),
  ),
};

export function* figures() {
  for (const [name, [cost, budget]] of Object.entries(programs)) {
    yield [`5.9: ${name}`, cost("5.9"), budget];
    // Each must also compile on the other two. `cost` throws if it does not.
    for (const compiler of ["5.4", "7.1"]) cost(compiler);
  }
}
