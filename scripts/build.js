// Plain JavaScript, because an install from a git URL runs it.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { build } from "rolldown";

rmSync("dist", { recursive: true, force: true });
const compiler = ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"];
const { status } = spawnSync(process.execPath, compiler, { stdio: "inherit" });
if (status !== 0) process.exit(status ?? 1);

// A bundler gets the modules, so that it can leave most of them out. Node, Bun and Deno pay for each file
// that they load, so they get the same code joined.
await build({
  input: { index: "dist/index.js", laws: "dist/laws/index.js" },
  external: ["fast-check"],
  output: { dir: "dist/joined", chunkFileNames: "shared.js", comments: false, minifyInternalExports: false },
});
