import { transformSync } from "esbuild";
import { instantiations } from "../checker.js";
import { NAMES, shapeCost, shapes } from "../large-programs.js";
import { heldTypes, mistakeCost, mistakes, sharedParts } from "../ordinary-models.js";
import { isolated, median } from "../timing.js";

const SCALES = [0.1, 1, 10];
const TURNS = 11;

/**
 * The median time of a shape's one summon at each scale, in ms. Each summon has a newly declared program, so nothing
 * is cached. The scales take turns, and a turn runs ten programs of a tenth the size, so each meets as much garbage.
 */
export async function sample(name) {
  const library = await import("../../dist/joined/index.js");
  const programs = SCALES.map((scale) => {
    const { declarations, call } = shapes[name][2](shapes[name][1] * scale);
    const { code } = transformSync(`({ ${NAMES} }) => { ${declarations}; return () => ${call}; }`, { loader: "ts" });
    // oxlint-disable-next-line no-new-func, typescript/no-implied-eval -- the program that was just generated
    return { scale, declare: new Function(`return ${code}`)(), times: [] };
  });
  for (let turn = 0; turn < TURNS; turn++)
    for (const { scale, declare, times } of programs) {
      const summons = Array.from({ length: 10 / scale }, () => declare(library));
      const start = performance.now();
      for (const summon of summons) if (summon() === undefined) throw new Error(`${name} gave no instance`);
      times.push((performance.now() - start) / summons.length);
    }
  return Object.fromEntries(programs.map(({ scale, times }) => [`${scale} × the size`, median(times)]));
}

const label = (name) => `${name} (${shapes[name][1]} ${shapes[name][0]}s)`;

export function* tables() {
  const costs = {};
  for (const [name, [, largest]] of Object.entries(shapes)) {
    const cells = (costs[label(name)] = { "a tenth, 5.9": shapeCost("5.9", name, largest / 10).cost });
    for (const compiler of ["5.9", "5.4", "7.1"]) cells[compiler] = shapeCost(compiler, name, largest).cost;
  }
  const row = (cost) => ({
    "a tenth, 5.9": cost("5.9", 0.1),
    ...Object.fromEntries(["5.9", "5.4", "7.1"].map((each) => [each, cost(each, 1)])),
  });
  costs["types that hold themselves and earlier ones (64 types)"] = row((compiler, scale) =>
    instantiations(compiler, heldTypes(Math.round(64 * scale))),
  );
  costs["structs that share parts, with four classes (20 types)"] = row((compiler, scale) =>
    instantiations(compiler, sharedParts(20 * scale)),
  );
  for (const name of Object.keys(mistakes))
    costs[`the error for ${name} (under 100)`] = row((compiler, scale) => mistakeCost(compiler, name, 100 * scale));
  yield { title: "A whole program in the checker", unit: "instantiations", ratios: false, rows: costs };

  const rows = Object.fromEntries(
    Object.keys(shapes).map((name) => [label(name), isolated(import.meta.url, "sample", name)]),
  );
  yield { title: "Its first summon at run time", unit: "ms", ratios: false, rows };
}
