import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The repository. Every other path in the site's code is relative to it, with forward slashes. */
export const root = fileURLToPath(new URL("..", import.meta.url));

/** The Markdown that VitePress reads. It is laid out as the repository is. */
export const generated = join(root, "site/.generated/pages");

/** @type {(file: string) => string} */
export const read = (file) => readFileSync(join(root, file), "utf8");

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
