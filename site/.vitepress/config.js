import { defineConfig } from "vitepress";
import { generated, read } from "../paths.js";
import { extendMarkdown, markIndents, slugify } from "./markdown.js";
import { sidebar } from "./sidebar.js";

const { name, description } = JSON.parse(read("package.json"));

/**
 * The part of a page that the search indexes. Of the API, that is each export's name, summary and members' names.
 * Of an exercise, it is neither the hint nor the solution.
 */
function searchable(source, env, markdown) {
  if (!env.relativePath.startsWith("api/")) return markdown.render(source.split(/^::: details Show/m)[0], env);
  const members = source.match(/(?<=^### )\w+/gm) ?? [];
  return markdown.render(`${source.split(/^## /m)[0]}\n\n${members.join(" ")}`, env);
}

export default defineConfig({
  title: name,
  description,
  srcDir: generated,
  outDir: "dist",
  cacheDir: ".generated/cache",
  metaChunk: true,
  head: [["link", { rel: "icon", href: "data:," }]],
  markdown: {
    anchor: { slugify },
    attrs: { disable: true },
    languages: ["js", "ts"],
    config: extendMarkdown,
    codeTransformers: [markIndents],
  },
  transformPageData({ relativePath, frontmatter }) {
    if (relativePath.startsWith("api/")) Object.assign(frontmatter, { pageClass: "api", prev: false, next: false });
  },
  themeConfig: {
    nav: [
      { text: "Manual", link: "/", activeMatch: "^/($|docs/)" },
      { text: "Course", link: "/type-tests/", activeMatch: "^/type-tests/(?!exercises)" },
      { text: "Exercises", link: "/type-tests/exercises/", activeMatch: "^/type-tests/exercises/" },
      { text: "Examples", link: "/examples/", activeMatch: "^/examples/" },
      { text: "API", link: "/api/kindred-ts/", activeMatch: "^/api/" },
    ],
    sidebar: sidebar(),
    outline: [2, 3],
    search: { provider: "local", options: { _render: searchable } },
  },
  vite: { build: { chunkSizeWarningLimit: 2000 } },
});
