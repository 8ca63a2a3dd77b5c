import { join } from "node:path";
import { build } from "esbuild";
import { root } from "../../paths.js";

/**
 * Bundles the editor and its two workers. They stay out of VitePress's build, so no page can load them by accident.
 * @param {string} outdir
 * @returns {Promise<unknown>}
 */
export function bundleEditor(outdir) {
  const bundle = (name, entry, options) =>
    build({
      entryPoints: { [name]: join(root, "site/editor", entry) },
      outdir,
      bundle: true,
      minify: true,
      format: "esm",
      target: "es2022",
      tsconfigRaw: {},
      logLevel: "error",
      ...options,
    });
  const alias = { "kindred-ts": join(root, "dist/index.js"), "kindred-ts/laws": join(root, "dist/laws/index.js") };
  return Promise.all([
    bundle("editor", "index.js"),
    // The virtual file system requires these two only when it is asked to read a real disk.
    bundle("compiler", "compiler/worker.js", { format: "iife", external: ["fs", "path"] }),
    // A printed value shows the name of its class.
    bundle("run", "run/worker.js", { alias, minify: false, minifyWhitespace: true }),
  ]);
}
