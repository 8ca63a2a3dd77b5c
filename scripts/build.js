// Plain JavaScript, because an install from a git URL runs it.
import { spawnSync } from "node:child_process";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { build } from "rolldown";

rmSync("dist", { recursive: true, force: true });
const compiler = ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"];
const { status } = spawnSync(process.execPath, compiler, { stdio: "inherit" });
if (status !== 0) process.exit(status ?? 1);

// `import` and `require` share one set of declarations, or a `MapK` from one would not be a `MapK` to the other.
// They are marked as CommonJS, which both can read, and `import` reaches them through entries that are ES modules.
// Only the laws are there twice, because fast-check, whose types they use, has a set for each.
cpSync("dist/types/laws", "dist/types/laws-esm", { recursive: true });
writeFileSync("dist/types/package.json", '{ "type": "commonjs" }\n');
writeFileSync("dist/types/laws-esm/package.json", '{ "type": "module" }\n');
for (const entry of ["index", "map"]) writeFileSync(`dist/${entry}.d.ts`, `export * from "./types/${entry}.js";\n`);
writeFileSync("dist/compiled/index.d.ts", 'export * from "../types/compiled/index.js";\n');
writeFileSync("dist/laws/index.d.ts", 'export * from "../types/laws-esm/index.js";\n');

// A bundler gets the modules, so that it can leave most of them out. Node, Bun and Deno pay for each file
// that they load, so they get the same code joined. The CommonJS form is only for a `require` that cannot load
// an ES module, such as Jest's.
for (const [format, extension] of [
  ["esm", "js"],
  ["cjs", "cjs"],
]) {
  await build({
    input: {
      index: "dist/index.js",
      map: "dist/map.js",
      laws: "dist/laws/index.js",
      compiled: "dist/compiled/index.js",
    },
    external: ["fast-check"],
    output: {
      format,
      dir: "dist/joined",
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared.${extension}`,
      strict: true,
      comments: false,
      minifyInternalExports: false,
    },
  });
}
