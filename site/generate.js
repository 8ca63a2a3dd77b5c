// Writes the Markdown that VitePress builds: the manual, the course, the examples, whatever they link to, and the API.
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { writeApi } from "./pages/api.js";
import { chapterPage, folderPage, sourcePage } from "./pages/code.js";
import { chapters, examples, isChapter } from "./pages/contents.js";
import { isAsset, isFolder, pageOf, relink } from "./pages/links.js";
import { filesUnder, generated, read, root } from "./paths.js";

function markdownOf(path) {
  if (isFolder(path)) return folderPage(path);
  if (path.endsWith(".md")) return read(path);
  return isChapter(path) ? chapterPage(path) : sourcePage(path);
}

rmSync(generated, { recursive: true, force: true });

const paths = new Set([
  "README.md",
  "CONTRIBUTING.md",
  ...filesUnder("docs"),
  "type-tests/README.md",
  ...chapters(),
  "examples",
  ...examples(),
]);

// The set grows during the loop, by the paths that each page links to.
for (const path of paths) {
  if (isAsset(path)) {
    // Vite looks for an embedded file beside its page, and serves a linked one from `public`.
    for (const folder of [generated, join(generated, "public")]) cpSync(join(root, path), join(folder, path));
    continue;
  }
  const page = pageOf(path);
  const { markdown, targets } = relink(page, markdownOf(path));
  for (const target of targets) paths.add(target);
  mkdirSync(dirname(join(generated, page)), { recursive: true });
  writeFileSync(join(generated, page), markdown);
}

await writeApi();
