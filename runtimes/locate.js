import { resolve } from "node:path";
import { onPath } from "../scripts/chromium.js";
import { execute } from "./execute.js";

async function firstThatFits(paths, major) {
  for (const path of paths.filter(Boolean)) {
    const { ok, output } = await execute(path, ["--version"]);
    const version = ok ? /\d+\.\d+\.\d+/.exec(output)?.[0] : undefined;
    if (version && (major === undefined || version.startsWith(`${major}.`))) return { path, version };
  }
  return undefined;
}

/**
 * The path and version of a runtime's program. Its environment variable decides if it is set. Otherwise it is the one
 * on the PATH, or else one that micromamba installs from conda-forge under .generated/.
 */
export async function locate({ name, program, major, conda }) {
  const variable = name.toUpperCase().replace("-", "_");
  const chosen = process.env[variable];
  const folder = resolve(".generated/runtimes", name);
  const installed = resolve(folder, "bin", program);

  const found = await firstThatFits(chosen ? [chosen] : [onPath(program), installed], major);
  if (found) return found;
  if (chosen) throw new Error(`${variable} is ${chosen}, which does not run as ${name}.`);

  const micromamba = onPath("micromamba");
  if (micromamba === undefined)
    throw new Error(`${name} is missing. Install it and set ${variable} to its path, or put micromamba on the PATH.`);
  console.log(`Installing ${conda} from conda-forge in ${folder}`);
  const { output } = await execute(micromamba, ["create", "-y", "-p", folder, "-c", "conda-forge", conda]);
  const fresh = await firstThatFits([installed], major);
  if (fresh) return fresh;
  throw new Error(`micromamba did not install ${conda}. Install it and set ${variable} to its path.\n${output}`);
}
