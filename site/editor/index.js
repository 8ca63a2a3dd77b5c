// The editor. A page fetches this bundle when the reader first opens one.
import { element, withCode } from "../shared/dom.js";
import { drafts } from "../shared/storage.js";
import { askCompiler, TimeLimitError } from "./compiler/client.js";
import { createView } from "./ui/code-mirror.js";
import { createOutput } from "./ui/output.js";
import { createReport } from "./ui/report.js";

const typingPause = 300;
const usualSeconds = 10;

/**
 * Opens a program in an editor.
 * @param {HTMLElement} parent
 * @param {import("../pages/programs.js").Published} published
 * @param {{ id: string, line?: number, focus: boolean, onVerdict: (isSolved: boolean) => void, onClose: () => void }} options
 * @returns {() => void} Removes the editor, and stops its work.
 */
export function mount(parent, published, { id, line, focus, onVerdict, onClose }) {
  const { entry, files, isExercise, canRun, note } = published;
  const original = files[entry];
  const program = () => ({ entry, files: { ...files, [entry]: view.state.doc.toString() } });
  let seconds = usualSeconds;
  let isOpen = true;
  let timer;
  /** The text that the compiler last got through. Only it gets hovers, which a runaway type would hold up too. */
  let checked;

  /** The answer is `undefined` if the text changes before it comes. */
  async function ask(question, position, isWanted = () => true) {
    const { doc } = view.state;
    const isCurrent = () => isOpen && view.state.doc === doc;
    const request = { ask: question, position, program: program(), original: isExercise ? original : undefined };
    try {
      const answer = await askCompiler(request, seconds, () => isCurrent() && isWanted());
      return isCurrent() ? answer : undefined;
    } catch (error) {
      if (isCurrent()) interrupt(error);
      return undefined;
    }
  }

  function interrupt(error) {
    const isLate = error instanceof TimeLimitError;
    const message = isLate
      ? `The compiler was stopped after ${seconds} seconds. Look for a type that expands without end, and change it.`
      : `The compiler failed: ${error.message}`;
    report.say("bad", "Not checked");
    report.interrupt(message, isLate ? `Allow ${seconds * 3} seconds` : "Try again", () => {
      if (isLate) seconds *= 3;
      report.show([]);
      void check();
    });
  }

  async function check() {
    report.say("busy", checked ? "Checking…" : "Loading the compiler…");
    const problems = await ask("check");
    if (problems === undefined) return;
    checked = view.state.doc;
    const { length } = problems;
    report.show(problems);
    if (isExercise) onVerdict(length === 0);
    if (length > 0) return report.say("bad", length === 1 ? "1 error" : `${length} errors`);
    report.say("good", isExercise ? "Solved" : "No errors");
  }

  function onChange() {
    const text = view.state.doc.toString();
    unsaved.hidden = drafts.set(id, text === original ? undefined : text);
    reset.disabled = text === original;
    report.say("busy", "Checking…");
    clearTimeout(timer);
    timer = setTimeout(() => void check(), typingPause);
  }

  const output = createOutput(async () => {
    const job = await askCompiler({ ask: "script", program: program() }, seconds, () => true);
    return { ...job, entry };
  });
  const view = createView({
    text: drafts.get(id) ?? original,
    path: entry,
    ask: (question, position) => ask(question, position, () => question !== "hover" || checked === view.state.doc),
    onChange,
    onRun: () => canRun && output.toggle(),
  });
  const report = createReport(view);
  const reset = element("button", {
    textContent: "Reset",
    title: "Go back to the original code. Undo brings yours back.",
    disabled: drafts.get(id) === undefined,
    onclick() {
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: original } });
      view.focus();
    },
  });
  const unsaved = element(
    "p",
    { className: "note", hidden: true },
    "This browser refuses to store your work, so a reload will lose it.",
  );
  const close = element("button", { onclick: onClose }, "Close");
  const bar = element("div", { className: "bar" }, canRun && output.button, report.status, reset, close);
  const remark = note && element("p", { className: "note" }, ...withCode(note));
  parent.append(element("div", { className: "editor" }, view.dom, bar, unsaved, remark, report.list, output.panel));

  if (line !== undefined) {
    const anchor = view.state.doc.line(Math.min(line, view.state.doc.lines)).from;
    // With an exercise's first TODO selected, typing replaces it.
    const gap = isExercise ? view.state.doc.toString().indexOf("TODO", anchor) : -1;
    view.dispatch({ selection: gap < 0 ? { anchor } : { anchor: gap, head: gap + "TODO".length } });
    // CodeMirror's own `scrollIntoView` would move the page too.
    view.requestMeasure({
      read: () => view.lineBlockAt(anchor).top - view.scrollDOM.clientHeight / 3,
      write: (top) => (view.scrollDOM.scrollTop = top),
    });
  }
  if (focus) view.focus();
  void check();

  return () => {
    isOpen = false;
    clearTimeout(timer);
    output.stop();
    view.destroy();
    parent.replaceChildren();
  };
}
