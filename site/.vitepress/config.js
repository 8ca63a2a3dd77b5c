import { defineConfig } from "vitepress";
import { generated, read } from "../paths.js";
import { extendMarkdown, slugify } from "./markdown.js";
import { sidebar } from "./sidebar.js";
import { courseTransformers } from "./twoslash.js";

const { name, description } = JSON.parse(read("package.json"));

/** The search index leaves out hovers, and takes from the API only each export's name and summary. */
function searchable(source, env, markdown) {
  const isApi = env.relativePath.startsWith("api/");
  return markdown.render(isApi ? source.split(/^## /m)[0] : source.replace("```ts twoslash", "```ts"), env);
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
    codeTransformers: courseTransformers,
    config: extendMarkdown,
  },
  transformPageData({ relativePath, frontmatter }) {
    if (relativePath.startsWith("api/")) Object.assign(frontmatter, { pageClass: "api", prev: false, next: false });
  },
  themeConfig: {
    nav: [
      { text: "Manual", link: "/", activeMatch: "^/($|docs/)" },
      { text: "Course", link: "/type-tests/", activeMatch: "^/type-tests/" },
      { text: "Examples", link: "/examples/", activeMatch: "^/examples/" },
      { text: "API", link: "/api/kindred-ts/", activeMatch: "^/api/" },
    ],
    sidebar: sidebar(),
    outline: [2, 3],
    search: { provider: "local", options: { _render: searchable } },
  },
  vite: { build: { chunkSizeWarningLimit: 2000 } },
});
