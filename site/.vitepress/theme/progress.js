// Which exercises the reader has solved.
import { defineComponent, h, onMounted, ref } from "vue";
import { solved } from "../../shared/storage.js";

const names = ref([]);

const stored = () =>
  solved
    .get("exercises")
    ?.split(" ")
    .filter((name) => /^[\w-]+$/.test(name)) ?? [];

/** @type {(name: string) => void} */
export function markSolved(name) {
  names.value = [...new Set([...stored(), ...names.value, name])];
  solved.set("exercises", names.value.join(" "));
}

/** A style sheet that ticks each link to a solved exercise, in a page or in the sidebar. */
export const SolvedMarks = defineComponent(() => {
  onMounted(() => (names.value = stored()));
  const rule = (name) => `a[href$="${name}.html"] { --solved-mark: "✓ "; }`;
  return () => names.value.length > 0 && h("style", names.value.map(rule).join("\n"));
});

/** How many of the named exercises are solved, with a link to the first that is not. */
export const Progress = defineComponent({
  props: { names: String },
  setup: (props) => () => {
    const all = props.names.split(" ");
    const left = all.filter((name) => !names.value.includes(name));
    const value = all.length - left.length;
    return h("p", { class: "progress" }, [
      h("progress", { value, max: all.length, "aria-label": "Solved exercises" }),
      h("span", `${value} of ${all.length} solved`),
      left.length > 0 && h("a", { href: `./${left[0]}.html` }, value === 0 ? "Start" : "Continue"),
    ]);
  },
});
