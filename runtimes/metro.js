// React Native. Its Babel preset turns private fields into properties and assigns class fields, so the behaviour tests
// run, in Node, on the built package as that preset leaves it.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { transformFileSync } from "@babel/core";
import { execute } from "./execute.js";

const require = createRequire(import.meta.url);
const FOLDER = ".generated/runtimes/metro";
const PRESET = "@react-native/babel-preset";

function install() {
  const target = join(FOLDER, "node_modules/kindred-ts");
  const preset = [require(PRESET), { disableImportExportTransform: true, enableBabelRuntime: false }];
  rmSync(FOLDER, { recursive: true, force: true });
  for (const path of readdirSync("dist", { recursive: true })) {
    if (!path.endsWith(".js") || path.startsWith("joined")) continue;
    mkdirSync(dirname(join(target, path)), { recursive: true });
    writeFileSync(join(target, path), transformFileSync(join("dist", path), { presets: [preset] }).code);
  }
  const exports = {
    ".": "./index.js",
    "./map": "./map.js",
    "./laws": "./laws/index.js",
    "./compiled": "./compiled/index.js",
  };
  writeFileSync(join(target, "package.json"), JSON.stringify({ type: "module", exports }));
  // Without a package of their own, the tests would import the project by its name.
  writeFileSync(join(FOLDER, "package.json"), '{ "type": "module" }');
}

export const metro = {
  name: "metro",
  async run(bundles) {
    install();
    const runs = [];
    for (const bundle of bundles) {
      cpSync(bundle, join(FOLDER, basename(bundle)));
      runs.push(await execute(process.execPath, ["--expose-gc", join(FOLDER, basename(bundle))]));
    }
    return { version: JSON.parse(readFileSync(require.resolve(`${PRESET}/package.json`))).version, runs };
  },
};
