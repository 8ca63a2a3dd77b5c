// The editor. A page fetches this bundle when the reader first opens one.
import { element, withCode } from "../shared/dom.js";
import { askCompiler, TimeLimitError } from "./compiler/client.js";
import { retryLoading, watchLoading } from "./loading.js";
import { startChecks } from "./run/checks.js";
import { createView } from "./ui/code-mirror.js";
import { followKeyboard } from "./ui/keyboard.js";
import { createOutput } from "./ui/output.js";
import { createReport } from "./ui/report.js";

const typingPause = 300;
const usualSeconds = 10;

/**
 * Opens a program in an editor.
 * @param {HTMLElement} parent
 * @param {import("../pages/programs.js").Published} published
 * @param {object} options
 * @param {import("../shared/storage.js").Draft} options.draft Where the reader's text is kept.
 * @param {number} [options.line] Where the cursor starts.
 * @param {boolean} options.focus
 * @param {(verdict: "solved" | "unsolved" | "unknown") => void} options.onVerdict Follows an exercise's status line.
 * @param {() => void} options.onClose
 * @returns {() => void} Removes the editor, and stops its work.
 */
export function mount(parent, published, { draft, line, focus, onVerdict, onClose }) {
  const { entry, files, isExercise, canRun, note } = published;
  const original = files[entry];
  const program = () => ({ entry, files: { ...files, [entry]: view.state.doc.toString() } });
  const storedText = () => draft.get() ?? original;
  let seconds = usualSeconds;
  let isOpen = true;
  let timer;
  /** The text that the compiler last got through. Only it gets hovers, which a runaway type would hold up too. */
  let checked;

  /** Gives the result of `work`, or `undefined` if it fails or the text changes before it is done. */
  async function whileCurrent(work) {
    const { doc } = view.state;
    const isCurrent = () => isOpen && view.state.doc === doc;
    try {
      const result = await work(isCurrent);
      return isCurrent() ? result : undefined;
    } catch (error) {
      if (isCurrent()) interrupt(error);
      return undefined;
    }
  }

  function ask(question, position, isWanted = () => true) {
    const request = { ask: question, position, program: program(), original: isExercise ? original : undefined };
    return whileCurrent((isCurrent) => askCompiler(request, seconds, () => isCurrent() && isWanted()));
  }

  function say(state, text, verdict = "unknown") {
    report.say(state, text);
    if (isExercise) onVerdict(verdict);
  }

  function interrupt(error) {
    const isLate = error instanceof TimeLimitError;
    const message = isLate
      ? `The compiler was stopped after ${seconds} seconds. Look for a type that expands without end, and change it.`
      : `The check failed: ${error.message}`;
    say("bad", "Not checked");
    report.interrupt(message, isLate ? `Allow ${seconds * 3} seconds` : "Try again", () => {
      if (isLate) seconds *= 3;
      report.show([]);
      void check();
    });
  }

  async function check() {
    say("busy", checked ? "Checking…" : "Loading the compiler…");
    const verdict = await ask("check");
    if (verdict === undefined) return;
    checked = view.state.doc;
    const { script } = verdict;
    const problems = script ? await whileCurrent(() => startChecks(script, checked.toString())) : verdict.problems;
    if (problems === undefined) return;
    const { length } = problems;
    report.show(problems);
    if (length > 0) say("bad", length === 1 ? "1 error" : `${length} errors`, "unsolved");
    else say("good", isExercise ? "Solved" : "No errors", "solved");
  }

  function onChange() {
    const text = view.state.doc.toString();
    if (text !== storedText()) draft.set(text === original ? undefined : text);
    unsaved.hidden = !draft.isRefused();
    reset.disabled = text === original;
    say("busy", "Checking…");
    clearTimeout(timer);
    timer = setTimeout(() => void check(), typingPause);
  }

  /** Undo brings the earlier text back. */
  function replaceText(insert) {
    if (insert !== view.state.doc.toString())
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
  }

  const output = createOutput(async () => {
    const job = await askCompiler({ ask: "script", program: program() }, seconds, () => true);
    return { ...job, entry };
  });
  const view = createView({
    text: storedText(),
    path: entry,
    ask: (question, position) => ask(question, position, () => question !== "hover" || checked === view.state.doc),
    onChange,
    onRun: () => canRun && output.toggle(),
  });
  const report = createReport(view);
  const reset = element("button", {
    textContent: "Reset",
    title: "Go back to the original code",
    disabled: draft.get() === undefined,
    onclick() {
      if (!confirm("Discard your changes, and go back to the original code?")) return;
      replaceText(original);
      view.focus();
    },
  });
  const unsaved = element(
    "p",
    { className: "note", hidden: !draft.isRefused() },
    "This browser refuses to store your work, so a reload will lose it.",
  );
  const retry = element("button", { onclick: retryLoading }, "Try again");
  const slow = element("p", { className: "note slow" }, "A file of the site is slow to load. ", retry);
  const close = element("button", { onclick: onClose }, "Close");
  const bar = element("div", { className: "bar" }, canRun && output.button, report.status, reset, close);
  const remark = note && element("p", { className: "note" }, ...withCode(note));
  parent.append(
    element("div", { className: "editor" }, view.dom, bar, slow, unsaved, remark, report.list, output.panel),
  );
  const watchers = [
    // The same program may be open in another tab. Each follows the other, so neither writes over newer work.
    draft.watch(() => replaceText(storedText())),
    watchLoading((isOverdue) => (slow.hidden = !isOverdue)),
    followKeyboard(bar),
  ];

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
    for (const stop of watchers) stop();
    output.stop();
    view.destroy();
    parent.replaceChildren();
  };
}
