import { existsSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { root } from "../paths.js";

const codeOrLink = /^ *(`{3,})[^]*?^ *\1|(`+).+?\2|(?<=\]\(|^\[[^\]^]+\]: )(?<target>[^)\s]+)/gm;

/** @type {(path: string) => boolean} */
export const isFolder = (path) => statSync(join(root, path)).isDirectory();

/**
 * Whether a file is served as it is, and has no page.
 * @type {(path: string) => boolean}
 */
export const isAsset = (path) =>
  /\.(svg|png|jpe?g|gif|webp)$/.test(path) || (path.startsWith("docs/") && !path.endsWith(".md") && !isFolder(path));

/**
 * The page that shows a file or a folder.
 * @param {string} path
 * @returns {string}
 */
export function pageOf(path) {
  if (isFolder(path)) return posix.join(path, "index.md");
  return path.replace(/(^|\/)README\.md$/, "$1index.md").replace(/\.(md|tsx?)$/, "") + ".md";
}

/**
 * Points a Markdown file's relative links at pages, and lists the paths that they named and the links that are dead.
 * @param {string} file
 * @param {string} markdown
 * @returns {{ markdown: string, targets: string[], dead: string[] }}
 */
export function relink(file, markdown) {
  const folder = posix.dirname(file);
  const [targets, dead] = [[], []];
  const linked = markdown.replace(codeOrLink, (text, _fence, _ticks, target) => {
    if (target === undefined || /^([a-z]+:|#|\/)/.test(target)) return text;
    const [name, ...fragment] = target.split(/(?=#)/);
    let path = posix.join(folder, decodeURI(name)).replace(/\/$/, "");
    if (path.startsWith("..") || !existsSync(join(root, path))) {
      dead.push(target);
      return "#";
    }
    if (existsSync(join(root, path, "README.md"))) path = posix.join(path, "README.md");
    targets.push(path);
    return `./${encodeURI(posix.relative(folder, isAsset(path) ? path : pageOf(path)))}${fragment.join("")}`;
  });
  return { markdown: linked, targets, dead };
}
