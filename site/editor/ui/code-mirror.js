// CodeMirror, set up for TypeScript, with its hovers and completions taken from the compiler.
import { autocompletion, acceptCompletion } from "@codemirror/autocomplete";
import { indentWithTab } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { activateHover, Decoration, EditorView, hoverTooltip, keymap, lineNumbers, tooltips } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { minimalSetup } from "codemirror";
import { hoverCard } from "../../shared/dom.js";

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.operator], color: "var(--code-keyword)" },
  { tag: [tags.string, tags.regexp], color: "var(--code-string)" },
  { tag: [tags.number, tags.bool, tags.null, tags.definition(tags.variableName)], color: "var(--code-constant)" },
  {
    tag: [tags.typeName, tags.className, tags.function(tags.variableName), tags.function(tags.propertyName)],
    color: "var(--code-type)",
  },
  { tag: tags.comment, color: "var(--code-comment)" },
]);

const icons = { const: "constant", let: "variable", var: "variable", alias: "variable", "type parameter": "type" };

/** Tells the style sheet how far each line is indented, so that a wrapped line continues further in. */
const indents = EditorView.decorations.compute(["doc"], ({ doc }) => {
  const marks = Array.from({ length: doc.lines }, (_, index) => {
    const { from, text } = doc.line(index + 1);
    return Decoration.line({ attributes: { style: `--indent:${/^ */.exec(text)[0].length}ch` } }).range(from);
  });
  return Decoration.set(marks);
});

function hovers(ask) {
  const tooltip = hoverTooltip(
    async (_view, position, side) => {
      const hover = await ask("hover", side < 0 ? Math.max(0, position - 1) : position);
      return hover ? { pos: hover.from, end: hover.to, create: () => ({ dom: hoverCard(hover) }) } : null;
    },
    { hideOnChange: true },
  );
  // A finger cannot hover, so a tap does.
  const tap = EditorView.domEventHandlers({
    click({ pointerType, clientX: x, clientY: y }, view) {
      if (pointerType === "touch") activateHover(view, view.posAtCoords({ x, y }, false), 1);
    },
  });
  return [tooltip, tap];
}

function completions(ask) {
  async function source(context) {
    const word = context.matchBefore(/[\w$]*/);
    if (!context.explicit && word.text === "" && !context.matchBefore(/\./)) return null;
    const entries = (await ask("complete", context.pos)) ?? [];
    // The compiler ranks local names 11, and globals and keywords 15.
    const options = entries.map(({ name, kind, sortText }) => ({
      label: name,
      type: icons[kind] ?? kind,
      boost: -parseInt(sortText) || -99,
    }));
    return { from: word.from, options, validFor: /^[\w$]*$/ };
  }
  return autocompletion({ override: [source] });
}

/**
 * @param {object} options
 * @param {string} options.text
 * @param {string} options.path The file's path, which names the editor for a screen reader.
 * @param {(question: "hover" | "complete", position: number) => Promise<unknown>} options.ask
 * @param {() => void} options.onChange
 * @param {() => void} options.onRun
 * @returns {EditorView}
 */
export function createView({ text, path, ask, onChange, onRun }) {
  const space = () => ({ left: 4, top: 64, right: document.documentElement.clientWidth - 4, bottom: innerHeight });
  return new EditorView({
    doc: text,
    extensions: [
      keymap.of([
        { key: "Mod-Enter", run: () => (onRun(), true) },
        { key: "Tab", run: acceptCompletion },
        indentWithTab,
      ]),
      minimalSetup,
      lineNumbers(),
      bracketMatching(),
      indentOnInput(),
      javascript({ typescript: true, jsx: path.endsWith("x") }),
      syntaxHighlighting(colours),
      hovers(ask),
      completions(ask),
      tooltips({ tooltipSpace: space }),
      EditorView.lineWrapping,
      indents,
      // The bar with the verdict may lie over the last lines in view.
      EditorView.scrollMargins.of(() => ({ bottom: 56 })),
      EditorView.contentAttributes.of({ "aria-label": `The code of ${path}. Press Escape and then Tab to leave it.` }),
      EditorView.updateListener.of((update) => update.docChanged && onChange()),
    ],
  });
}
