import { posix } from "node:path";
import { categories } from "../pages/api/index-pages.js";
import { inferredPage, inferredTitle } from "../pages/api/markdown.js";
import { byFolder, courseParts, examples, exercisesOf, titleOf } from "../pages/contents.js";
import { pageOf } from "../pages/links.js";
import { pagesByTask } from "../pages/tasks.js";
import { escapeHtml } from "../pages/text.js";
import { slugify } from "./slug.js";

const item = (file, title = titleOf(file)) => ({
  text: escapeHtml(title).replace(/&#96;(.+?)&#96;/g, "<code>$1</code>"),
  link: `/${pageOf(file)}`,
});

function manualSidebar() {
  const groups = pagesByTask().map(({ task, pages }) => ({ text: task, items: pages.map((file) => item(file)) }));
  groups.at(0).items.unshift(item("README.md", "Overview"));
  groups.at(-1).items.push(item("CONTRIBUTING.md", "Contributing"));
  return groups.filter(({ items }) => items.length > 0);
}

/** Each chapter is followed by its exercises, so "Next page" leads through the whole course. */
function courseSidebar() {
  const withExercises = (file) => {
    const items = exercisesOf(file).map(({ path, title }) => item(path, title));
    return { ...item(file), ...(items.length > 0 && { items, collapsed: true }) };
  };
  return [
    item("type-tests/exercises/README.md", "All exercises"),
    item("type-tests/README.md", "The course"),
    ...courseParts().map(({ title, chapters }) => ({ text: title, items: chapters.map(withExercises) })),
  ];
}

function examplesSidebar() {
  return byFolder(examples()).map(([folder, files]) => ({
    ...(folder === "examples" ? item(folder, "Examples") : { text: `${posix.relative("examples", folder)}/` }),
    items: files.map((file) => item(file, posix.basename(file))),
  }));
}

/** It lists the categories, and not their hundreds of pages: each page's HTML holds the whole sidebar. */
function apiSidebar() {
  const items = categories.map(([text]) => ({ text, link: `/api/#${slugify(text)}` }));
  return [
    { text: "API reference", link: "/api/", items },
    { text: inferredTitle, link: `/${inferredPage}`, items: [] },
  ];
}

/**
 * One sidebar for each part of the site, from the files that exist.
 * @returns {import("vitepress").DefaultTheme.Sidebar}
 */
export function sidebar() {
  return {
    "/": manualSidebar(),
    "/type-tests/": courseSidebar(),
    "/examples/": examplesSidebar(),
    "/api/": apiSidebar(),
  };
}
