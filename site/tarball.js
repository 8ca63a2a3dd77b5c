// The packed library, which the site serves so that a visitor can install it.
import { execSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { read, root } from "./paths.js";

const { name, version } = JSON.parse(read("package.json"));

/** The name that `npm pack` gives it, such as `kindred-ts-0.2.0.tgz`. */
export const tarball = `${name}-${version}.tgz`;

/**
 * Packs the library as it was last built.
 * @type {(folder: string) => void}
 */
export function packInto(folder) {
  mkdirSync(folder, { recursive: true });
  execSync(`npm pack --ignore-scripts --loglevel=error "${root}"`, {
    cwd: folder,
    stdio: ["ignore", "ignore", "inherit"],
  });
}
