// The package's entry points, read from the `exports` of its manifest. The editor's workers bundle this file too.
import manifest from "../package.json" with { type: "json" };

/**
 * For `kindred-ts/map`, `built` is `dist/map.js` and `source` is `src/map.ts`.
 * @type {{ specifier: string, built: string, source: string }[]}
 */
export const entries = Object.entries(manifest.exports)
  .filter(([, targets]) => typeof targets === "object")
  .map(([subpath, { module }]) => ({
    specifier: manifest.name + subpath.slice(1),
    built: module.slice("./".length),
    source: module.replace(/^\.\/dist\/(.*)\.js$/, "src/$1.ts"),
  }));
