// The package's entry points, read from the `exports` of its manifest. The editor's workers bundle this file too.
import manifest from "../package.json" with { type: "json" };

/**
 * For `kindred-ts/map`, `built` is `dist/map.js` and `declarations` is `dist/types/map.d.ts`.
 * @type {{ specifier: string, built: string, declarations: string }[]}
 */
export const entries = Object.entries(manifest.exports)
  .filter(([, targets]) => typeof targets === "object")
  .map(([subpath, { module, types }]) => ({
    specifier: manifest.name + subpath.slice(1),
    built: module.slice("./".length),
    declarations: types.require.slice("./".length),
  }));
