// Installs the package as its users do, outside the checkout.
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import * as K from "kindred-ts";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { tsc, type Compiler } from "../../scripts/compilers.js";
import { filesIn, run } from "../../scripts/run.js";
import { linksIn } from "../../scripts/snippets.js";

const home = mkdtempSync(join(tmpdir(), "kindred-consumer-"));
const [repository, tarball] = [join(home, "repository"), join(home, "kindred-ts.tgz")];
const expected = readFileSync("test/project/outputs/plugin-host.txt", "utf8");
const fixture = resolve("test/project/fixtures");
const libraries = readdirSync(fixture).filter((name) => name.startsWith("library"));

async function succeed(folder: string, command: string, ...args: string[]) {
  const { ok, output } = await run(command, args, folder);
  if (!ok) throw new Error(output);
  return output;
}

async function install(name: string, source: string, type = "module") {
  const folder = join(home, name);
  cpSync(fixture, folder, { recursive: true });
  cpSync("examples/plugin-host.ts", join(folder, "plugin-host.ts"));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name, type }));
  await succeed(folder, "npm", "install", "--prefer-offline", "--no-audit", source);
  return folder;
}

const strict = ["--strict", "--target", "es2022", "--declaration"];
const nodenext = ["--module", "nodenext"];
const bundler = ["--module", "preserve", "--moduleResolution", "bundler"];

async function build(folder: string, compiler: Compiler, flags: string[], ...files: string[]) {
  const out = `out-${compiler}-${flags[1]}`;
  expect((await tsc(compiler, [...strict, ...flags, "--outDir", out, ...files], folder)).output).toBe("");
  return join(folder, out);
}

