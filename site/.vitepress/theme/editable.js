import { withBase } from "vitepress";
import { defineComponent, h, nextTick, onMounted, onUnmounted, ref } from "vue";
import { downloadSeconds } from "../../shared/patience.js";
import { draftOf, drafts, opened, solved } from "../../shared/storage.js";
import { fetchData } from "./data.js";
import { isSolved, useStored } from "./progress.js";
import { hrefOf, useNextPage } from "./sidebar-links.js";

/** A browser remembers an import that failed or still hangs, so each new try needs a new address. */
let retries = 0;
const loadEditor = () => import(/* @vite-ignore */ withBase(`/editor/editor.js${retries ? `?try=${retries}` : ""}`));

const labels = { loading: "Loading…", slow: "Still loading. Try again", failed: "The editor did not load. Try again" };

/** A block of code with a button that swaps it for the editor. `editable` in `pages/programs.js` writes its tags. */
export const Editable = defineComponent({
  props: { id: String, data: String, kind: String, label: String, line: Number },
  setup(props, { slots }) {
    /** @type {import("vue").Ref<"closed" | "loading" | "slow" | "failed" | "open">} */
    const state = ref("closed");
    /** Whether the open editor's status line says "Solved". */
    const saysSolved = ref(false);
    const [parent, button] = [ref(), ref()];
    const draft = useStored(() => drafts.get(props.id), undefined);
    const wasSolved = useStored(() => isSolved(props.id), false);
    const next = useNextPage();
    const isExercise = props.kind === "exercise";
    // A reader who opened one exercise wants the next one open too.
    const openKey = isExercise ? "exercises" : props.id;
    /** The latest try at loading the editor, which a later one cancels. */
    let loading;
    let unmount;

    function onVerdict(verdict) {
      saysSolved.value = verdict === "solved";
      if (verdict === "solved") solved.set(props.id, drafts.get(props.id));
      // The checks may have changed since this code passed them.
      else if (verdict === "unsolved" && isSolved(props.id)) solved.set(props.id, undefined);
    }

    async function open(focus) {
      if (state.value !== "closed") retries += 1;
      loading?.abort();
      const { signal } = (loading = new AbortController());
      state.value = "loading";
      const timer = setTimeout(() => (state.value = "slow"), downloadSeconds * 1000);
      try {
        const [{ mount }, program] = await Promise.all([loadEditor(), fetchData(props.data, signal)]);
        signal.throwIfAborted();
        const options = { draft: draftOf(props.id), line: props.line, focus, onVerdict, onClose: close };
        unmount = mount(parent.value, program, options);
        opened.set(openKey, "yes");
        state.value = "open";
      } catch (error) {
        if (signal.aborted) return;
        console.error(error);
        state.value = "failed";
      } finally {
        clearTimeout(timer);
      }
    }

    function close() {
      unmount();
      unmount = undefined;
      opened.set(openKey, undefined);
      state.value = "closed";
      void nextTick(() => button.value.focus());
    }

    onMounted(() => opened.get(openKey) && void open(false));
    onUnmounted(() => {
      loading?.abort();
      unmount?.();
    });

    function openButton() {
      const resume = wasSolved.value ? "Edit your answer" : "Continue your work";
      const label = labels[state.value] ?? (draft.value === undefined ? props.label : resume);
      // On a phone, focus would cover the code with the keyboard.
      const onClick = () => open(matchMedia("(pointer: fine)").matches);
      return h("button", { ref: button, class: "open", disabled: state.value === "loading", onClick }, label);
    }

    /** An exercise shows the reader's own code. Any other block is part of its page's text, and stays as written. */
    function closedCode() {
      if (!isExercise || draft.value === undefined) return slots.default();
      return h("div", { class: "language-ts draft" }, h("pre", h("code", draft.value)));
    }

    function onward() {
      const link = next.value && h("a", { href: hrefOf(next.value), innerHTML: next.value.text });
      return h("p", { class: "onward" }, link ? ["Solved. Next: ", link] : "Solved. That was the last exercise.");
    }

    return () =>
      h("div", { class: ["editable", props.kind] }, [
        state.value !== "open" && wasSolved.value && onward(),
        h("div", { hidden: state.value === "open" }, [openButton(), closedCode()]),
        h("div", { ref: parent, class: "vp-raw" }),
        state.value === "open" && saysSolved.value && onward(),
      ]);
  },
});
