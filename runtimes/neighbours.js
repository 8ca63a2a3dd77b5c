// The built package beside other people's tools, in Node 24: each check is a program that must print what it should.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "@swc/core";
import { buildSync } from "esbuild";
import { execute } from "./execute.js";
import { locate } from "./locate.js";

const FOLDER = ".generated/runtimes/neighbours";

function written(name, code) {
  writeFileSync(join(FOLDER, name), code);
  return join(FOLDER, name);
}

const LAWS = `
  import { Arr, Eq, Int, Monoid, recursive, Str, struct, summon } from "kindred-ts";
  import { Arbitrary, checkLaws, eqLaws, monoidLaws } from "kindred-ts/laws";
  import { __version } from "fast-check";

  const Tree = recursive("Tree").of().as((Tree) => struct("Tree", { name: Str, children: Arr(Tree) }));
  await checkLaws(monoidLaws(Str.monoid), summon(Arbitrary(Str)));
  await checkLaws(eqLaws(summon(Eq(Tree))), summon(Arbitrary(Tree)));
  const broken = (laws, token) => checkLaws(laws, summon(Arbitrary(token)), { seed: 1 }).catch(({ failures }) => failures);
  const [near] = await broken(eqLaws({ equals: (a, b) => Math.abs(a - b) < 2 }), Int);
  const [first] = await broken(monoidLaws(Monoid.make({ empty: "", combine: (a) => a })), Str);
  console.log(__version[0], near.counterexample.length, first.counterexample.map((text) => text.length));`;

const GEN = `
  import { gen, Option } from "kindred-ts";
  console.log(String(gen(Option.monad, function* (bind) { return yield* bind(Option.some(1)); })));`;

const MOBX = `
  import { Applicative, Option } from "kindred-ts";
  import { observable } from "mobx";
  console.log(Applicative.all(Option.monad, observable({ a: Option.some(1) })));`;

function asEs5(contents) {
  const [{ text }] = buildSync({ stdin: { contents, resolveDir: "." }, bundle: true, write: false }).outputFiles;
  return transformSync(text, { jsc: { target: "es5" } }).code;
}

function checks() {
  rmSync(FOLDER, { recursive: true, force: true });
  const install = (from, name) => cpSync(from, join(FOLDER, "node_modules", name), { recursive: true });
  install("dist", "kindred-ts/dist");
  install("package.json", "kindred-ts/package.json");
  install("runtimes/node_modules/fast-check-5", "fast-check");
  for (const name of ["pure-rand", "mobx"]) install(`runtimes/node_modules/${name}`, name);
  written("package.json", '{ "type": "module" }');
  const examples = readdirSync("examples").filter((name) => name.endsWith(".ts"));
  return [
    ["the laws with fast-check 5", written("laws.js", LAWS), "5 3 [ 1 ]"],
    ["gen, compiled to ES5 by swc", written("gen.cjs", asEs5(GEN)), "Some(1)"],
    ["a MobX observable as a record", written("mobx.js", MOBX), "Some({ a: 1 })"],
    ...examples.map((name) => [
      `${name}, with its types stripped by Node`,
      `examples/${name}`,
      readFileSync(`test/project/outputs/${name.replace(/ts$/, "txt")}`, "utf8"),
    ]),
  ];
}

export const neighbours = {
  name: "neighbours",
  async run() {
    const { path, version } = await locate({ name: "node-24", program: "node", major: 24, conda: "nodejs=24" });
    const outcomes = [];
    for (const [name, file, expected] of checks()) {
      const { ok, output } = await execute(path, [file], { SHOP_PORT: "8080" });
      outcomes.push({ name, state: ok && output.trim() === expected.trim() ? "passed" : "failed", detail: output });
    }
    return { version: `in Node ${version}`, outcomes };
  },
};
