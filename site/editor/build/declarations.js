// The declaration files that the editor's compiler may need, gathered by package.
import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import ts from "typescript";
import { filesUnder, read, root } from "../../paths.js";
import { compilerOptions, packageOf } from "../compiler/language.js";

/** @typedef {Record<string, string>} Declarations The text of each file, by its path in the virtual file system. */

const repository = root.replaceAll("\\", "/");

/** What the compiler reads for a file in the repository that holds `code`, with each package's manifest. */
function filesReadFor(code, options) {
  const probe = `${repository}site/probe.ts`;
  const host = ts.createCompilerHost(options);
  const fromDisk = host.readFile.bind(host);
  host.readFile = (path) => (path === probe ? code : fromDisk(path));
  const declarations = {};
  for (const { fileName, text } of ts.createProgram([probe], { ...options, jsx: undefined }, host).getSourceFiles()) {
    const [, folder, name, rest] = /^(.*\/node_modules\/)((?:@[^/]+\/)?[^/]+)(\/.*)$/.exec(fileName) ?? [];
    if (name === "typescript") declarations[`/${basename(fileName)}`] = text;
    else if (name !== undefined) {
      declarations[`/node_modules/${name}${rest}`] = text;
      const manifest = `${folder}${name}/package.json`;
      if (existsSync(manifest)) declarations[`/node_modules/${name}/package.json`] ??= readFileSync(manifest, "utf8");
    }
  }
  return declarations;
}

/** The declarations of the package as it is packed. */
function ownDeclarations() {
  const files = ["package.json", ...filesUnder("dist").filter((file) => file.endsWith(".d.ts"))];
  return Object.fromEntries(files.map((file) => [`/node_modules/kindred-ts/${file}`, read(file)]));
}

/** A file that makes the compiler read a package's declarations. JSX imports React's runtime unseen. */
function probeOf(name, specifiers) {
  if (name === "node") return '/// <reference types="node" />';
  const implied = name === "react" ? ["react/jsx-runtime"] : [];
  return [...specifiers, ...implied].map((specifier) => `import {} from ${JSON.stringify(specifier)};`).join("\n");
}

/**
 * The declarations of the standard library, of ours, and of each imported package that the repository or the site
 * has installed.
 * @param {string[]} specifiers
 * @returns {Map<string, Declarations>}
 */
export function gatherDeclarations(specifiers) {
  const packs = new Map([
    ["typescript", filesReadFor("", compilerOptions)],
    ["kindred-ts", ownDeclarations()],
  ]);
  for (const name of new Set(specifiers.map(packageOf))) {
    if (packs.has(name)) continue;
    const probe = probeOf(
      name,
      specifiers.filter((specifier) => packageOf(specifier) === name),
    );
    const declarations = filesReadFor(probe, { ...compilerOptions, lib: undefined, noLib: true });
    if (Object.keys(declarations).length > 0) packs.set(name, declarations);
  }
  return packs;
}
