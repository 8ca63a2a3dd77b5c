import { join } from "node:path";
import { build } from "esbuild";
import { entries } from "../../entries.js";
import { root } from "../../paths.js";

/** Supplies `library:entries`, whose default export is `[["kindred-ts", module], ["kindred-ts/map", module], …]`. */
const library = {
  name: "library",
  setup(bundler) {
    const pairs = entries.map(({ specifier }, index) => `["${specifier}", entry${index}]`);
    const imports = entries.map(({ built }, index) => `import * as entry${index} from "./${built}";`);
    const contents = `${imports.join("\n")}\nexport default [${pairs.join(", ")}];`;
    bundler.onResolve({ filter: /^library:entries$/ }, ({ path }) => ({ path, namespace: "library" }));
    bundler.onLoad({ filter: /^/, namespace: "library" }, () => ({ contents, resolveDir: root }));
  },
};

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
  return Promise.all([
    bundle("editor", "index.js"),
    // The virtual file system requires these two only when it is asked to read a real disk.
    bundle("compiler", "compiler/worker.js", { format: "iife", external: ["fs", "path"] }),
    // A printed value shows the name of its class.
    bundle("run", "run/worker.js", { plugins: [library], minify: false, minifyWhitespace: true }),
  ]);
}
