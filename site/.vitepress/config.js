import { defineConfig } from "vitepress";
import { generated, read } from "../paths.js";
import { extendMarkdown, slugify } from "./markdown.js";
import { sidebar } from "./sidebar.js";

const { name, description } = JSON.parse(read("package.json"));

/** The search index takes from the API only each export's name and summary, and gives away no exercise's solution. */
function searchable(source, env, markdown) {
  const end = env.relativePath.startsWith("api/") ? /^## /m : /^::: details Show/m;
  return markdown.render(source.split(end)[0], env);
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
