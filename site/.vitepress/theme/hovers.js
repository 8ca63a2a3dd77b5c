import { useData } from "vitepress";
import { defineComponent, h, onMounted, ref, watch } from "vue";
import { hoverCard } from "../../shared/dom.js";
import { downloadSeconds } from "../../shared/patience.js";
import { fetchData } from "./data.js";

const margin = 8;

/** Puts the card under the name, or over it where there is more room. */
function place(popup, name) {
  const { left, top, bottom } = name.getBoundingClientRect();
  const isBelow = bottom + popup.offsetHeight < innerHeight || top < innerHeight / 2;
  const furthest = document.documentElement.clientWidth - popup.offsetWidth - margin;
  popup.style.left = `${Math.max(margin, Math.min(left, furthest))}px`;
  popup.style.top = `${scrollY + (isBelow ? bottom : top - popup.offsetHeight)}px`;
}

/** Shows the type of the name that is pointed at or tapped in a chapter. One card serves the whole page. */
export const Hovers = defineComponent(() => {
  const { frontmatter } = useData();
  const popup = ref();
  let cards, current, timer;

  async function show(name) {
    current = name;
    if (!name) return popup.value.replaceChildren();
    // After a download that fails or hangs, the next name that is pointed at tries again.
    cards ??= fetchData(frontmatter.value.hovers, AbortSignal.timeout(downloadSeconds * 1000));
    const all = await cards.catch(() => (cards = undefined));
    if (current !== name || !all) return;
    popup.value.replaceChildren(hoverCard(all[name.dataset.hover]));
    popup.value.style.left = "0";
    place(popup.value, name);
  }

  function follow({ target }, delay) {
    clearTimeout(timer);
    if (!popup.value.contains(target)) timer = setTimeout(() => void show(target.closest("[data-hover]")), delay);
  }

  onMounted(() => {
    addEventListener("pointerover", (event) => event.pointerType !== "touch" && follow(event, 150));
    addEventListener("click", (event) => follow(event, 0));
    addEventListener("keydown", ({ key }) => key === "Escape" && void show(null));
    watch(frontmatter, () => {
      cards = undefined;
      void show(null);
    });
  });
  return () => h("div", { ref: popup, class: "hover-popup", role: "tooltip" });
});
