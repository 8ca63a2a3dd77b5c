// The sidebar lists the course's pages in their order, so it tells a page what comes next.
import { useData, withBase } from "vitepress";
import { useSidebar } from "vitepress/theme";
import { computed } from "vue";

/** @typedef {{ text: string, link: string }} Entry `text` is HTML, and `link` is such as `/type-tests/01-kinds.md`. */

const linksIn = (items) => items.flatMap((item) => [item, ...linksIn(item.items ?? [])]).filter(({ link }) => link);

/**
 * The entries of this page's sidebar, at every depth.
 * @returns {import("vue").ComputedRef<Entry[]>}
 */
export function useSidebarLinks() {
  const { sidebar } = useSidebar();
  return computed(() => linksIn(sidebar.value));
}

/**
 * The entry after this page's.
 * @returns {import("vue").ComputedRef<Entry | undefined>}
 */
export function useNextPage() {
  const [{ page }, links] = [useData(), useSidebarLinks()];
  return computed(() => links.value[links.value.findIndex(({ link }) => link === `/${page.value.relativePath}`) + 1]);
}

/** @type {(entry: Entry) => string} */
export const hrefOf = ({ link }) => withBase(link.replace(/\.md$/, ".html"));
