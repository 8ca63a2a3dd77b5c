// Which exercises the reader has solved.
import { computed, defineComponent, h, onMounted, onUnmounted, ref } from "vue";
import { drafts, solved, watchStorage } from "../../shared/storage.js";
import { hrefOf, useSidebarLinks } from "./sidebar-links.js";

/**
 * As in a terminal, an exercise is solved while the reader's code is code that passed.
 * @type {(name: string) => boolean}
 */
export const isSolved = (name) => drafts.get(name) !== undefined && drafts.get(name) === solved.get(name);

/**
 * A value that is read from storage, and again at each change. Until the page has mounted it is `initial`, which is
 * also what the build renders.
 * @type {<A>(read: () => A, initial: A) => import("vue").ComputedRef<A>}
 */
export function useStored(read, initial) {
  const changes = ref(0);
  let stop;
  onMounted(() => {
    changes.value += 1;
    stop = watchStorage(() => (changes.value += 1));
  });
  onUnmounted(() => stop?.());
  return computed(() => (changes.value === 0 ? initial : read()));
}

/** The course's exercises in order, each with its name and its entry in the sidebar. */
function useExercises() {
  const links = useSidebarLinks();
  return computed(() =>
    links.value.flatMap((entry) => {
      const [, name] = /\/exercises\/(\d[\w-]+)\.md$/.exec(entry.link) ?? [];
      return name ? { name, entry } : [];
    }),
  );
}

/** A style sheet that ticks each link to a solved exercise, in a page or in the sidebar. */
export const SolvedMarks = defineComponent(() => {
  const exercises = useExercises();
  const done = useStored(() => exercises.value.filter(({ name }) => isSolved(name)), []);
  const rule = ({ name }) => `a[href$="${name}.html"] { --solved-mark: "✓ "; }`;
  return () => done.value.length > 0 && h("style", done.value.map(rule).join("\n"));
});

/** How many exercises are solved, with a link to the first that is not, and a button that clears them all. */
export const Progress = defineComponent(() => {
  const exercises = useExercises();
  const done = useStored(() => exercises.value.filter(({ name }) => isSolved(name)), []);
  const hasWork = useStored(() => exercises.value.some(({ name }) => drafts.get(name) !== undefined), false);

  function clear() {
    if (!confirm("Clear your progress, and your code for every exercise? This cannot be undone.")) return;
    for (const { name } of exercises.value) for (const store of [drafts, solved]) store.set(name, undefined);
  }

  return () => {
    const [value, max] = [done.value.length, exercises.value.length];
    const next = exercises.value.find((exercise) => !done.value.includes(exercise))?.entry;
    return h("p", { class: "progress" }, [
      h("progress", { value, max, "aria-label": "Solved exercises" }),
      h("span", `${value} of ${max} solved`),
      next && h("a", { href: hrefOf(next), innerHTML: `${hasWork.value ? "Continue" : "Start"}: ${next.text}` }),
      hasWork.value && h("button", { onClick: clear }, "Clear progress"),
    ]);
  };
});
