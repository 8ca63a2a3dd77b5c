// `npx tsx scripts/freeze.ts <commit>` copies a release's programs into `test/released/<commit>`.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { exportsOf, RELEASED } from "./released.js";
import { filesIn } from "./run.js";
import { snippets } from "./snippets.js";

const [commit] = process.argv.slice(2);
if (commit === undefined) throw new Error("Name the release's commit");
const target = resolve(RELEASED, commit);
if (existsSync(target)) throw new Error(`${commit} is frozen already`);
const frozen = new Set(filesIn(RELEASED, ".ts").map((path) => readFileSync(path, "utf8")));

const checkout = mkdtempSync(join(tmpdir(), "kindred-release-"));
execFileSync("tar", ["-x", "-C", checkout], {
  input: execFileSync("git", ["archive", commit], { maxBuffer: 2 ** 28 }),
});
process.chdir(checkout);

function write(path: string, text: string | Buffer): void {
  mkdirSync(dirname(join(target, path)), { recursive: true });
  writeFileSync(join(target, path), text);
}

for (const { name, code } of snippets()) if (!frozen.has(code)) write(join("docs", name), code);
for (const path of filesIn("examples", "")) {
  if (/\.(tsx?|js)$|(tsconfig|package)\.json$/.test(path)) write(path, readFileSync(path));
}
for (const path of filesIn("test/project/outputs", ".txt")) write(join("outputs", basename(path)), readFileSync(path));
write("exports.txt", `${exportsOf(readFileSync("api-report.txt", "utf8")).join("\n")}\n`);
rmSync(checkout, { recursive: true });
