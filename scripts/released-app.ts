// `tsx scripts/released-app.ts service` compiles each release's copy of an example app, and runs the tests that were
// released with it. The copy borrows the packages that today's example has installed.
import { execFileSync } from "node:child_process";
import { existsSync, rmSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { releasedFiles, releases, writeFiles } from "./released.js";

const [app = ""] = process.argv.slice(2);
const node = (cwd: string, ...args: string[]) => execFileSync(process.execPath, args, { cwd, stdio: "inherit" });

for (const commit of releases()) {
  const prefix = `${commit}/examples/${app}/`;
  const files = [...releasedFiles()].filter(([path]) => path.startsWith(prefix));
  if (files.length === 0) continue;
  // As deep as `examples/<app>`, so that the app's relative paths hold.
  const folder = `.generated/${app}-${commit}`;
  rmSync(folder, { recursive: true, force: true });
  writeFiles(
    folder,
    files.map(([path, text]) => [path.slice(prefix.length), text]),
  );
  symlinkSync(resolve("examples", app, "node_modules"), join(folder, "node_modules"), "junction");
  console.log(`The ${app} example of ${commit}`);
  node(".", "node_modules/typescript/bin/tsc", "-p", folder);
  if (existsSync(join(folder, "test.js"))) node(folder, "test.js");
  else
    node(folder, "../../node_modules/tsx/dist/cli.mjs", "--tsconfig", "../../tsconfig.json", "--test", "shop.test.ts");
}
