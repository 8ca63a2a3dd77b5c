// A piece of a chapter's code as HTML. A name carries only the number of its hover, which the page fetches on demand.
import { createHighlighter } from "shiki";
import { excerptOf } from "../../shared/errors.js";
import { dedent, escapeHtml } from "../text.js";
import { isDirective } from "./outline.js";

const themes = { light: "github-light", dark: "github-dark" };
const highlighter = await createHighlighter({ langs: ["ts"], themes: Object.values(themes) });

/** One line, as a span for each run of characters that share their colour, hover and error. */
function lineHtml(tokens, start, problems, hoverAt) {
  const runs = [];
  let position = start;
  for (const { content, variants } of tokens)
    for (const character of content) {
      const hover = hoverAt.get(position);
      const attributes = [
        `style="--shiki-light:${variants.light.color};--shiki-dark:${variants.dark.color}"`,
        hover !== undefined && `data-hover="${hover}"`,
        problems.some(({ from, to }) => from <= position && position < to) && 'class="refused"',
      ];
      const opening = attributes.filter(Boolean).join(" ");
      if (runs.at(-1)?.opening === opening) runs.at(-1).text += character;
      else runs.push({ opening, text: character });
      position += character.length;
    }
  return runs.map(({ opening, text }) => `<span ${opening}>${escapeHtml(text)}</span>`).join("");
}

/** An error, with what its directive quotes in bold. A long one shows an excerpt, and unfolds. */
function errorHtml(message, directive) {
  // In a quote, `…` stands for any text.
  const quotes = directive.replace(/^.*?@ts-expect-error/, "").split("…");
  const [quote] = quotes.map((part) => part.trim()).toSorted((one, other) => other.length - one.length);
  const marked = (text) => escapeHtml(text).replace(escapeHtml(quote), (found) => `<b>${found}</b>`);
  const excerpt = excerptOf(message, quote);
  const whole = `<details><summary>The whole error</summary>${marked(message)}</details>`;
  return `<samp class="refusal">${excerpt === undefined ? marked(message) : marked(excerpt) + whole}</samp>`;
}

/**
 * @param {import("./outline.js").Line[]} source
 * @param {import("../../editor/compiler/language.js").Problem[]} problems The whole chapter's.
 * @param {Map<number, number>} hoverAt The number of the hover at each offset in the chapter.
 * @returns {string}
 */
export function pieceHtml(source, problems, hoverAt) {
  const lines = source.filter(({ text }) => !isDirective(text));
  const texts = dedent(lines.map(({ text }) => text));
  const tokens = highlighter.codeToTokensWithThemes(texts.join("\n"), { lang: "ts", themes });
  const html = lines.map(({ text, start }, index) => {
    const code = lineHtml(tokens[index], start + text.length - texts[index].length, problems, hoverAt);
    const directive = source.findLast((line) => line.start < start && isDirective(line.text));
    const errors = problems
      .filter(({ from }) => start <= from && from <= start + text.length)
      .map(({ message }) => errorHtml(message, directive?.text ?? ""));
    const indent = /^ */.exec(texts[index])[0].length;
    return `<span class="line" style="--indent:${indent}ch">${code}</span>${errors.join("") || "&#10;"}`;
  });
  // It is all on one line, since a blank one would end the HTML for Markdown.
  const code = html.join("").replace(/&#10;$/, "");
  return `<div class="language-ts vp-adaptive-theme"><pre class="shiki vp-code" v-pre><code>${code}</code></pre></div>`;
}
