import { setDiagnostics } from "@codemirror/lint";
import { element, withCode } from "../../shared/dom.js";
import { excerptOf } from "../../shared/errors.js";

/** The exercises' own messages mark code with backticks. In the compiler's, a backtick is part of a quoted type. */
const isOurs = (message) => /^(Solve it|The checks need)/.test(message);

/** A long error shows an excerpt, and unfolds. */
function errorParts(message) {
  if (isOurs(message)) return withCode(message);
  const excerpt = excerptOf(message);
  if (excerpt === undefined) return [message];
  return [excerpt, element("details", {}, element("summary", {}, "The whole error"), message)];
}

/**
 * The compiler's verdict: a status line, and each error both underlined and listed, since a phone has no pointer.
 * @param {import("@codemirror/view").EditorView} view
 */
export function createReport(view) {
  const status = element("span", { className: "status", role: "status" });
  const list = element("ul", { className: "problems" });

  function item({ from, message }) {
    function goThere() {
      view.dispatch({ selection: { anchor: Math.min(from, view.state.doc.length) }, scrollIntoView: true });
      view.focus();
    }
    const place = element("button", { onclick: goThere }, `Line ${view.state.doc.lineAt(from).number}`);
    return element("li", {}, place, element("span", {}, ...errorParts(message)));
  }

  return {
    status,
    list,
    /** @type {(state: "busy" | "good" | "bad", text: string) => void} */
    say(state, text) {
      status.dataset.state = state;
      status.textContent = text;
    },
    /** @type {(problems: import("../../../scripts/learn-format.ts").Problem[]) => void} */
    show(problems) {
      const clamp = (position) => Math.min(position, view.state.doc.length);
      const marks = problems.map(({ start, length, message }) => ({
        from: clamp(start),
        to: clamp(start + length),
        message,
        severity: "error",
      }));
      const underlines = marks.map((mark) => ({ ...mark, message: excerptOf(mark.message) ?? mark.message }));
      view.dispatch(setDiagnostics(view.state, underlines));
      list.replaceChildren(...marks.map(item));
    },
    /** Shows a message in place of the errors, with a button that acts on it. */
    interrupt(message, label, onclick) {
      this.show([]);
      list.append(
        element(
          "li",
          { className: "interrupted" },
          element("span", {}, message),
          element("button", { onclick }, label),
        ),
      );
    },
  };
}
