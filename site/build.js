// Builds the site into `dist/`: the manual, the course, the examples, whatever they link to, the API, the editor and the
// packed library. `--no-api` leaves out the API reference, which is most of the pages. README.md has the settings.
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "vitepress";
import { bundleEditor } from "./editor/build/bundle.js";
import { writeApi } from "./pages/api/reference.js";
import { folderPage, sourcePage } from "./pages/code.js";
import { chapters, examples, exercises, isChapter } from "./pages/contents.js";
import { chapterPage } from "./pages/course/chapter.js";
import { exercisePage, exercisesPage } from "./pages/course/exercise.js";
import { isAsset, isFolder, pageOf, relink } from "./pages/links.js";
import { manualPage } from "./pages/manual.js";
import { writeDeclarations } from "./pages/programs.js";
import { faults } from "./pages/faults.js";
import { filesUnder, generated, root, write } from "./paths.js";
import { packInto } from "./tarball.js";

function markdownOf(path) {
  const exercise = exercises.find((each) => each.path === path);
  if (exercise) return exercisePage(exercise);
  if (path === "type-tests/exercises/README.md") return exercisesPage(path);
  if (isFolder(path)) return folderPage(path);
  if (path.endsWith(".md")) return manualPage(path);
  return isChapter(path) ? chapterPage(path) : sourcePage(path);
}

rmSync(generated, { recursive: true, force: true });
packInto(join(generated, "public"));
await bundleEditor(join(generated, "public/editor"));
writeDeclarations();

const paths = new Set([
  "README.md",
  "CONTRIBUTING.md",
  ...filesUnder("docs"),
  "type-tests/README.md",
  ...chapters(),
  "type-tests/exercises/README.md",
  ...exercises.map(({ path }) => path),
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
  const { markdown, targets, dead } = relink(page, markdownOf(path));
  for (const target of targets) paths.add(target);
  write(page, markdown);
  for (const link of dead) faults.push(`${path} has a dead link: ${link}`);
}

if (!process.argv.includes("--no-api")) await writeApi();
await build(join(root, "site"));

if (faults.length > 0) {
  console.error(`The site is built, with these faults:\n${faults.map((fault) => `- ${fault}`).join("\n")}`);
  process.exitCode = 1;
}
