// Programs in the shapes that real apps have, at any size. Each shape gives the text of a program in two parts, so
// that the checker can compile both and the run time can time the second: its declarations, and its one summon.
import { instantiations, times } from "./checker.js";

export const NAMES = [
  "Arr, ByName, Decoder, given, Int, optional, recursive, rule, scope, Str, struct, summon, typeConstructor",
  "typeToken, union",
].join(", ");

const before = (at, ...picks) => [...new Set(picks)].filter((pick) => pick >= 0 && pick < at);

/** An app of three rules for each feature, over four that all share. `goal` spells a service's goal from its name. */
function wiring(size, goal, moreForLog = []) {
  const features = Array.from({ length: Math.round((size - 5) / 3) }, (_, at) => at);
  const needs = { Env: [], Log: ["Env"], Db: ["Env", "Log"], Queue: ["Env", "Log"] };
  for (const at of features) {
    needs[`Table${at}`] = ["Db", "Queue", "Log"];
    needs[`Job${at}`] = [`Table${at}`, "Log", ...before(at, at - 1, (at >> 1) - 1).map((other) => `Job${other}`)];
    needs[`Page${at}`] = [`Job${at}`, "Log"];
  }
  needs.App = features.map((at) => `Page${at}`);
  const names = Object.keys(needs);
  const rules = names.map((name) => {
    const all = [...needs[name].map(goal), ...(name === "Log" ? moreForLog : [])];
    return `rule(${goal(name)}, [${all.join(", ")}], () => ({ is${name}: true }))`;
  });
  const tokens = names.map((name) => `const ${name} = typeToken("${name}").of<{ is${name}: boolean }>();`);
  return { count: names.length, declarations: `${tokens.join("\n")}\nconst app = scope(${rules.join(",\n")});` };
}

const references = (at) => before(at, at - 1, at - 2, at >> 1);

const recursiveType = (at, held) => {
  const fields = held.map((name) => `readonly of${name}: readonly TypeOf<typeof ${name}>[];`).join(" ");
  return `interface T${at} { readonly id: number; readonly parent?: T${at}; ${fields} }
const T${at} = recursive("T${at}").of<T${at}>().as((self) => struct("T${at}", { id: Int, parent: optional(self), ${held.map((name) => `of${name}: Arr(${name})`).join(", ")} }));`;
};

const plainStruct = (at) =>
  `const S${at} = struct("S${at}", { id: Int, ${references(at)
    .map((other) => `s${other}: Arr(S${other})`)
    .join(", ")} });`;

const model = (count, declarations, last) => ({ count, declarations, call: `summon(Decoder(${last}))` });

/** By name: the unit that it is measured in, its largest size, and its program. */
export const shapes = {
  "rules with shared needs": ["rule", 200, (size) => ({ ...wiring(size, String), call: "app.summon(App)" })],
  "rules whose goals have arguments": [
    "rule",
    200,
    (size) => {
      const { count, declarations } = wiring(size, (name) => `Make(${name})`);
      return {
        count,
        declarations: `const Make = typeConstructor("Make").of<IdK>();\n${declarations}`,
        call: "app.summon(Make(App))",
      };
    },
  ],
  "rules in one cycle, tied by name": [
    "rule",
    200,
    (size) => ({ ...wiring(size, String, ["ByName(App)"]), call: "app.summon(App)" }),
  ],
  "recursive types that hold each other": [
    "type",
    100,
    (size) =>
      model(
        size,
        times(size, (at) =>
          recursiveType(
            at,
            references(at).map((other) => `T${other}`),
          ),
        ),
        `T${size - 1}`,
      ),
  ],
  "a recursive type over plain structs": [
    "type",
    100,
    (size) => model(size, `${times(size - 1, plainStruct)}\n${recursiveType(0, [`S${size - 2}`])}`, "T0"),
  ],
  "structs, each inside the next": [
    "type",
    100,
    (size) =>
      model(
        size,
        times(
          size,
          (at) => `const S${at} = struct("S${at}", { id: Int, inner: ${at ? `optional(Arr(S${at - 1}))` : "Int"} });`,
        ),
        `S${size - 1}`,
      ),
  ],
  "types that derive, and all refer to each other": [
    "type",
    100,
    (size) => {
      const one = (
        at,
        [next, far] = [(at + 1) % size, (at * 7 + 3) % size],
      ) => `interface T${at} { readonly id: number; readonly next: readonly T${next}[]; readonly far?: T${far} }
const T${at}: Derives<"T${at}", T${at}, [typeof Decoder]> = recursive("T${at}").of<T${at}>().derives(Decoder).as(() => struct("T${at}", { id: Int, next: Arr(T${next}), far: optional(T${far}) }));`;
      return model(size, times(size, one), "T0");
    },
  ],
  "a union": [
    "case",
    100,
    (size) =>
      model(
        size,
        `const U = union("U", "kind", { ${times(size, (at) => `c${at}: { id: Int, f${at}: Str }`, ", ")} });`,
        "U",
      ),
  ],
};

export function programText({ declarations, call }) {
  return `import { ${NAMES}, type Derives, type IdK, type TypeOf } from "kindred-ts";\n${declarations}\n${call};`;
}

/** The instantiations of a shape's whole program, and how many rules, types or cases it has. */
export function shapeCost(compiler, name, size) {
  const program = shapes[name][2](size);
  return { count: program.count, cost: instantiations(compiler, programText(program)) };
}

/** An app of 200 rules where the one that all share needs the app itself. */
export function cycleErrorCost(compiler) {
  const call = `const why: Why<typeof App, typeof app> extends \`Cyclic givens for App, needed by \${string}\` ? 1 : 0 = 1;
// @ts-expect-error
app.summon(App)`;
  return instantiations(
    compiler,
    `import type { Why } from "kindred-ts";\n${programText({ ...wiring(200, String, ["App"]), call })}`,
  );
}
