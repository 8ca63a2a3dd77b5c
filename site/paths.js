import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The repository. Every other path in the site's code is relative to it, with forward slashes. */
export const root = fileURLToPath(new URL("..", import.meta.url));

/** The Markdown that VitePress reads. It is laid out as the repository is. */
export const generated = join(root, "site/.generated/pages");

/** @type {(file: string) => string} */
export const read = (file) => readFileSync(join(root, file), "utf8");

/** @type {(file: string) => boolean} */
export const exists = (file) => existsSync(join(root, file));

/**
 * The files under a folder at any depth, sorted, without hidden files and installed packages.
 * @param {string} folder
 * @returns {string[]}
 */
export function filesUnder(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules" && name !== "dist")
    .flatMap((entry) => (entry.isDirectory() ? filesUnder(`${folder}/${entry.name}`) : `${folder}/${entry.name}`))
    .sort();
}

/**
 * Writes a file for VitePress. Those under `public/` are served as they are.
 * @type {(path: string, text: string) => void}
 */
export function write(path, text) {
  mkdirSync(dirname(join(generated, path)), { recursive: true });
  writeFileSync(join(generated, path), text);
}

/**
 * Writes a value as JSON under a name made from its contents, so that no cache can hold an old one.
 * @type {(value: unknown) => string}
 */
export function writeData(value) {
  const text = JSON.stringify(value);
  const name = createHash("sha256").update(text).digest("hex").slice(0, 16);
  write(`public/data/${name}.json`, text);
  return name;
}
