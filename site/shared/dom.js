/**
 * `element("p", { className: "note" }, "text")`. A child that is `false`, empty or `undefined` is left out.
 * @returns {HTMLElement}
 */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(Boolean));
  return made;
}

/**
 * Text in which backticks mark code.
 * @type {(text: string) => (string | HTMLElement)[]}
 */
export const withCode = (text) => text.split("`").map((part, index) => (index % 2 ? element("code", {}, part) : part));

/**
 * A name's type and doc comment, as the course's pages and the editor show them.
 * @param {import("../editor/compiler/language.js").Hover} hover
 * @returns {HTMLElement}
 */
export function hoverCard({ parts, docs, example }) {
  const type = parts.map(([text, kind]) => element("span", { className: `part-${kind}` }, text));
  const signature = element("pre", {}, ...type);
  const [summary, ...rest] = docs.split(/\n\n+/).map((text) => text && element("p", {}, ...withCode(text)));
  // A long definition, such as that of `Apply`, would bury the sentence that says what it is for.
  const isLong = signature.textContent.length > 200;
  return element(
    "div",
    { className: "hover-card" },
    ...(isLong ? [summary, signature] : [signature, summary]),
    ...rest,
    example && element("pre", { className: "example" }, example),
  );
}
