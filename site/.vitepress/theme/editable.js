import { useData, withBase } from "vitepress";
import { useSidebar } from "vitepress/theme";
import { computed, defineComponent, h, nextTick, onMounted, onUnmounted, ref } from "vue";
import { drafts, opened } from "../../shared/storage.js";
import { fetchData } from "./data.js";
import { markSolved } from "./progress.js";

/** A browser remembers an import that failed, so each new try needs a new address. */
let failures = 0;
const loadEditor = () => import(/* @vite-ignore */ withBase(`/editor/editor.js${failures ? `?try=${failures}` : ""}`));

const linksIn = (items) => items.flatMap((item) => [item, ...linksIn(item.items ?? [])]).filter(({ link }) => link);

/** The sidebar's entry after this page's. */
function useNextPage() {
  const [{ page }, { sidebar }] = [useData(), useSidebar()];
  return computed(() => {
    const links = linksIn(sidebar.value);
    return links[links.findIndex(({ link }) => link === `/${page.value.relativePath}`) + 1];
  });
}

/** A block of code with a button that swaps it for the editor. `editable` in `pages/programs.js` writes its tags. */
export const Editable = defineComponent({
  props: { id: String, data: String, kind: String, label: String, line: Number },
  setup(props, { slots }) {
    /** @type {import("vue").Ref<"closed" | "loading" | "failed" | "open">} */
    const state = ref("closed");
    const [hasDraft, isSolved, parent, button] = [ref(false), ref(false), ref(), ref()];
    const next = useNextPage();
    // A reader who opened one exercise wants the next one open too.
    const openKey = props.kind === "exercise" ? "exercises" : props.id;
    let unmount;

    function onVerdict(verdict) {
      isSolved.value = verdict;
      if (verdict) markSolved(props.id);
    }

    async function open(focus) {
      state.value = "loading";
      try {
        const [{ mount }, program] = await Promise.all([loadEditor(), fetchData(props.data)]);
        if (!parent.value) return;
        unmount = mount(parent.value, program, { id: props.id, line: props.line, focus, onVerdict, onClose: close });
        opened.set(openKey, "yes");
        state.value = "open";
      } catch (error) {
        console.error(error);
        failures += 1;
        state.value = "failed";
      }
    }

    function close() {
      unmount();
      unmount = undefined;
      opened.set(openKey, undefined);
      hasDraft.value = drafts.get(props.id) !== undefined;
      state.value = "closed";
      void nextTick(() => button.value.focus());
    }

    onMounted(() => {
      hasDraft.value = drafts.get(props.id) !== undefined;
      if (opened.get(openKey)) void open(false);
    });
    onUnmounted(() => unmount?.());

    function openButton() {
      const usual = hasDraft.value ? "Continue your work" : props.label;
      const label = { loading: "Loading…", failed: "The editor did not load. Try again" }[state.value] ?? usual;
      // On a phone, focus would cover the code with the keyboard.
      const onClick = () => open(matchMedia("(pointer: fine)").matches);
      return h("button", { ref: button, class: "open", disabled: state.value === "loading", onClick }, label);
    }

    function onward() {
      const link =
        next.value && h("a", { href: withBase(next.value.link.replace(/\.md$/, ".html")), innerHTML: next.value.text });
      return h("p", { class: "onward" }, link ? ["Solved. Next: ", link] : "Solved. That was the last exercise.");
    }

    return () =>
      h("div", { class: ["editable", props.kind] }, [
        h("div", { hidden: state.value === "open" }, [openButton(), slots.default()]),
        h("div", { ref: parent, class: "vp-raw" }),
        isSolved.value && onward(),
      ]);
  },
});
