import { withBase } from "vitepress";
import { defineComponent, h, onMounted, ref } from "vue";

/**
 * Shell commands that install the site's tarball. Only the browser knows the site's host, so it fills in the address.
 * `before` and `after` are the text around that address, URI-encoded.
 */
export const Install = defineComponent({
  props: { before: String, tarball: { type: String, required: true }, after: String },
  setup(props) {
    const origin = ref("");
    onMounted(() => (origin.value = location.origin));
    const commands = () =>
      decodeURIComponent(props.before) + origin.value + withBase(`/${props.tarball}`) + decodeURIComponent(props.after);
    const lines = () =>
      commands()
        .trimEnd()
        .split("\n")
        .flatMap((line) => [h("span", { class: "line" }, line), "\n"])
        .slice(0, -1);
    // VitePress's own handler copies the block that follows a `button.copy` and a `span.lang`.
    return () =>
      h("div", { class: "language-sh install" }, [
        h("button", { class: "copy", title: "Copy Code" }),
        h("span", { class: "lang" }, "sh"),
        h("pre", h("code", lines())),
      ]);
  },
});
