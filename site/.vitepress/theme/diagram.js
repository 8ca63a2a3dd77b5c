// Mermaid's own bundle is served as a file: it is fetched only by a page with a diagram, and costs the build nothing.
import mermaidUrl from "mermaid/dist/mermaid.min.js?url";
import { useData } from "vitepress";
import { defineComponent, h, onMounted, ref, watch } from "vue";

let loading;
let drawn = 0;

function loadMermaid() {
  return (loading ??= new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = mermaidUrl;
    script.onload = () => resolve(window.mermaid);
    script.onerror = reject;
    document.head.append(script);
  }));
}

/** A Mermaid diagram in the page's colour scheme. `source` is URI-encoded, and is shown until it is drawn. */
export const Diagram = defineComponent({
  props: { source: { type: String, required: true } },
  setup(props) {
    const { isDark } = useData();
    const source = decodeURIComponent(props.source);
    const svg = ref("");
    async function draw() {
      const mermaid = await loadMermaid();
      const theme = isDark.value ? "dark" : "neutral";
      // A drawing that is too wide scrolls. Shrunk to fit a phone, it could not be read.
      const flowchart = { useMaxWidth: false, nodeSpacing: 14, rankSpacing: 28, padding: 6, diagramPadding: 2 };
      mermaid.initialize({ startOnLoad: false, theme, flowchart, themeVariables: { fontSize: "14px" } });
      svg.value = (await mermaid.render(`diagram-${drawn++}`, source)).svg;
    }
    onMounted(() => watch(isDark, draw, { immediate: true }));
    return () => (svg.value ? h("div", { class: "diagram", innerHTML: svg.value }) : h("pre", source));
  },
});