beforeAll(async () => {
  // A repository of the files as they are now, committed or not.
  const files = await succeed(".", "git", "ls-files", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\n").filter(existsSync)) cpSync(file, join(repository, file));
  await succeed(repository, "git", "init");
  await succeed(repository, "git", "add", ".");
  await succeed(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-m", "Copy");
  symlinkSync(resolve("node_modules"), join(repository, "node_modules"));
  const packed = await succeed(repository, "npm", "pack", "--silent");
  cpSync(join(repository, packed.trim().split("\n").at(-1)!), tarball);
});

afterAll(() => rmSync(home, { recursive: true, force: true }));

describe("the tarball", () => {
  let folder: string;
  beforeAll(async () => void (folder = await install("from-tarball", tarball)));

  it.each([
    ["5.4", nodenext],
    ["5.4", bundler],
    ["7.1", nodenext],
    ["7.1", bundler],
  ] as const)("runs the main example and names inferred types on %s with %s", async (compiler, flags) => {
    const out = await build(folder, compiler, flags, "plugin-host.ts", ...libraries);
    expect(await succeed(out, process.execPath, "plugin-host.js")).toBe(expected);
    const declarations = libraries.map((name) => readFileSync(join(out, name.replace(/ts$/, "d.ts")), "utf8"));
    const imports = declarations.join("").match(/(?<=from "|import\(")[^"]+/g);
    expect(new Set(imports)).toEqual(new Set(["kindred-ts"]));
  });

  it.each(["5.4", "7.1"] as const)("lets a declaration on %s name every member of every export", async (compiler) => {
    const paths = (path: string, value: unknown, depth: number): string[] => {
      const members = depth > 0 && Object(value) === value ? Object.entries(Object(value)) : [];
      const visible = members.filter(([name]) => !/^~|^with$/.test(name));
      return [path, ...visible.flatMap(([name, member]) => paths(`${path}.${name}`, member, depth - 1))];
    };
    const lines = paths("K", K, 3)
      .slice(1)
      .map((path, at) => `export const member${at} = ${path};`);
    writeFileSync(join(folder, "members.ts"), ['import * as K from "kindred-ts";', ...lines].join("\n"));
    const { output } = await tsc(compiler, [...strict, ...nodenext, "--outDir", "out-members", "members.ts"], folder);
    // TS2339 is for a member that a value has and its type does not promise.
    expect(output.split("\n").filter((line) => line !== "" && !line.includes("TS2339"))).toEqual([]);
  });

  it.each(["5.4", "7.1"] as const)(
    "names inferred types on %s from either entry, laid out as by pnpm",
    async (compiler) => {
      const linked = join(home, `linked-${compiler}`);
      const real = join(linked, "node_modules/.pnpm/kindred-ts/node_modules/kindred-ts");
      cpSync(fixture, linked, { recursive: true });
      cpSync(join(folder, "node_modules/kindred-ts"), real, { recursive: true });
      symlinkSync(real, join(linked, "node_modules/kindred-ts"));
      writeFileSync(join(linked, "package.json"), '{ "type": "module" }');
      await build(linked, compiler, nodenext, ...libraries);
      const out = await build(linked, compiler, nodenext, "map-entry.ts");
      const imports = readFileSync(join(out, "map-entry.d.ts"), "utf8").match(/(?<=from "|import\(")[^"]+/g);
      expect(new Set(imports)).toEqual(new Set(["kindred-ts/map"]));
    },
  );

  it.each(["5.4", "7.1"] as const)("lets a second package ship derived classes to an app on %s", async (compiler) => {
    const second = join(folder, "node_modules/second");
    const out = await build(folder, compiler, nodenext, "library-derivations.ts");
    cpSync(out, second, { recursive: true });
    writeFileSync(join(second, "package.json"), '{ "type": "module", "exports": "./library-derivations.js" }');
    await build(folder, compiler, nodenext, "second-package.ts");
    expect(await succeed(out, process.execPath, "second-package.js")).toBe("3\n.items[1].name\n");
  });

  it.each([
    ["map-entry.ts", "es2022"],
    ["library.ts", "es2022,dom"],
  ])("checks the declarations behind %s with only the lib %s", async (file, lib) => {
    await build(folder, "5.9", [...nodenext, "--lib", lib], file);
  });

  it("gives the same objects from both entries, by import and by require", async () => {
    const same = "Object.keys(map).length > 20 && Object.keys(map).every((name) => map[name] === root[name])";
    const required = `const [map, root] = ["kindred-ts/map", "kindred-ts"].map(require); console.log(${same})`;
    const imported = `import * as map from "kindred-ts/map"; import * as root from "kindred-ts"; console.log(${same})`;
    for (const args of [
      ["--input-type=module", "-e", imported],
      ["--input-type=commonjs", "-e", required],
      ["--input-type=commonjs", "--no-experimental-require-module", "-e", required],
    ])
      expect(await succeed(folder, process.execPath, ...args)).toBe("true\n");
  });

  it("mixes keys, maps and plain data with another version, and says why the rest does not", async () => {
    const other = join(folder, "node_modules/other-version");
    cpSync(join(folder, "node_modules/kindred-ts"), other, { recursive: true });
    const { version } = JSON.parse(readFileSync("package.json", "utf8"));
    for (const path of filesIn(join(other, "dist/joined"), ".js"))
      writeFileSync(path, readFileSync(path, "utf8").replaceAll(`"${version}"`, '"99.0.0"'));
    const refusal = (what: string) =>
      `${what} of kindred-ts 99.0.0 cannot be used with ${version}: only keys, maps and plain data mix across versions`;
    const refused = ["A token", "A rule", "A scope", "An effect", "An effect", "An effect"].map(refusal);
    expect((await succeed(folder, process.execPath, "two-versions.js")).split("\n")).toEqual([
      "80 1 [Some(1)]",
      ...refused,
      "",
    ]);
  });

  it("has docs whose links all lead to a file of the package", () => {
    const installed = join(folder, "node_modules/kindred-ts");
    const links = filesIn(installed, ".md").flatMap((page) =>
      linksIn(readFileSync(page, "utf8")).map((link) => ({ page, link })),
    );
    expect(links.length).toBeGreaterThan(50);
    expect(links.filter(({ page, link }) => !existsSync(resolve(dirname(page), link)))).toEqual([]);
  });

  it("keeps apart the keys of two copies, whose ids collide", async () => {
    cpSync(join(folder, "node_modules/kindred-ts"), join(folder, "node_modules/other-copy"), { recursive: true });
    expect(await succeed(folder, process.execPath, "two-copies.js")).toBe("all apart\n");
  });

  it("is clean for publint and attw", async () => {
    expect(await succeed(home, resolve("node_modules/.bin/publint"), "run", tarball, "--strict")).toContain("All good");
    await succeed(home, resolve("node_modules/.bin/attw"), tarball, "--no-definitely-typed");
  });
});

describe("the tarball in a CommonJS project", () => {
  let folder: string;
  beforeAll(async () => {
    folder = await install("commonjs", tarball, "commonjs");
    cpSync("node_modules/fast-check", join(folder, "node_modules/fast-check"), { recursive: true });
    cpSync("node_modules/pure-rand", join(folder, "node_modules/pure-rand"), { recursive: true });
  });
  // Node can `require` an ES module from 20.19, where this flag turns that off.
  const withoutRequireOfModules = "--no-experimental-require-module";

  it.each(["5.4", "5.9"] as const)("finds every entry with moduleResolution node10 on %s", async (compiler) => {
    // fast-check's own declarations do not resolve under node10, hence `skipLibCheck`.
    const node10 = ["--module", "commonjs", "--moduleResolution", "node10", "--esModuleInterop", "--skipLibCheck"];
    const out = await build(folder, compiler, node10, "required.cts", "map-entry.ts", ...libraries);
    const program = "const { config, lawful } = require('./required.cjs'); lawful.then(() => console.log(config))";
    expect(await succeed(out, process.execPath, withoutRequireOfModules, "-e", program)).toBe("MapK(port -> 80)\n");
  });

  it.each(["5.4", "7.1"] as const)("shares types and one copy with ES modules under node16 on %s", async (compiler) => {
    const out = await build(folder, compiler, ["--module", "node16"], "imported.mts", ...libraries);
    expect(await succeed(out, process.execPath, "imported.mjs")).toBe("80 one copy\n");
    expect(await succeed(out, process.execPath, withoutRequireOfModules, "imported.mjs")).toBe("80 two copies\n");
  });
});

it("installs from a git URL and runs the main example", { timeout: 240_000 }, async () => {
  const folder = await install("from-git", `git+${pathToFileURL(repository).href}`);
  const out = await build(folder, "7.1", nodenext, "plugin-host.ts");
  expect(await succeed(out, process.execPath, "plugin-host.js")).toBe(expected);
});
